package dev.lichen.internal.equations.runtime;

/**
 * The arithmetic of compiled texts. A condition on a coordinate is a mask of all ones or all zeros,
 * since a branch on a random number would often be mispredicted.
 */
public final class Numeric {
  // So that 0.1 * 30 counts as 3 and 0.29 * 100 as 29.
  private static final double ROUNDING = 1e-9;

  private Numeric() {}

  /** Rounds down, into a range. NaN gives its start. */
  public static int count(double value, int least, int most) {
    return Math.max(least, Math.min(most, (int) (value + ROUNDING)));
  }

  public static long times(double value) {
    return (long) (value + ROUNDING);
  }

  public static double sum(double[] vector) {
    double sum = 0;
    for (double coordinate : vector) {
      sum += coordinate;
    }
    return sum;
  }

  public static double norm(double[] vector) {
    double sum = 0;
    for (double coordinate : vector) {
      sum += coordinate * coordinate;
    }
    return Math.sqrt(sum);
  }

  public static long less(double a, double b) {
    // Adding 0 clears the sign of -0, and doubleToLongBits that of NaN.
    return Double.doubleToLongBits(a - b + 0.0) >> 63;
  }

  public static long equal(double a, double b) {
    return a == b ? -1 : 0;
  }

  /** Neither 0 nor NaN. */
  public static long holds(double value) {
    return less(0, Math.abs(value));
  }

  public static double where(long mask, double a, double b) {
    return Double.longBitsToDouble(
        (Double.doubleToRawLongBits(a) & mask) | (Double.doubleToRawLongBits(b) & ~mask));
  }
}
