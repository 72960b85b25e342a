/** Reads a text of equations into a tree, and prints it again. */
@NullMarked
package dev.lichen.internal.equations.syntax;

import org.jspecify.annotations.NullMarked;
