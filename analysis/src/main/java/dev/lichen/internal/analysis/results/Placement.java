package dev.lichen.internal.analysis.results;

import dev.lichen.problem.Bounds;
import dev.lichen.problem.Problem;
import java.util.Locale;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** Where a case's optimum lies, which decides whether a pull towards the centre flatters it. */
public enum Placement {
  CENTRED,
  SHIFTED,
  UNKNOWN;

  private static final double NEAR = 0.05;

  /**
   * Centred means within 5% of the box's width of the origin, or of the centre, in each coordinate.
   */
  public static Placement of(Problem problem, double shift) {
    Bounds box = problem.bounds();
    return problem
        .optimalPoint()
        .map(problem::encode)
        .map(
            x ->
                isNear(x, box, d -> 0) || isNear(x, box, d -> box.lower(d) + box.width(d) / 2)
                    ? CENTRED
                    : SHIFTED)
        .orElse(shift == 0 ? UNKNOWN : SHIFTED);
  }

  /** What tables and CSV files call it. */
  public String word() {
    return this == UNKNOWN ? "other" : name().toLowerCase(Locale.ROOT);
  }

  private static boolean isNear(double[] x, Bounds box, IntToDoubleFunction centre) {
    return IntStream.range(0, x.length)
        .allMatch(d -> Math.abs(x[d] - centre.applyAsDouble(d)) <= NEAR * box.width(d));
  }
}
