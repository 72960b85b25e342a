package dev.lichen.functions.trusses;

import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** The lists of areas to choose from, each ascending. */
final class Sections {
  /** In square inches. */
  private static final double[] STANDARD = {
    0.111, 0.141, 0.196, 0.25, 0.307, 0.391, 0.442, 0.563, 0.602, 0.766, 0.785, 0.994, 1, 1.228,
    1.266, 1.457, 1.563, 1.62, 1.8, 1.99, 2.13, 2.38, 2.62, 2.63, 2.88, 2.93, 3.09, 3.13, 3.38,
    3.47, 3.55, 3.63, 3.84, 3.87, 3.88, 4.18, 4.22, 4.49, 4.59, 4.8, 4.97, 5.12, 5.74, 7.22, 7.97,
    8.53, 9.3, 10.85, 11.5, 13.5, 13.9, 14.2, 15.5, 16, 16.9, 18.8, 19.9, 22, 22.9, 24.5, 26.5, 28,
    30, 33.5
  };

  private static final double MM2_IN_AN_IN2 = 645.16;

  private Sections() {}

  static double[] standard() {
    return STANDARD.clone();
  }

  /** To three decimals, as the papers print them. */
  static double[] standardInMillimetres() {
    return DoubleStream.of(STANDARD)
        .map(area -> Math.rint(area * MM2_IN_AN_IN2 * 1000) / 1000)
        .toArray();
  }

  static double[] ofTenBars() {
    Set<Double> omitted = Set.of(8.53, 9.3, 10.85, 24.5, 28.0);
    return DoubleStream.of(STANDARD)
        .filter(area -> area >= 1.62 && !omitted.contains(area))
        .toArray();
  }

  static double[] ofFifteenBars() {
    return new double[] {
      113.2, 143.2, 145.9, 174.9, 185.9, 235.9, 265.9, 297.1, 308.6, 334.3, 338.2, 497.8, 507.6,
      736.7, 791.2, 1063.7
    };
  }

  static double[] ofTwentyFiveBars() {
    return DoubleStream.concat(DoubleStream.of(tenths(26)), DoubleStream.of(2.8, 3, 3.2, 3.4))
        .toArray();
  }

  /** 0.1, 0.2 and so on. Dividing gives the double nearest to each, which multiplying does not. */
  static double[] tenths(int count) {
    return IntStream.rangeClosed(1, count).mapToDouble(i -> i / 10.0).toArray();
  }
}
