package dev.lichen.internal.analysis;

import dev.lichen.internal.analysis.results.Case;
import dev.lichen.internal.analysis.results.RunRecord;
import dev.lichen.run.Result;
import dev.lichen.run.Trace;
import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalLong;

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

  /** Returns the distance to the optimum, or from 0 if that is unknown. Smaller is better. */
  public double error(double value) {
    return maximized ? optimum.orElse(0) - value : value - optimum.orElse(0);
  }

  /** Returns whether a value is better than the stated optimum by more than rounding. */
  public boolean beatsOptimum(double value) {
    return optimum.isPresent()
        && error(value) < -ROUNDING * Math.max(1, Math.abs(optimum.getAsDouble()));
  }

  /** Returns whether a value's error is at most a limit, or above it only by rounding. */
  public boolean isWithin(double value, double limit) {
    return error(value) <= limit + rounding(value);
  }

  /**
   * Returns the evaluation at which a run first came within an error, if that is known: from its
   * trace, or because it stopped there.
   */
  public OptionalLong reachedAt(RunRecord run, double limit) {
    Trace trace = run.result().trace();
    for (int i = 0; i < trace.size(); i++) {
      if (isWithin(trace.value(i), limit)) {
        return OptionalLong.of(trace.evaluation(i));
      }
    }
    boolean stoppedThere =
        run.result().evaluations() > 0
            && isWithin(run.result().best(), limit)
            && run.target().stream()
                .anyMatch(target -> Math.abs(error(target) - limit) <= Ties.roundingOf(target));
    return stoppedThere ? OptionalLong.of(run.result().evaluations()) : OptionalLong.empty();
  }

  /** Judges a run that stopped at its target, if it has one. */
  public Standing standing(Result result, OptionalDouble target) {
    return standing(result.best(), result.violation(), target, result.evaluations());
  }

  /** Runs that reach a target differ only in the evaluations that it took them, as in CEC 2022. */
  Standing standing(double value, double violation, OptionalDouble target, long evaluations) {
    if (violation != 0 || target.isEmpty() || !isWithin(value, error(target.getAsDouble()))) {
      return standing(value, violation);
    }
    Standing atTarget = standing(target.getAsDouble(), 0);
    return new Standing(0, 0, atTarget.loss(), (double) evaluations, atTarget.rounding());
  }

  /** A value that really beats the optimum keeps its lead: the stated optimum is what is wrong. */
  public Standing standing(double value, double violation) {
    double error = error(value);
    boolean raw = optimum.isEmpty() || (beatsOptimum(value) && error < -floor);
    return new Standing(
        0,
        violation,
        raw ? error : Math.max(error, floor),
        Double.POSITIVE_INFINITY,
        rounding(value));
  }

  private double rounding(double value) {
    return Math.max(Ties.roundingOf(value), Ties.roundingOf(optimum.orElse(0)));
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
