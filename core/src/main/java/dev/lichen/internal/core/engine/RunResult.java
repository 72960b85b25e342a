package dev.lichen.internal.core.engine;

import dev.lichen.internal.core.evaluation.ConstraintVector;
import dev.lichen.internal.core.text.Numbers;
import dev.lichen.internal.core.variables.PointText;
import dev.lichen.problem.Bounds;
import dev.lichen.problem.Constraints;
import dev.lichen.run.Ending;
import dev.lichen.run.Result;
import dev.lichen.run.Solution;
import dev.lichen.run.Trace;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The one implementation of {@link Result}.
 *
 * @param box names the variables, if it is known
 */
public record RunResult(
    double best,
    double[] x,
    double violation,
    long evaluations,
    long nanEvaluations,
    boolean usedKnownOptimum,
    Trace trace,
    Ending ending,
    long failedEvaluations,
    List<Solution> population,
    long cachedEvaluations,
    Constraints constraints,
    Optional<Bounds> box)
    implements Result {
  /** A run of which no more is known than this. */
  public RunResult(
      double best,
      double[] x,
      double violation,
      long evaluations,
      long nanEvaluations,
      boolean usedKnownOptimum,
      Trace trace) {
    this(
        best,
        x,
        violation,
        evaluations,
        nanEvaluations,
        usedKnownOptimum,
        trace,
        Ending.BUDGET,
        0,
        List.of(),
        0,
        ConstraintVector.NONE,
        Optional.empty());
  }

  /** A result with this trace and population, whose variables are those of this box. */
  public static RunResult of(Result r, Trace trace, List<Solution> population, Bounds box) {
    return new RunResult(
        r.best(),
        r.x(),
        r.violation(),
        r.evaluations(),
        r.nanEvaluations(),
        r.usedKnownOptimum(),
        trace,
        r.ending(),
        r.failedEvaluations(),
        population,
        r.cachedEvaluations(),
        r.constraints(),
        Optional.of(box));
  }

  @Override
  public Map<String, Object> values() {
    return box.map(known -> known.named(x)).orElseGet(Result.super::values);
  }

  @Override
  public double[] x() {
    return x.clone();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof RunResult that
        && Double.compare(best, that.best) == 0
        && Arrays.equals(x, that.x)
        && Double.compare(violation, that.violation) == 0
        && evaluations == that.evaluations
        && nanEvaluations == that.nanEvaluations
        && usedKnownOptimum == that.usedKnownOptimum
        && trace.equals(that.trace);
  }

  @Override
  public int hashCode() {
    return Objects.hash(best, Arrays.hashCode(x), evaluations);
  }

  @Override
  public String toString() {
    return "%s%s at %s after %s evaluations"
        .formatted(
            Numbers.exact(best),
            isFeasible() ? "" : " (infeasible)",
            PointText.of(values()),
            evaluations);
  }
}
