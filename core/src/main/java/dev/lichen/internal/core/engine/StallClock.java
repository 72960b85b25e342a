package dev.lichen.internal.core.engine;

/** Knows when a run's best point last improved by enough to count. Small gains add up. */
final class StallClock {
  private final Budget budget;
  private double value = Double.NaN;
  private double violation = Double.POSITIVE_INFINITY;
  private long improvedAt;

  StallClock(Budget budget) {
    this.budget = budget;
  }

  /** Takes note of a new best point, and returns the evaluation at which the run has stalled. */
  long deadline(Candidate best, long evaluations) {
    double gain = best.violation == violation ? value - best.value : violation - best.violation;
    boolean becameFeasible = best.violation == 0 && violation > 0;
    if (becameFeasible || !(gain <= budget.minImprovement()) || budget.minImprovement() == 0) {
      value = best.value;
      violation = best.violation;
      improvedAt = evaluations;
    }
    return improvedAt + budget.stall();
  }
}
