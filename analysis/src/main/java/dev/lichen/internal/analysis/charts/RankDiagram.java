package dev.lichen.internal.analysis.charts;

import dev.lichen.internal.analysis.charts.Drawing.Anchor;
import dev.lichen.internal.analysis.output.Rounded;
import java.util.ArrayList;
import java.util.List;

/** A critical-difference diagram: bars join the algorithms whose mean ranks are not told apart. */
public final class RankDiagram {
  private static final double WIDTH = 440;
  private static final double AXIS_Y = 56;
  private static final double ROW = 18;
  private static final double BAR = 7;

  private final List<Entry> entries;
  private final int ranks;
  private final int onLeft;
  private final double left;

  /** An algorithm and its mean rank. */
  public record Entry(String name, double rank) {
    private String label() {
      return name + " (" + Rounded.fixed(rank, 2) + ")";
    }
  }

  /** The mean ranks at the two ends of a bar. */
  record Bar(double from, double to) {}

  private RankDiagram(List<Entry> entries, int ranks) {
    this.entries = entries;
    this.ranks = ranks;
    // Long names on both sides would make it too wide to read.
    this.onLeft =
        Drawing.widthOf(entries.stream().map(Entry::label)) > WIDTH / 1.5
            ? 0
            : (entries.size() + 1) / 2;
    this.left = 26 + Drawing.widthOf(entries.stream().limit(onLeft).map(Entry::label));
  }

  /** Draws entries, the best first, on a scale of ranks from 1 to {@code ranks}. */
  public static Drawing draw(String title, List<Entry> entries, int ranks, double critical) {
    return new RankDiagram(entries, ranks).draw(title, critical);
  }

  /** Returns the longest stretches of ascending ranks that span less than the difference. */
  static List<Bar> bars(double[] ranks, double critical) {
    List<Bar> bars = new ArrayList<>();
    int end = 0;
    for (int start = 0; start < ranks.length; start++) {
      int covered = Math.max(start, end);
      end = covered;
      while (end + 1 < ranks.length && ranks[end + 1] - ranks[start] < critical) {
        end++;
      }
      if (end > covered) {
        bars.add(new Bar(ranks[start], ranks[end]));
      }
    }
    return bars;
  }

  private Drawing draw(String title, double critical) {
    List<Bar> bars = bars(entries.stream().mapToDouble(Entry::rank).toArray(), critical);
    double firstRow = AXIS_Y + 22 + bars.size() * BAR;
    double names = Drawing.widthOf(entries.stream().skip(onLeft).map(Entry::label));
    Drawing drawing =
        new Drawing(
            title,
            left + WIDTH + 26 + names,
            firstRow + Math.max(onLeft, entries.size() - onLeft) * ROW);
    drawScale(drawing, critical);
    for (int i = 0; i < entries.size(); i++) {
      boolean isLeft = i < onLeft;
      double y = firstRow + ROW * (isLeft ? i : entries.size() - 1 - i);
      double x = x(entries.get(i).rank());
      double end = isLeft ? left - 12 : left + WIDTH + 12;
      String path =
          "M" + Drawing.point(x, AXIS_Y) + " " + Drawing.point(x, y) + " " + Drawing.point(end, y);
      drawing.stroke(path, Drawing.MUTED, 1, "none");
      drawing.text(
          end + (isLeft ? -5 : 5), y, isLeft ? Anchor.END : Anchor.START, entries.get(i).label());
    }
    for (int i = 0; i < bars.size(); i++) {
      double y = AXIS_Y + 10 + i * BAR;
      drawing.line(
          x(bars.get(i).from()) - 4,
          y,
          x(bars.get(i).to()) + 4,
          y,
          new SeriesStyle(0).colour(),
          3.5);
    }
    return drawing;
  }

  private void drawScale(Drawing drawing, double critical) {
    drawing.line(x(1), AXIS_Y, x(ranks), AXIS_Y, Drawing.INK, 1);
    int stride = (ranks + 15) / 16;
    for (int rank = 1; rank <= ranks; rank += stride) {
      drawing.line(x(rank), AXIS_Y - 5, x(rank), AXIS_Y, Drawing.INK, 1);
      drawing.text(x(rank), AXIS_Y - 14, Anchor.MIDDLE, Integer.toString(rank));
    }
    boolean fits = 1 + critical <= ranks;
    String note = "critical difference " + Rounded.fixed(critical, 2);
    drawing.text(x(1), 10, Anchor.START, fits ? note : note + ", more than the whole scale");
    if (fits) {
      drawing.stroke(
          "M"
              + Drawing.point(x(1), 20)
              + "v8m0 -4L"
              + Drawing.point(x(1 + critical), 24)
              + "m0 -4v8",
          Drawing.INK,
          1,
          "none");
    }
  }

  private double x(double rank) {
    return left + WIDTH * (rank - 1) / (ranks - 1);
  }
}
