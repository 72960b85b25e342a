package dev.lichen.functions.cec2006;

import static dev.lichen.functions.cec2006.Powers.cube;
import static dev.lichen.functions.cec2006.Powers.fourth;
import static dev.lichen.functions.cec2006.Powers.square;
import static dev.lichen.math.Trig.cos;
import static dev.lichen.math.Trig.sin;

/** The {@link Formulas} of g1 to g8. */
final class G1ToG8 {
  private G1ToG8() {}

  static double g1(double[] x, double[] g, double[] h) {
    g[1] = 2 * x[1] + 2 * x[2] + x[10] + x[11] - 10;
    g[2] = 2 * x[1] + 2 * x[3] + x[10] + x[12] - 10;
    g[3] = 2 * x[2] + 2 * x[3] + x[11] + x[12] - 10;
    g[4] = -8 * x[1] + x[10];
    g[5] = -8 * x[2] + x[11];
    g[6] = -8 * x[3] + x[12];
    g[7] = -2 * x[4] - x[5] + x[10];
    g[8] = -2 * x[6] - x[7] + x[11];
    g[9] = -2 * x[8] - x[9] + x[12];
    return 5 * (x[1] + x[2] + x[3] + x[4])
        - 5 * (square(x[1]) + square(x[2]) + square(x[3]) + square(x[4]))
        - (x[5] + x[6] + x[7] + x[8] + x[9] + x[10] + x[11] + x[12] + x[13]);
  }

  /** The value falls without limit towards the origin, but g1 is missed there and on each wall. */
  static double g2(double[] x, double[] g, double[] h) {
    int n = 20;
    double sum = 0;
    double product = 1;
    double cosineSum = 0;
    double cosineProduct = 1;
    double weightedSquares = 0;
    for (int i = 1; i <= n; i++) {
      double cosine = cos(x[i]);
      sum += x[i];
      product *= x[i];
      cosineSum += fourth(cosine);
      cosineProduct *= square(cosine);
      weightedSquares += i * square(x[i]);
    }
    g[1] = 0.75 - product;
    g[2] = sum - 7.5 * n;
    return -Math.abs((cosineSum - 2 * cosineProduct) / Math.sqrt(weightedSquares));
  }

  static double g3(double[] x, double[] g, double[] h) {
    double product = 1;
    double squares = 0;
    for (int i = 1; i <= 10; i++) {
      product *= x[i];
      squares += square(x[i]);
    }
    h[1] = squares - 1;
    return -1e5 * product; // sqrt(n)^n, for n = 10
  }

  static double g4(double[] x, double[] g, double[] h) {
    double u =
        85.334407 + 0.0056858 * x[2] * x[5] + 0.0006262 * x[1] * x[4] - 0.0022053 * x[3] * x[5];
    double v =
        80.51249 + 0.0071317 * x[2] * x[5] + 0.0029955 * x[1] * x[2] + 0.0021813 * square(x[3]);
    double w =
        9.300961 + 0.0047026 * x[3] * x[5] + 0.0012547 * x[1] * x[3] + 0.0019085 * x[3] * x[4];
    g[1] = u - 92;
    g[2] = -u;
    g[3] = v - 110;
    g[4] = -v + 90;
    g[5] = w - 25;
    g[6] = -w + 20;
    return 5.3578547 * square(x[3]) + 0.8356891 * x[1] * x[5] + 37.293239 * x[1] - 40792.141;
  }

  static double g5(double[] x, double[] g, double[] h) {
    g[1] = -x[4] + x[3] - 0.55;
    g[2] = -x[3] + x[4] - 0.55;
    h[1] = 1000 * sin(-x[3] - 0.25) + 1000 * sin(-x[4] - 0.25) + 894.8 - x[1];
    h[2] = 1000 * sin(x[3] - 0.25) + 1000 * sin(x[3] - x[4] - 0.25) + 894.8 - x[2];
    h[3] = 1000 * sin(x[4] - 0.25) + 1000 * sin(x[4] - x[3] - 0.25) + 1294.8;
    return 3 * x[1] + 0.000001 * cube(x[1]) + 2 * x[2] + 0.000002 / 3 * cube(x[2]);
  }

  static double g6(double[] x, double[] g, double[] h) {
    g[1] = -square(x[1] - 5) - square(x[2] - 5) + 100;
    g[2] = square(x[1] - 6) + square(x[2] - 5) - 82.81;
    return cube(x[1] - 10) + cube(x[2] - 20);
  }

  static double g7(double[] x, double[] g, double[] h) {
    g[1] = -105 + 4 * x[1] + 5 * x[2] - 3 * x[7] + 9 * x[8];
    g[2] = 10 * x[1] - 8 * x[2] - 17 * x[7] + 2 * x[8];
    g[3] = -8 * x[1] + 2 * x[2] + 5 * x[9] - 2 * x[10] - 12;
    g[4] = 3 * square(x[1] - 2) + 4 * square(x[2] - 3) + 2 * square(x[3]) - 7 * x[4] - 120;
    g[5] = 5 * square(x[1]) + 8 * x[2] + square(x[3] - 6) - 2 * x[4] - 40;
    g[6] = square(x[1]) + 2 * square(x[2] - 2) - 2 * x[1] * x[2] + 14 * x[5] - 6 * x[6];
    g[7] = 0.5 * square(x[1] - 8) + 2 * square(x[2] - 4) + 3 * square(x[5]) - x[6] - 30;
    g[8] = -3 * x[1] + 6 * x[2] + 12 * square(x[9] - 8) - 7 * x[10];
    return square(x[1])
        + square(x[2])
        + x[1] * x[2]
        - 14 * x[1]
        - 16 * x[2]
        + square(x[3] - 10)
        + 4 * square(x[4] - 5)
        + square(x[5] - 3)
        + 2 * square(x[6] - 1)
        + 5 * square(x[7])
        + 7 * square(x[8] - 11)
        + 2 * square(x[9] - 10)
        + square(x[10] - 7)
        + 45;
  }

  /** NaN where x1 is 0. */
  static double g8(double[] x, double[] g, double[] h) {
    g[1] = square(x[1]) - x[2] + 1;
    g[2] = 1 - x[1] + square(x[2] - 4);
    // The quotient is cubed as a whole, since the cube of a tiny x1 would round to 0.
    return -cube(sin(2 * Math.PI * x[1]) / x[1]) * sin(2 * Math.PI * x[2]) / (x[1] + x[2]);
  }
}
