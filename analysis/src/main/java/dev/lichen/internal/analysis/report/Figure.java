package dev.lichen.internal.analysis.report;

import dev.lichen.internal.analysis.charts.Drawing;
import dev.lichen.internal.analysis.output.AtomicFile;
import dev.lichen.internal.analysis.output.OutputFolder;

/**
 * A drawing with its caption.
 *
 * @param name the stem of its file
 */
record Figure(String name, String caption, Drawing drawing) {

  /** Writes it as SVG and PDF, and returns the SVG. */
  String save(OutputFolder out) {
    String svg = drawing.svg();
    AtomicFile.write(out.file("figures/" + name + ".svg"), svg);
    out.fileUnlessTaken("figures/" + name + ".pdf")
        .ifPresent(path -> AtomicFile.write(path, drawing.pdf()));
    return svg;
  }
}
