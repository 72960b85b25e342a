/** The runs of one recipe on one problem: how each is computed, and its journal. */
@NullMarked
package dev.lichen.internal.experiments.series;

import org.jspecify.annotations.NullMarked;
