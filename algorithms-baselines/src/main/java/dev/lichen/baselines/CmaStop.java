package dev.lichen.baselines;

import dev.lichen.run.Point;

/** Decides when a CMA-ES has converged, stalled or diverged. */
final class CmaStop {
  private static final double SMALLEST_SPREAD = 1e-12;
  private static final double LARGEST_SPREAD = 1e4;

  private final double firstSigma;
  private final double tolerance;
  private final double abandon;
  private final double record;
  private final long lastGeneration;
  private final double[] recentBest;
  private long generations;

  /**
   * @param record the best point before this search
   */
  CmaStop(int n, int lambda, double firstSigma, double tolerance, double abandon, Point record) {
    this.firstSigma = firstSigma;
    this.tolerance = tolerance;
    this.abandon = abandon;
    this.record = record.violation() == 0 ? record.value() : Double.POSITIVE_INFINITY;
    this.lastGeneration = (long) (100 + 150.0 * (n + 3) * (n + 3) / Math.sqrt(lambda));
    this.recentBest = new double[10 + (int) Math.ceil(30.0 * n / lambda)];
  }

  /**
   * Takes note of a generation.
   *
   * @param spread the distribution's largest standard deviation
   */
  boolean isDue(Point best, Point worst, double spread) {
    return isDue(level(best), level(worst), spread);
  }

  /** Likewise, given the {@link #level} of the best and the worst child. */
  boolean isDue(double best, double worst, double spread) {
    recentBest[(int) (generations++ % recentBest.length)] = best;
    return generations >= lastGeneration
        || spread >= LARGEST_SPREAD
        || (generations >= recentBest.length && isFlat(worst));
  }

  boolean isTooNarrow(double spread) {
    return !(spread > SMALLEST_SPREAD * firstSigma);
  }

  private boolean isFlat(double worst) {
    double low = Double.POSITIVE_INFINITY;
    double high = Double.NEGATIVE_INFINITY;
    for (double level : recentBest) {
      low = Math.min(low, level);
      high = Math.max(high, level);
    }
    double range = Math.max(high, worst) - low;
    return high == low || range < tolerance || range < abandon * (low - record);
  }

  // A search that still reduces its violation is making progress.
  static double level(Point point) {
    return point.value() + point.violation();
  }
}
