/** Enters an optimiser that is not made of parts in a study. */
@NullMarked
package dev.lichen.internal.experiments.external;

import org.jspecify.annotations.NullMarked;
