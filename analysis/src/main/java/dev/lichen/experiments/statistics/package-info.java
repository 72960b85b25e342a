/** Statistics that know nothing of optimisation. Throughout, smaller is better and NaN is worst. */
@NullMarked
package dev.lichen.experiments.statistics;

import org.jspecify.annotations.NullMarked;
