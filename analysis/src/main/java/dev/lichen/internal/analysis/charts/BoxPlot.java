package dev.lichen.internal.analysis.charts;

import dev.lichen.internal.analysis.charts.Drawing.Anchor;
import dev.lichen.internal.analysis.statistics.Summary;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

/** A horizontal box for each sample: its quartiles, its range and, if they are few, its values. */
public final class BoxPlot {
  private static final int MOST_DOTS = 60;

  /** A named sample, without NaN. */
  public record Box(String name, SeriesStyle style, double[] values) {}

  private BoxPlot() {}

  public static Drawing draw(String title, List<Box> boxes, Axis axis) {
    double row = Math.max(20, Math.min(60, 260.0 / boxes.size()));
    double left = 20 + Drawing.widthOf(boxes.stream().map(Box::name));
    Frame frame = new Frame(left, 10, 360, row * boxes.size());
    Drawing drawing = new Drawing(title, frame.right() + 30, frame.bottom() + Frame.BOTTOM_MARGIN);
    frame.drawBottom(drawing, axis);
    for (int i = 0; i < boxes.size(); i++) {
      Box box = boxes.get(i);
      double y = frame.top() + (i + 0.5) * row;
      drawing.text(left - 10, y, Anchor.END, box.name());
      if (box.values().length == 0) {
        drawing.aside(left + 14, y, Anchor.START, "no feasible run with a value");
      } else {
        drawBox(drawing, box, value -> frame.x(axis, value), y, row * 0.3);
      }
    }
    return drawing;
  }

  private static void drawBox(
      Drawing drawing, Box box, DoubleUnaryOperator x, double y, double half) {
    String colour = box.style().colour();
    Summary summary = Summary.of(box.values());
    double first = x.applyAsDouble(summary.lowerQuartile());
    double third = x.applyAsDouble(summary.upperQuartile());
    drawing.line(x.applyAsDouble(summary.best()), y, first, y, colour, 1);
    drawing.line(third, y, x.applyAsDouble(summary.worst()), y, colour, 1);
    drawing.fill(Drawing.rectangle(first, y - half, third - first, 2 * half), colour, 0.2, colour);
    if (box.values().length <= MOST_DOTS) {
      drawing.dots(
          IntStream.range(0, box.values().length)
              .mapToObj(
                  i -> Drawing.point(x.applyAsDouble(box.values()[i]), y + half * (i % 5 - 2) / 3)),
          colour,
          3);
    }
    double median = x.applyAsDouble(summary.median());
    drawing.line(median, y - half - 1, median, y + half + 1, Drawing.INK, 2);
    if (first == third) {
      box.style().mark(drawing, median, y); // a box with no width would be lost under its median
    }
  }
}
