package dev.lichen.functions.cec2006;

/** Powers without StrictMath.pow, which allocates on Java 17. */
final class Powers {
  private Powers() {}

  static double square(double v) {
    return v * v;
  }

  static double cube(double v) {
    return v * v * v;
  }

  static double fourth(double v) {
    return square(square(v));
  }

  /** Returns v^0.6. A factor 32^k is taken out as 8^k, since a large logarithm would cost bits. */
  static double threeFifths(double v) {
    int k = Math.floorDiv(Math.getExponent(v) + 2, 5);
    return Math.scalb(StrictMath.exp(0.6 * StrictMath.log(Math.scalb(v, -5 * k))), 3 * k);
  }
}
