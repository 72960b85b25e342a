/** Finished runs, as statistics, reports and exports read them. */
@NullMarked
package dev.lichen.internal.analysis.results;

import org.jspecify.annotations.NullMarked;
