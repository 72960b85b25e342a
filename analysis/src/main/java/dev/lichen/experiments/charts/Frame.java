package dev.lichen.experiments.charts;

import dev.lichen.experiments.charts.Svg.Anchor;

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
    return 34 + Svg.widthOf(axis.ticks().stream().map(tick -> tick.text() + tick.exponent()));
  }

  void drawBottom(Svg svg, Axis axis) {
    for (Axis.Tick tick : axis.ticks()) {
      double x = x(axis, tick.value());
      svg.line(x, top, x, bottom(), Svg.GRID, 1);
      svg.line(x, bottom(), x, bottom() + 4, Svg.INK, 1);
      svg.power(x, bottom() + 15, Anchor.MIDDLE, tick.text(), tick.exponent());
    }
    svg.line(left, bottom(), right(), bottom(), Svg.INK, 1);
    svg.text(left + width / 2, bottom() + 34, Anchor.MIDDLE, axis.title());
  }

  void drawLeft(Svg svg, Axis axis) {
    for (Axis.Tick tick : axis.ticks()) {
      double y = y(axis, tick.value());
      svg.line(left, y, right(), y, Svg.GRID, 1);
      svg.line(left - 4, y, left, y, Svg.INK, 1);
      svg.power(left - 7, y, Anchor.END, tick.text(), tick.exponent());
    }
    svg.line(left, top, left, bottom(), Svg.INK, 1);
    svg.text(-(top + height / 2), 10, Anchor.MIDDLE, axis.title(), "transform", "rotate(-90)");
  }
}
