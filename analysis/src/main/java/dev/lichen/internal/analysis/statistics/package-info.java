/** Statistics that know nothing of optimisation. Throughout, smaller is better and NaN is worst. */
@NullMarked
package dev.lichen.internal.analysis.statistics;

import org.jspecify.annotations.NullMarked;
