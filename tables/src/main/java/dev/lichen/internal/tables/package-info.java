/** Reads users' text files and tables. Not part of the public API. */
@NullMarked
package dev.lichen.internal.tables;

import org.jspecify.annotations.NullMarked;
