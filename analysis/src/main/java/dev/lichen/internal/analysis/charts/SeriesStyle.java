package dev.lichen.internal.analysis.charts;

import java.util.List;

/** The look of a series: a colour that colour-blind readers can tell apart, a shape and a dash. */
public record SeriesStyle(int index) {
  /** The number of pens that differ. */
  public static final int COUNT = 16;

  // After Okabe and Ito, with a wine red in place of their yellow, which is lost on white.
  private static final List<String> COLOURS =
      List.of(
          "#0072b2", "#d55e00", "#009e73", "#cc79a7", "#e69f00", "#56b4e9", "#882255", "#333333");
  private static final List<String> SHAPES =
      List.of(
          "m-3.6 0c0 4.8 7.2 4.8 7.2 0c0 -4.8 -7.2 -4.8 -7.2 0z",
          "m-3.2 -3.2h6.4v6.4h-6.4z",
          "m0 -4.4l4.2 7.4h-8.4z",
          "m0 -4.6l4.2 4.6l-4.2 4.6l-4.2 -4.6z",
          "m0 4.4l4.2 -7.4h-8.4z");

  String colour() {
    return COLOURS.get(index % COLOURS.size());
  }

  void stroke(Drawing drawing, String path) {
    drawing.stroke(path, colour(), 1.6, index < COLOURS.size() ? "none" : "5 3");
  }

  void mark(Drawing drawing, double x, double y) {
    mark(drawing, x, y, index < COLOURS.size());
  }

  void mark(Drawing drawing, double x, double y, boolean filled) {
    drawing.fill(
        "M" + Drawing.point(x, y) + SHAPES.get(index % SHAPES.size()),
        filled ? colour() : Drawing.PAPER,
        1,
        colour());
  }
}
