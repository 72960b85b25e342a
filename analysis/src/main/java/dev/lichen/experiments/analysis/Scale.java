package dev.lichen.experiments.analysis;

import dev.lichen.experiments.results.Case;
import dev.lichen.run.Result;
import java.util.List;
import java.util.OptionalDouble;

/**
 * How the values of one problem are judged.
 *
 * @param floor errors below it count as equal to it; without an optimum it has no effect
 */
public record Scale(OptionalDouble optimum, boolean maximized, double floor) {
  /** The share of the optimum's size by which rounding may take a value past it. */
  private static final double ROUNDING = 1e-9;

  public static Scale of(Case problem, double floor) {
    return new Scale(problem.optimum(), problem.maximized(), floor);
  }

  /** Returns the scale for values that are errors already. */
  public static Scale ofErrors(double floor) {
    return new Scale(OptionalDouble.of(0), false, floor);
  }

  /** Returns the distance to the optimum, or from 0 if that is unknown. Smaller is better. */
  public double error(double value) {
    return maximized ? optimum.orElse(0) - value : value - optimum.orElse(0);
  }

  /** Returns whether a value is better than the stated optimum by more than rounding. */
  public boolean beatsOptimum(double value) {
    return optimum.isPresent()
        && error(value) < -ROUNDING * Math.max(1, Math.abs(optimum.getAsDouble()));
  }

  public Standing standing(Result result) {
    return standing(result.best(), result.violation());
  }

  /** A value that really beats the optimum keeps its lead: the stated optimum is what is wrong. */
  public Standing standing(double value, double violation) {
    double error = error(value);
    boolean raw = optimum.isEmpty() || (beatsOptimum(value) && error < -floor);
    return new Standing(violation, raw ? error : Math.max(error, floor));
  }

  /**
   * Returns the mean of log10 of the floored errors, or NaN unless the optimum is known and every
   * run is feasible, with a floored error that is positive and finite.
   */
  double magnitude(List<Standing> runs) {
    double mean =
        runs.stream()
            .mapToDouble(run -> run.violation() == 0 ? StrictMath.log10(run.loss()) : Double.NaN)
            .average()
            .orElse(Double.NaN);
    return optimum.isPresent() && Double.isFinite(mean) ? mean : Double.NaN;
  }
}
