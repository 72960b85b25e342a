/**
 * JMH benchmarks. An operation is one evaluation, with all that the algorithm and the run spend on
 * it.
 */
@NullMarked
package dev.lichen.internal.benchmarks;

import org.jspecify.annotations.NullMarked;
