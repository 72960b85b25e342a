package dev.lichen.internal.analysis.charts;

import dev.lichen.internal.analysis.charts.Drawing.Anchor;
import java.util.stream.Stream;

/** The rectangle in which a chart's data are drawn. */
record Frame(double left, double top, double width, double height) {
  /** The room that {@link #drawBottom} takes below the frame. */
  static final double BOTTOM_MARGIN = 44;

  double right() {
    return left + width;
  }

  double bottom() {
    return top + height;
  }

  double x(Axis axis, double value) {
    return left + width * axis.share(value);
  }

  double y(Axis axis, double value) {
    return bottom() - height * axis.share(value);
  }

  /** Returns the room that {@link #drawLeft} takes beside the frame. */
  static double leftMargin(Axis axis) {
    return 34 + Drawing.widthOf(axis.ticks().stream().map(tick -> tick.text() + tick.exponent()));
  }

  void drawBottom(Drawing drawing, Axis axis) {
    double free = Double.NEGATIVE_INFINITY;
    for (Axis.Tick tick : axis.ticks()) {
      double x = x(axis, tick.value());
      drawing.line(x, top, x, bottom(), Drawing.GRID, 1);
      drawing.line(x, bottom(), x, bottom() + 4, Drawing.INK, 1);
      double half = Drawing.widthOf(Stream.of(tick.text() + tick.exponent())) / 2;
      if (x - half >= free) {
        drawing.power(x, bottom() + 15, Anchor.MIDDLE, tick.text(), tick.exponent());
        free = x + half + 2;
      }
    }
    drawing.line(left, bottom(), right(), bottom(), Drawing.INK, 1);
    drawing.text(left + width / 2, bottom() + 34, Anchor.MIDDLE, axis.title());
  }

  void drawLeft(Drawing drawing, Axis axis) {
    for (Axis.Tick tick : axis.ticks()) {
      double y = y(axis, tick.value());
      drawing.line(left, y, right(), y, Drawing.GRID, 1);
      drawing.line(left - 4, y, left, y, Drawing.INK, 1);
      drawing.power(left - 7, y, Anchor.END, tick.text(), tick.exponent());
    }
    drawing.line(left, top, left, bottom(), Drawing.INK, 1);
    drawing.text(10, top + height / 2, Anchor.MIDDLE, axis.title(), Drawing.INK, Mark.Face.UPWARDS);
  }
}
