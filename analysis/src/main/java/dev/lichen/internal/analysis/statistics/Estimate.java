package dev.lichen.internal.analysis.statistics;

/**
 * A quantity that is 0 when there is no effect. The interval excludes 0 exactly when p is below
 * {@link #ALPHA}; both are corrected for the number of estimates in the family.
 *
 * @param runs the number of independent units behind it
 */
public record Estimate(double value, double low, double high, double p, int runs) {
  /** The level of every test. */
  public static final double ALPHA = 0.05;

  /** What is known without any runs. */
  public static final Estimate NONE = new Estimate(Double.NaN, Double.NaN, Double.NaN, 1, 0);

  public boolean isSignificant() {
    return p < ALPHA;
  }
}
