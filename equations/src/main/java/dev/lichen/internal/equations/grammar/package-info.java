/** The arithmetic that formulas and equations share. */
@NullMarked
package dev.lichen.internal.equations.grammar;

import org.jspecify.annotations.NullMarked;
