package dev.lichen.baselines;

import dev.lichen.run.Point;
import dev.lichen.run.Run;
import java.util.stream.IntStream;

/** One search of SQP along a step, which it lengthens or shortens in place. */
final class LineSearch {
  private static final int MOST_TRIES = 11;
  private static final int MOST_PARABOLAS = 3;
  private static final double LONGEST = 30;
  private static final double CLOSE_ENOUGH = 0.2;
  private static final double NO_MOVE = 1e-13;

  /** How backtracking ended. */
  enum Outcome {
    ACCEPTED,
    TOO_SHORT,
    OUT_OF_TRIES
  }

  private final Run run;
  private final SmoothProblem problem;
  private final Merit merit;
  private final double[] from;
  private final double[] atStart;
  private final double[] step;
  private final Point end;
  private double slope;

  /**
   * @param slope the change of the merit that the model promises for the whole step
   */
  LineSearch(
      Run run,
      SmoothProblem problem,
      Merit merit,
      double[] from,
      double[] atStart,
      double[] step,
      double slope) {
    this.run = run;
    this.problem = problem;
    this.merit = merit;
    this.from = from;
    this.atStart = atStart;
    this.step = step;
    this.slope = slope;
    this.end = run.newPoint();
  }

  Point end() {
    return end;
  }

  /** The place in the cube at this multiple of the step. */
  double[] place(double multiple) {
    return IntStream.range(0, from.length)
        .mapToDouble(i -> Math.max(0, Math.min(1, from[i] + multiple * step[i])))
        .toArray();
  }

  /** Shortens the step until the merit falls by a tenth of what its slope promises. */
  Outcome backtrack(double shortest) {
    for (int tries = 1; ; tries++) {
      problem.evaluate(place(1), end);
      double[] reached = merit.functionsAt(end);
      double rise = (reached[0] - atStart[0]) + (merit.penalty(reached) - merit.penalty(atStart));
      if (rise <= slope / 10) {
        return Outcome.ACCEPTED;
      }
      if (tries == MOST_TRIES) {
        return Outcome.OUT_OF_TRIES;
      }
      if (tries > 1 && Vectors.length(step) < shortest) {
        return Outcome.TOO_SHORT;
      }
      scale(Double.isFinite(rise) ? Math.max(0.1, slope / (2 * (slope - rise))) : 0.1);
    }
  }

  /**
   * Moves an accepted step towards the minimum of a parabola along it. BFGS needs far fewer
   * iterations after accurate searches, and each iteration costs a whole gradient.
   */
  void minimise() {
    Point tried = run.newPoint();
    for (int tries = 0; tries < MOST_PARABOLAS; tries++) {
      double bend = merit.functionsAt(end)[0] - atStart[0] - slope;
      double multiple =
          Math.min(room(), bend > 0 ? Math.min(LONGEST, -slope / (2 * bend)) : LONGEST);
      if (Math.abs(multiple - 1) < CLOSE_ENOUGH) {
        return;
      }
      problem.evaluate(place(multiple), tried);
      if (tried.violation() > 0 || !run.isBetter(tried, end)) {
        return;
      }
      run.copy(tried, end);
      scale(multiple);
    }
  }

  private void scale(double multiple) {
    Vectors.scale(step, multiple);
    slope *= multiple;
  }

  /** The multiple of the step at which it meets a wall. */
  private double room() {
    return IntStream.range(0, step.length)
        .filter(i -> Math.abs(step[i]) > NO_MOVE)
        .mapToDouble(i -> Math.max(1, (step[i] > 0 ? 1 - from[i] : -from[i]) / step[i]))
        .min()
        .orElse(1);
  }
}
