package dev.lichen.internal.analysis.charts;

import dev.lichen.internal.analysis.output.Rounded;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.Stream;

/** A number for each pair of two keys' values. The lower it is, the darker. */
public final class HeatMap {
  private static final double ROW = 30;

  /** A key, and its values in order. */
  public record Side(String key, List<String> values) {}

  private HeatMap() {}

  /** Draws what {@code cell} gives for a value across and one down; NaN is left blank. */
  public static Drawing draw(
      String title, Side across, Side down, ToDoubleBiFunction<String, String> cell) {
    DoubleSummaryStatistics range =
        across.values().stream()
            .flatMapToDouble(a -> down.values().stream().mapToDouble(d -> cell.applyAsDouble(a, d)))
            .filter(Double::isFinite)
            .summaryStatistics();
    double column = Math.max(56, 12 + Drawing.widthOf(across.values().stream()));
    Frame frame =
        new Frame(
            24 + Drawing.widthOf(Stream.concat(Stream.of(down.key()), down.values().stream())),
            48,
            column * across.values().size(),
            ROW * down.values().size());
    Drawing drawing =
        new Drawing(
            title,
            frame.left()
                + 12
                + Math.max(frame.width(), 1.1 * Drawing.widthOf(Stream.of(across.key()))),
            frame.bottom() + 8);
    drawing.heading(frame.left(), 14, Drawing.Anchor.START, across.key());
    drawing.heading(frame.left() - 10, 36, Drawing.Anchor.END, down.key());
    for (int row = 0; row < down.values().size(); row++) {
      drawing.text(
          frame.left() - 10,
          frame.top() + (row + 0.5) * ROW,
          Drawing.Anchor.END,
          down.values().get(row));
    }
    for (int i = 0; i < across.values().size(); i++) {
      double x = frame.left() + i * column;
      drawing.text(x + column / 2, 36, Drawing.Anchor.MIDDLE, across.values().get(i));
      for (int row = 0; row < down.values().size(); row++) {
        double value = cell.applyAsDouble(across.values().get(i), down.values().get(row));
        double depth =
            range.getMax() > range.getMin()
                ? (range.getMax() - value) / (range.getMax() - range.getMin())
                : 0.3;
        double y = frame.top() + row * ROW;
        if (!Double.isNaN(value)) {
          drawing.fill(
              Drawing.rectangle(x, y, column, ROW),
              new SeriesStyle(0).colour(),
              Math.rint(6 + 94 * depth) / 100,
              Drawing.PAPER);
          drawing.text(
              x + column / 2,
              y + ROW / 2,
              Drawing.Anchor.MIDDLE,
              Rounded.fixed(value, 1),
              depth > 0.7 ? Drawing.PAPER : Drawing.INK,
              value == range.getMin() ? Mark.Face.BOLD : Mark.Face.PLAIN);
        }
      }
    }
    return drawing;
  }
}
