package dev.lichen.internal.core.arithmetic;

/**
 * What {@code Trig} computes. It uses only sums and products, which Java rounds the same way
 * everywhere, and no branch that depends on the quadrant. The polynomials are Chebyshev fits over
 * the reduced range.
 */
public final class Sines {
  // Below this, sin x rounds to x and cos x to 1.
  static final double TINY = 0x1p-27;
  // Above this, three parts of pi / 2 are too few.
  static final double HUGE = 0x1p15;

  // pi / 2 in three parts. The first two are short, so that their multiples are exact.
  static final double HALF_PI_HIGH = 0x1.921fb544p+0;
  static final double HALF_PI_MIDDLE = 0x1.0b4611a6p-34;
  static final double HALF_PI_LOW = 0x1.3198a2e037073p-69;

  // The coefficients of the sine, of the cosine, and of the cosine of turns, by power.
  static final double S3 = -0.16666666666666666;
  static final double S5 = 0.008333333333333331;
  static final double S7 = -0.0001984126984126504;
  static final double S9 = 2.755731921932058e-06;
  static final double S11 = -2.50521062259944e-08;
  static final double S13 = 1.6058530596645953e-10;
  static final double S15 = -7.586636882825159e-13;
  static final double C4 = 0.041666666666666664;
  static final double C6 = -0.0013888888888887389;
  static final double C8 = 2.48015872987544e-05;
  static final double C10 = -2.755731726587808e-07;
  static final double C12 = 2.087614504941318e-09;
  static final double C14 = -1.138254464534925e-11;
  static final double T2 = -19.739208802178716;
  static final double T4 = 64.93939402266777;
  static final double T6 = -85.45681720652034;
  static final double T8 = 60.24464134967237;
  static final double T10 = -26.4262553864964;
  static final double T12 = 7.903488624557531;
  static final double T14 = -1.7134856385866277;
  static final double T16 = 0.2730491551892733;

  private static final double[] QUARTER_TURN_COSINES = {1, 0, -1, 0};

  private Sines() {}

  public static double cos(double angle) {
    double size = Math.abs(angle);
    return size < TINY ? 1 : size < HUGE ? sinAhead(angle, 1) : StrictMath.cos(angle);
  }

  public static double sin(double angle) {
    double size = Math.abs(angle);
    return size < TINY ? angle : size < HUGE ? sinAhead(angle, 0) : StrictMath.sin(angle);
  }

  public static double cosTurns(double turns) {
    return signOfHalfTurns(turns) * smallCosTurns(beyondHalfTurns(turns));
  }

  public static void cosTurns(double[] turns, double[] cosines) {
    // Three small loops vectorise; one large one may not.
    for (int i = 0; i < turns.length; i++) {
      cosines[i] = beyondHalfTurns(turns[i]);
    }
    for (int i = 0; i < turns.length; i++) {
      cosines[i] = smallCosTurns(cosines[i]);
    }
    for (int i = 0; i < turns.length; i++) {
      cosines[i] *= signOfHalfTurns(turns[i]);
    }
  }

  /** Returns what is left, exactly, after taking away the nearest number of half turns. */
  private static double beyondHalfTurns(double turns) {
    return turns - 0.5 * Math.rint(turns + turns);
  }

  /** Returns 1 if the nearest number of half turns is even, and -1 if it is odd. */
  private static double signOfHalfTurns(double turns) {
    return 1 - 2 * Math.abs(Math.rint(turns + turns) - 2 * Math.rint(turns));
  }

  /** Returns cos(2 pi r), for r within 1 / 4. The terms are paired so that they overlap in time. */
  private static double smallCosTurns(double r) {
    double z = r * r;
    double zz = z * z;
    // Naming the high terms as well reorders the operands, and Java 17 then does not vectorise.
    double low = (T2 + T4 * z) + zz * (T6 + T8 * z);
    return 1 + z * (low + zz * zz * ((T10 + T12 * z) + zz * (T14 + T16 * z)));
  }

  /** Returns the sine of an angle plus some quarter turns. */
  private static double sinAhead(double angle, int quarters) {
    double k = Math.rint(angle * (2 / Math.PI));
    double high = angle - k * HALF_PI_HIGH;
    double middle = k * HALF_PI_MIDDLE;
    double rough = high - middle;
    double lost = ((high - rough) - middle) - k * HALF_PI_LOW;
    double r = rough + lost;
    double tail = (rough - r) + lost;
    int quadrant = (int) k + quarters;
    return QUARTER_TURN_COSINES[quadrant & 3] * smallSin(r, tail)
        + QUARTER_TURN_COSINES[(quadrant - 1) & 3] * smallCos(r, tail);
  }

  /** Returns sin(r + tail), for r within pi / 4 and a tail below its last bit. */
  private static double smallSin(double r, double tail) {
    double z = r * r;
    double p = (((((S15 * z + S13) * z + S11) * z + S9) * z + S7) * z + S5) * z + S3;
    return r + (r * z * p + tail * (1 - 0.5 * z));
  }

  /** Returns cos(r + tail), for r within pi / 4 and a tail below its last bit. */
  private static double smallCos(double r, double tail) {
    double z = r * r;
    double p = ((((C14 * z + C12) * z + C10) * z + C8) * z + C6) * z + C4;
    double head = 1 - 0.5 * z;
    return head + (((1 - head) - 0.5 * z) + (z * z * p - r * tail));
  }
}
