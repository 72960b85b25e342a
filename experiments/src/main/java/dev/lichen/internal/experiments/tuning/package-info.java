/** Searches the space of recipes by iterated racing, after López-Ibáñez et al. 2016. */
@NullMarked
package dev.lichen.internal.experiments.tuning;

import org.jspecify.annotations.NullMarked;
