package dev.lichen.experiments.charts;

import dev.lichen.experiments.charts.Svg.Anchor;
import dev.lichen.experiments.statistics.Summary;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A horizontal box for each sample: its quartiles, its range and, if they are few, its values. */
public final class BoxPlot {
  private static final int MOST_DOTS = 60;

  /** A named sample, without NaN. */
  public record Box(String name, Pen pen, double[] values) {}

  private BoxPlot() {}

  public static String draw(String title, List<Box> boxes, Axis axis) {
    double row = Math.max(20, Math.min(60, 260.0 / boxes.size()));
    double left = 20 + Svg.widthOf(boxes.stream().map(Box::name));
    Frame frame = new Frame(left, 10, 360, row * boxes.size());
    Svg svg = new Svg(title, frame.right() + 30, frame.bottom() + Frame.BOTTOM_MARGIN);
    frame.drawBottom(svg, axis);
    for (int i = 0; i < boxes.size(); i++) {
      Box box = boxes.get(i);
      double y = frame.top() + (i + 0.5) * row;
      svg.text(left - 10, y, Anchor.END, box.name());
      if (box.values().length == 0) {
        svg.text(left + 14, y, Anchor.START, "no feasible run with a value", "fill", Svg.MUTED);
      } else {
        drawBox(svg, box, value -> frame.x(axis, value), y, row * 0.3);
      }
    }
    return svg.finish();
  }

  private static void drawBox(Svg svg, Box box, DoubleUnaryOperator x, double y, double half) {
    String colour = box.pen().colour();
    Summary summary = Summary.of(box.values());
    double first = x.applyAsDouble(summary.lowerQuartile());
    double third = x.applyAsDouble(summary.upperQuartile());
    svg.line(x.applyAsDouble(summary.best()), y, first, y, colour, 1);
    svg.line(third, y, x.applyAsDouble(summary.worst()), y, colour, 1);
    svg.element(
        "path",
        "d",
        "M"
            + Svg.point(first, y - half)
            + " "
            + Svg.point(third, y - half)
            + " "
            + Svg.point(third, y + half)
            + " "
            + Svg.point(first, y + half)
            + "z",
        "fill",
        colour,
        "fill-opacity",
        "0.2",
        "stroke",
        colour);
    if (box.values().length <= MOST_DOTS) {
      String dots =
          IntStream.range(0, box.values().length)
              .mapToObj(
                  i -> Svg.point(x.applyAsDouble(box.values()[i]), y + half * (i % 5 - 2) / 3))
              .collect(Collectors.joining("h0M", "M", "h0"));
      svg.element(
          "path",
          "d",
          dots,
          "stroke",
          colour,
          "stroke-width",
          3,
          "stroke-linecap",
          "round",
          "opacity",
          "0.6");
    }
    double median = x.applyAsDouble(summary.median());
    svg.line(median, y - half - 1, median, y + half + 1, Svg.INK, 2);
    if (first == third) {
      box.pen().mark(svg, median, y); // a box with no width would be lost under its median
    }
  }
}
