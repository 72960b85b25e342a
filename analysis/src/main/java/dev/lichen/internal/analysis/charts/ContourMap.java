package dev.lichen.internal.analysis.charts;

import dev.lichen.problem.Bounds;
import dev.lichen.problem.Problem;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleBinaryOperator;

/** Points of a plane over a function's contours. */
public final class ContourMap {
  private static final int LEVELS = 10;
  // A rugged function has endless contours, and the page must stay small.
  private static final int MOST_CHARACTERS = 300_000;

  private final Axis across;
  private final Axis up;
  private final Frame frame;
  private final List<String> contours = new ArrayList<>();

  /** Takes the values on an even grid over the box, by x1 and then x2, with its edges. */
  public ContourMap(Problem problem, double[][] values) {
    Bounds box = problem.bounds();
    across = VariableAxis.of(problem, 0);
    up = VariableAxis.of(problem, 1);
    frame = new Frame(Frame.leftMargin(up), 28, 280, 280);
    double[] sorted =
        Arrays.stream(values)
            .flatMapToDouble(Arrays::stream)
            .filter(Double::isFinite)
            .sorted()
            .toArray();
    int last = values.length - 1;
    DoubleBinaryOperator x =
        (i, share) -> frame.x(across, box.lower(0) + (i + share) / last * box.width(0));
    DoubleBinaryOperator y =
        (j, share) -> frame.y(up, box.lower(1) + (j + share) / last * box.width(1));
    for (int level = 1;
        level <= LEVELS
            && sorted.length > 0
            && contours.stream().mapToInt(String::length).sum() < MOST_CHARACTERS;
        level++) {
      // More of them are low, where a search spends its time.
      contours.add(
          contour(
              values,
              sorted[(int) ((sorted.length - 1L) * level * level / ((LEVELS + 1) * (LEVELS + 1)))],
              x,
              y));
    }
  }

  public Drawing draw(String title, List<double[]> points, double[] best) {
    Drawing drawing = new Drawing(title, frame.right() + 20, frame.bottom() + Frame.BOTTOM_MARGIN);
    drawing.heading(frame.left() + frame.width() / 2, 14, Drawing.Anchor.MIDDLE, title);
    frame.drawBottom(drawing, across);
    frame.drawLeft(drawing, up);
    for (int level = 0; level < contours.size(); level++) {
      if (!contours.get(level).isEmpty()) {
        drawing.stroke(
            contours.get(level),
            "#%02x%02x%02x".formatted(70 + 14 * level, 120 + 10 * level, 100 + 11 * level),
            0.8,
            Mark.NONE);
      }
    }
    drawing.dots(
        points.stream()
            .map(point -> Drawing.point(frame.x(across, point[0]), frame.y(up, point[1]))),
        new SeriesStyle(0).colour(),
        6);
    new SeriesStyle(1).mark(drawing, frame.x(across, best[0]), frame.y(up, best[1]));
    return drawing;
  }

  /** Joins the places where the level crosses each square's sides, two by two. */
  private static String contour(
      double[][] values, double level, DoubleBinaryOperator x, DoubleBinaryOperator y) {
    int[] di = {0, 1, 1, 0, 0}, dj = {0, 0, 1, 1, 0};
    StringBuilder path = new StringBuilder();
    for (int i = 0; i < values.length - 1; i++) {
      for (int j = 0; j < values.length - 1; j++) {
        List<String> crossings = new ArrayList<>();
        for (int side = 0; side < 4; side++) {
          double from = values[i + di[side]][j + dj[side]],
              to = values[i + di[side + 1]][j + dj[side + 1]];
          double share = (level - from) / (to - from);
          if ((from <= level) != (to <= level) && Double.isFinite(to - from)) {
            crossings.add(
                Drawing.point(
                    x.applyAsDouble(i + di[side], share * (di[side + 1] - di[side])),
                    y.applyAsDouble(j + dj[side], share * (dj[side + 1] - dj[side]))));
          }
        }
        for (int k = 0; k + 1 < crossings.size(); k += 2) {
          path.append('M').append(crossings.get(k)).append(' ').append(crossings.get(k + 1));
        }
      }
    }
    return path.toString();
  }
}
