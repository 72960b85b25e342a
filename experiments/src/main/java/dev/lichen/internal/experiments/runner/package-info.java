/** Computes the runs that a store lacks. */
@NullMarked
package dev.lichen.internal.experiments.runner;

import org.jspecify.annotations.NullMarked;
