package dev.lichen.experiments.charts;

import dev.lichen.experiments.charts.Svg.Anchor;
import java.util.List;

/** Each change's A12 with its interval and verdict, a row for each placement. */
public final class ForestPlot {
  private static final double ROW = 22;
  private static final double GAP = 12;
  private static final Axis A12 =
      Axis.linear("A12: the chance that a run with the change beats one without", 0, 1);

  /**
   * An estimate, whose mark is filled if it is decisive. If a12 is NaN only the words are drawn.
   */
  public record Row(
      String label,
      Pen pen,
      double a12,
      double low,
      double high,
      String verdict,
      boolean decisive) {}

  /** The rows of one change. */
  public record Group(String name, List<Row> rows) {}

  private ForestPlot() {}

  public static String draw(String title, List<Group> groups) {
    List<Row> rows = groups.stream().flatMap(group -> group.rows().stream()).toList();
    double labelsAt = 24 + 1.08 * Svg.widthOf(groups.stream().map(Group::name));
    double left = labelsAt + 12 + Svg.widthOf(rows.stream().map(Row::label));
    Frame frame = new Frame(left, 24, 420, rows.size() * ROW + groups.size() * GAP);
    double width = frame.right() + 24 + 1.08 * Svg.widthOf(rows.stream().map(Row::verdict));
    Svg svg = new Svg(title, width, frame.bottom() + Frame.BOTTOM_MARGIN);
    frame.drawBottom(svg, A12);
    double middle = frame.x(A12, 0.5);
    svg.stroke("M" + Svg.point(middle, 6) + "v" + (frame.bottom() - 6), Svg.INK, 1, "3 3");
    svg.text(middle - 10, 11, Anchor.END, "\u2190 hurts", "fill", Svg.MUTED);
    svg.text(middle + 10, 11, Anchor.START, "helps \u2192", "fill", Svg.MUTED);
    double y = frame.top();
    for (Group group : groups) {
      svg.line(6, y, width - 6, y, Svg.GRID, 1);
      y += GAP / 2;
      svg.text(6, y + ROW / 2, Anchor.START, group.name(), "font-weight", "bold");
      for (Row row : group.rows()) {
        svg.text(labelsAt, y + ROW / 2, Anchor.START, row.label());
        drawEstimate(svg, frame, row, y + ROW / 2);
        y += ROW;
      }
      y += GAP / 2;
    }
    return svg.finish();
  }

  private static void drawEstimate(Svg svg, Frame frame, Row row, double y) {
    if (!Double.isNaN(row.a12())) {
      svg.line(frame.x(A12, row.low()), y, frame.x(A12, row.high()), y, row.pen().colour(), 2);
      row.pen().mark(svg, frame.x(A12, row.a12()), y, row.decisive());
    }
    svg.text(
        frame.right() + 12,
        y,
        Anchor.START,
        row.verdict(),
        "fill",
        row.decisive() ? Svg.INK : Svg.MUTED,
        "font-weight",
        row.decisive() ? "bold" : "normal");
  }
}
