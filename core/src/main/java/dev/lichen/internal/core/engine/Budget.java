package dev.lichen.internal.core.engine;

import dev.lichen.error.InputException;
import dev.lichen.internal.core.text.Numbers;
import java.util.OptionalDouble;

/**
 * When a run stops: after exactly this many evaluations, or once a feasible value reaches the
 * target.
 *
 * @param stall the evaluations allowed without a better point
 * @param minImprovement by how much a point must be better, to end a stall
 * @param seconds the time allowed
 * @param tolerant whether a failure of the objective counts as NaN, and stops nothing
 * @param cached whether a point that was seen before gets its earlier answer
 */
public record Budget(
    long evaluations,
    OptionalDouble target,
    long stall,
    double minImprovement,
    double seconds,
    boolean tolerant,
    boolean cached) {
  public static final long MAX_EVALUATIONS = 1_000_000_000_000L;

  private static final long USUAL_PER_DIMENSION = 10_000;

  public Budget {
    Numbers.whole("evaluations", Long.toString(evaluations), 1, MAX_EVALUATIONS);
    Numbers.whole("stall", Long.toString(stall), 1, MAX_EVALUATIONS);
    if (!(minImprovement >= 0) || Double.isInfinite(minImprovement)) {
      throw new InputException(
          "min-improvement must be 0 or more, not " + Numbers.exact(minImprovement));
    }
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
        evaluations,
        OptionalDouble.empty(),
        MAX_EVALUATIONS,
        0,
        Double.POSITIVE_INFINITY,
        false,
        false);
  }

  public Budget withEvaluations(long count) {
    return new Budget(count, target, stall, minImprovement, seconds, tolerant, cached);
  }

  public Budget withTarget(double value) {
    return new Budget(
        evaluations, OptionalDouble.of(value), stall, minImprovement, seconds, tolerant, cached);
  }

  public Budget withStall(long count, double improvement) {
    return new Budget(evaluations, target, count, improvement, seconds, tolerant, cached);
  }

  public Budget withSeconds(double limit) {
    return new Budget(evaluations, target, stall, minImprovement, limit, tolerant, cached);
  }

  public Budget tolerating(boolean failures) {
    return new Budget(evaluations, target, stall, minImprovement, seconds, failures, cached);
  }

  public Budget withCache(boolean wanted) {
    return new Budget(evaluations, target, stall, minImprovement, seconds, tolerant, wanted);
  }

  public boolean isTimed() {
    return Double.isFinite(seconds);
  }

  /** The budget when the user gives none. */
  public static long usualEvaluations(int dimension) {
    return USUAL_PER_DIMENSION * dimension;
  }
}
