package dev.lichen.internal.experiments.reproduce;

import dev.lichen.internal.analysis.results.AnalysisOptions;
import dev.lichen.internal.analysis.results.Case;
import dev.lichen.run.Result;
import dev.lichen.run.Trace;
import java.util.function.ToDoubleBiFunction;

/**
 * One number from a run. Lower is better.
 *
 * @param isCount whether it counts evaluations, and is infinite for a target that was not reached;
 *     otherwise it is a value of the objective
 */
record Measure(boolean isCount, ToDoubleBiFunction<Result, Case> reader) {
  static final Measure FINAL = new Measure(false, (result, problem) -> result.best());

  /** As {@link #FINAL}, but infinite for a run that found nothing feasible. */
  static final Measure FEASIBLE =
      new Measure(
          false,
          (result, problem) -> result.isFeasible() ? result.best() : Double.POSITIVE_INFINITY);

  /** How the papers' claims of speed are measured, unless a paper has a way of its own. */
  static final Measure SPEED = evaluationsToError(AnalysisOptions.DEFAULT_FLOOR);

  static Measure valueAt(long evaluations) {
    return new Measure(false, (result, problem) -> result.trace().valueAt(evaluations));
  }

  static Measure evaluationsTo(double target) {
    return new Measure(true, (result, problem) -> firstAtOrBelow(result.trace(), target));
  }

  static Measure evaluationsToError(double error) {
    return new Measure(
        true,
        (result, problem) ->
            firstAtOrBelow(result.trace(), problem.optimum().orElseThrow() + error));
  }

  private static double firstAtOrBelow(Trace trace, double target) {
    for (int i = 0; i < trace.size(); i++) {
      if (trace.value(i) <= target) {
        return (double) trace.evaluation(i);
      }
    }
    return Double.POSITIVE_INFINITY;
  }
}
