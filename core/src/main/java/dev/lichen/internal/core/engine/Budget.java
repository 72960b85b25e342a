package dev.lichen.internal.core.engine;

import dev.lichen.error.InputException;
import dev.lichen.internal.core.text.Numbers;
import java.util.OptionalDouble;

/**
 * When a run stops: after exactly this many evaluations, or once a feasible value reaches the
 * target.
 *
 * @param stall the evaluations allowed without a better point
 * @param seconds the time allowed
 * @param tolerant whether a failure of the objective counts as NaN, and stops nothing
 */
public record Budget(
    long evaluations, OptionalDouble target, long stall, double seconds, boolean tolerant) {
  public static final long MAX_EVALUATIONS = 1_000_000_000_000L;

  private static final long USUAL_PER_DIMENSION = 10_000;

  public Budget {
    Numbers.whole("evaluations", Long.toString(evaluations), 1, MAX_EVALUATIONS);
    Numbers.whole("stall", Long.toString(stall), 1, MAX_EVALUATIONS);
    if (!(seconds > 0)) {
      throw new InputException(
          "the time limit must be above 0 seconds, not " + Numbers.exact(seconds));
    }
    if (target.isPresent() && !Double.isFinite(target.getAsDouble())) {
      throw new InputException("the target must be a finite number");
    }
  }

  public static Budget of(long evaluations) {
    return new Budget(
        evaluations, OptionalDouble.empty(), MAX_EVALUATIONS, Double.POSITIVE_INFINITY, false);
  }

  public Budget withEvaluations(long count) {
    return new Budget(count, target, stall, seconds, tolerant);
  }

  public Budget withTarget(double value) {
    return new Budget(evaluations, OptionalDouble.of(value), stall, seconds, tolerant);
  }

  public Budget withStall(long count) {
    return new Budget(evaluations, target, count, seconds, tolerant);
  }

  public Budget withSeconds(double limit) {
    return new Budget(evaluations, target, stall, limit, tolerant);
  }

  public Budget tolerating(boolean failures) {
    return new Budget(evaluations, target, stall, seconds, failures);
  }

  public boolean isTimed() {
    return Double.isFinite(seconds);
  }

  /** The budget when the user gives none. */
  public static long usualEvaluations(int dimension) {
    return USUAL_PER_DIMENSION * dimension;
  }
}
