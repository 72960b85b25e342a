/** Tells whether an algorithm owes its results to optima at the centre of the box. */
@NullMarked
package dev.lichen.internal.experiments.audit;

import org.jspecify.annotations.NullMarked;
