/** Sets a checked text as a paper's equations and pseudocode. */
@NullMarked
package dev.lichen.internal.equations.latex;

import org.jspecify.annotations.NullMarked;
