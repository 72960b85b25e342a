package dev.lichen.math;

import dev.lichen.internal.core.arithmetic.Sines;

/**
 * Sine and cosine with the same bits on every JVM, which {@link Math} does not promise, and faster
 * than {@link StrictMath}.
 */
public final class Trig {
  private Trig() {}

  /** Returns the cosine of an angle in radians, to within 1 ulp. */
  public static double cos(double angle) {
    return Sines.cos(angle);
  }

  /** Returns the sine of an angle in radians, to within 1 ulp. */
  public static double sin(double angle) {
    return Sines.sin(angle);
  }

  /**
   * Returns cos(2 pi turns), to within 5e-16 for up to 1e307 turns. It is exactly 1 for a whole
   * number, and never outside [-1, 1].
   */
  public static double cosTurns(double turns) {
    return Sines.cosTurns(turns);
  }

  /**
   * Writes {@link #cosTurns(double)} of each entry to another array, with the same bits and about
   * twice as fast.
   */
  public static void cosTurns(double[] turns, double[] cosines) {
    Sines.cosTurns(turns, cosines);
  }
}
