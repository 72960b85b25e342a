/** The words of the language, and the check of names and types. */
@NullMarked
package dev.lichen.internal.equations.check;

import org.jspecify.annotations.NullMarked;
