package dev.lichen.functions.cec2006;

import static dev.lichen.functions.cec2006.Powers.cube;
import static dev.lichen.functions.cec2006.Powers.fourth;
import static dev.lichen.functions.cec2006.Powers.square;

/** The {@link Formulas} of g9 to g15. */
final class G9ToG15 {
  private static final double[] G14_C = {
    -6.089, -17.164, -34.054, -5.914, -24.721, -14.986, -24.1, -10.708, -26.662, -22.179
  };

  private G9ToG15() {}

  static double g9(double[] x, double[] g, double[] h) {
    g[1] = -127 + 2 * square(x[1]) + 3 * fourth(x[2]) + x[3] + 4 * square(x[4]) + 5 * x[5];
    g[2] = -282 + 7 * x[1] + 3 * x[2] + 10 * square(x[3]) + x[4] - x[5];
    g[3] = -196 + 23 * x[1] + square(x[2]) + 6 * square(x[6]) - 8 * x[7];
    g[4] =
        4 * square(x[1]) + square(x[2]) - 3 * x[1] * x[2] + 2 * square(x[3]) + 5 * x[6] - 11 * x[7];
    return square(x[1] - 10)
        + 5 * square(x[2] - 12)
        + fourth(x[3])
        + 3 * square(x[4] - 11)
        + 10 * square(cube(x[5]))
        + 7 * square(x[6])
        + fourth(x[7])
        - 4 * x[6] * x[7]
        - 10 * x[6]
        - 8 * x[7];
  }

  static double g10(double[] x, double[] g, double[] h) {
    g[1] = -1 + 0.0025 * (x[4] + x[6]);
    g[2] = -1 + 0.0025 * (x[5] + x[7] - x[4]);
    g[3] = -1 + 0.01 * (x[8] - x[5]);
    g[4] = -x[1] * x[6] + 833.33252 * x[4] + 100 * x[1] - 83333.333;
    g[5] = -x[2] * x[7] + 1250 * x[5] + x[2] * x[4] - 1250 * x[4];
    g[6] = -x[3] * x[8] + 1_250_000 + x[3] * x[5] - 2500 * x[5];
    return x[1] + x[2] + x[3];
  }

  static double g11(double[] x, double[] g, double[] h) {
    h[1] = x[2] - square(x[1]);
    return square(x[1]) + square(x[2] - 1);
  }

  /** A point must lie in one of 729 balls, so only the nearest counts. */
  static double g12(double[] x, double[] g, double[] h) {
    double p = nearestCentre(x[1]);
    double q = nearestCentre(x[2]);
    double r = nearestCentre(x[3]);
    g[1] = square(x[1] - p) + square(x[2] - q) + square(x[3] - r) - 0.0625;
    return -(100 - square(x[1] - 5) - square(x[2] - 5) - square(x[3] - 5)) / 100;
  }

  private static double nearestCentre(double coordinate) {
    return Math.max(1, Math.min(9, Math.rint(coordinate)));
  }

  static double g13(double[] x, double[] g, double[] h) {
    h[1] = square(x[1]) + square(x[2]) + square(x[3]) + square(x[4]) + square(x[5]) - 10;
    h[2] = x[2] * x[3] - 5 * x[4] * x[5];
    h[3] = cube(x[1]) + cube(x[2]) + 1;
    return StrictMath.exp(x[1] * x[2] * x[3] * x[4] * x[5]);
  }

  /** NaN where a variable is 0, which the report's bounds exclude. */
  static double g14(double[] x, double[] g, double[] h) {
    h[1] = x[1] + 2 * x[2] + 2 * x[3] + x[6] + x[10] - 2;
    h[2] = x[4] + 2 * x[5] + x[6] + x[7] - 1;
    h[3] = x[3] + x[7] + x[8] + 2 * x[9] + x[10] - 1;
    double sum = 0;
    for (int j = 1; j <= 10; j++) {
      sum += x[j];
    }
    // Not log(x / sum): a tiny quotient rounds to 0, and gives a feasible point minus infinity.
    double logSum = StrictMath.log(sum);
    double f = 0;
    for (int i = 1; i <= 10; i++) {
      f += x[i] * (G14_C[i - 1] + (StrictMath.log(x[i]) - logSum));
    }
    return f;
  }

  static double g15(double[] x, double[] g, double[] h) {
    h[1] = square(x[1]) + square(x[2]) + square(x[3]) - 25;
    h[2] = 8 * x[1] + 14 * x[2] + 7 * x[3] - 56;
    return 1000 - square(x[1]) - 2 * square(x[2]) - square(x[3]) - x[1] * x[2] - x[1] * x[3];
  }
}
