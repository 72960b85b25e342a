package dev.lichen.problem;

/** The function to optimise. It gets a copy of the point, which it must not keep. */
@FunctionalInterface
public interface Objective extends AutoCloseable {
  /** Returns the value at {@code x}. NaN ranks worst. */
  double value(double[] x);

  /**
   * Returns the sum of {@link #excess} over the constraints, 0 if {@code x} is feasible. It is
   * asked only of a {@linkplain Problem#constrained constrained} problem, straight after {@link
   * #value} for the same point.
   */
  default double violation(double[] x) {
    return 0;
  }

  /**
   * Reports each constraint's signed value. Implement this in place of {@link #violation}, and
   * results list the constraints, equalities are possible, and parts can model them. It is asked
   * when {@link #violation} would be.
   */
  default void constraints(double[] x, Constraints.Collector into) {
    into.violation(violation(x));
  }

  /** Releases what a {@linkplain Problem#perRun per-run} objective holds. */
  @Override
  default void close() {}

  /** Returns by how much a constraint's value misses g ≤ 0; NaN misses it infinitely. */
  static double excess(double g) {
    return g <= 0 ? 0 : g > 0 ? g : Double.POSITIVE_INFINITY;
  }

  /**
   * Is called in place of {@link #value} when a journal has the answer, so that noise can keep in
   * step.
   */
  default void skip() {}
}
