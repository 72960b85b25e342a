package dev.lichen.internal.analysis.charts;

import dev.lichen.internal.analysis.charts.Drawing.Anchor;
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
      SeriesStyle style,
      double a12,
      double low,
      double high,
      String verdict,
      boolean decisive) {}

  /** The rows of one change. */
  public record Group(String name, List<Row> rows) {}

  private ForestPlot() {}

  public static Drawing draw(String title, List<Group> groups) {
    List<Row> rows = groups.stream().flatMap(group -> group.rows().stream()).toList();
    double labelsAt = 24 + 1.08 * Drawing.widthOf(groups.stream().map(Group::name));
    double left = labelsAt + 12 + Drawing.widthOf(rows.stream().map(Row::label));
    Frame frame = new Frame(left, 24, 420, rows.size() * ROW + groups.size() * GAP);
    double width = frame.right() + 24 + 1.08 * Drawing.widthOf(rows.stream().map(Row::verdict));
    Drawing drawing = new Drawing(title, width, frame.bottom() + Frame.BOTTOM_MARGIN);
    frame.drawBottom(drawing, A12);
    double middle = frame.x(A12, 0.5);
    drawing.stroke(
        "M" + Drawing.point(middle, 6) + "v" + (frame.bottom() - 6), Drawing.INK, 1, "3 3");
    drawing.aside(middle - 10, 11, Anchor.END, "\u2190 hurts");
    drawing.aside(middle + 10, 11, Anchor.START, "helps \u2192");
    double y = frame.top();
    for (Group group : groups) {
      drawing.line(6, y, width - 6, y, Drawing.GRID, 1);
      y += GAP / 2;
      drawing.heading(6, y + ROW / 2, Anchor.START, group.name());
      for (Row row : group.rows()) {
        drawing.text(labelsAt, y + ROW / 2, Anchor.START, row.label());
        drawEstimate(drawing, frame, row, y + ROW / 2);
        y += ROW;
      }
      y += GAP / 2;
    }
    return drawing;
  }

  private static void drawEstimate(Drawing drawing, Frame frame, Row row, double y) {
    if (!Double.isNaN(row.a12())) {
      drawing.line(
          frame.x(A12, row.low()), y, frame.x(A12, row.high()), y, row.style().colour(), 2);
      row.style().mark(drawing, frame.x(A12, row.a12()), y, row.decisive());
    }
    drawing.text(
        frame.right() + 12,
        y,
        Anchor.START,
        row.verdict(),
        row.decisive() ? Drawing.INK : Drawing.MUTED,
        row.decisive() ? Mark.Face.BOLD : Mark.Face.PLAIN);
  }
}
