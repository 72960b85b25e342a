/** The catalogue in words, all of it taken from what parts and problems declare. */
@NullMarked
package dev.lichen.internal.experiments.describe;

import org.jspecify.annotations.NullMarked;
