/** Draws static SVG figures that serve both the report and a paper. */
@NullMarked
package dev.lichen.internal.analysis.charts;

import org.jspecify.annotations.NullMarked;
