/** Recipes that tuning found. */
@NullMarked
package dev.lichen.internal.experiments.tuned;

import org.jspecify.annotations.NullMarked;
