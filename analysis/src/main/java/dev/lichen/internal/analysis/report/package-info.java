/** Presents an analysis: CSV files, figures, LaTeX tables, one HTML page and terminal text. */
@NullMarked
package dev.lichen.internal.analysis.report;

import org.jspecify.annotations.NullMarked;
