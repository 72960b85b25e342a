/** Draws static SVG figures that serve both the report and a paper. */
@NullMarked
package dev.lichen.experiments.charts;

import org.jspecify.annotations.NullMarked;
