/** Finished runs, as statistics, reports and exports read them. */
@NullMarked
package dev.lichen.experiments.results;

import org.jspecify.annotations.NullMarked;
