package dev.lichen.run;

import dev.lichen.internal.core.evaluation.ConstraintVector;
import dev.lichen.problem.Bounds;
import dev.lichen.problem.Constraints;
import java.util.List;
import java.util.Map;

/** What a run found. Results are equal when every bit of their points, counts and traces is. */
public interface Result {
  /** Returns the value at {@link #x}: the best ever evaluated, feasible points first. */
  double best();

  /** Returns a copy of the best point. */
  double[] x();

  /** Returns the best point's values {@linkplain Bounds#named by name}, with labels as text. */
  default Map<String, Object> values() {
    double[] x = x();
    return Bounds.cube(Math.max(1, x.length), 0, 0).named(x);
  }

  /** Returns each constraint at the best point. A store keeps their values, and not their names. */
  default Constraints constraints() {
    return ConstraintVector.NONE;
  }

  /** Returns the total by which the best point misses the constraints. */
  double violation();

  /** Returns whether the best point meets every constraint. */
  default boolean isFeasible() {
    return violation() == 0;
  }

  /** Returns the number of evaluations used. */
  long evaluations();

  /** Returns how many of them gave NaN. */
  long nanEvaluations();

  /** Returns whether a part read the problem's known optimum, which a black-box method cannot. */
  boolean usedKnownOptimum();

  /** Returns the convergence history. */
  Trace trace();

  /** Returns why the run ended. */
  default Ending ending() {
    return Ending.BUDGET;
  }

  /** Returns how many of the NaN evaluations stand for a failure of the objective. */
  default long failedEvaluations() {
    return 0;
  }

  /** Returns how many evaluations the cache answered; 0 for a result that was read from a store. */
  default long cachedEvaluations() {
    return 0;
  }

  /**
   * Returns the members that were evaluated, as they are at the end. The best point need not be
   * among them. There are none for a result that was read from a store.
   */
  default List<Solution> population() {
    return List.of();
  }
}
