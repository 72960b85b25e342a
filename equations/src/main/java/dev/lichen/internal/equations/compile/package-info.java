/** Turns a checked text into a class. */
@NullMarked
package dev.lichen.internal.equations.compile;

import org.jspecify.annotations.NullMarked;
