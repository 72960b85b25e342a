package dev.lichen.functions.cec2006;

import static dev.lichen.functions.cec2006.Powers.cube;
import static dev.lichen.functions.cec2006.Powers.square;
import static dev.lichen.math.Trig.cos;
import static dev.lichen.math.Trig.sin;

/** The {@link Formulas} of g17 to g20. */
final class G17ToG20 {
  private static final double G17_COS = cos(1.47588);
  private static final double G17_SIN = sin(1.47588);

  // The report's table 1.
  private static final double[][] G19_A = {
    {-16, 2, 0, 1, 0},
    {0, -2, 0, 0.4, 2},
    {-3.5, 0, 2, 0, 0},
    {0, -2, 0, -4, -1},
    {0, -9, -2, 1, -2.8},
    {2, 0, -4, 0, 0},
    {-1, -1, -1, -1, -1},
    {-1, -2, -3, -2, -1},
    {1, 2, 3, 4, 5},
    {1, 1, 1, 1, 1}
  };
  private static final double[] G19_B = {-40, -2, -0.25, -4, -4, -1, -40, -60, 5, 1};
  private static final double[][] G19_C = {
    {30, -20, -10, 32, -10},
    {-20, 39, -6, -31, 32},
    {-10, -6, 10, -6, -10},
    {32, -31, -6, 39, -20},
    {-10, 32, -10, -20, 30}
  };
  private static final double[] G19_D = {4, 8, 10, 6, 2};
  private static final double[] G19_E = {-15, -27, -36, -18, -12};

  // The report's table 2, whose a and b repeat for i = 13 to 24.
  private static final double[] G20_A = {
    0.0693, 0.0577, 0.05, 0.2, 0.26, 0.55, 0.06, 0.1, 0.12, 0.18, 0.1, 0.09
  };
  private static final double[] G20_B = {
    44.094, 58.12, 58.12, 137.4, 120.9, 170.9, 62.501, 84.94, 133.425, 82.507, 46.07, 60.097
  };
  private static final double[] G20_C = {
    123.7, 31.7, 45.7, 14.7, 84.7, 27.7, 49.7, 7.1, 2.1, 17.7, 0.85, 0.64
  };
  private static final double[] G20_D = {
    31.244, 36.12, 34.784, 92.7, 82.7, 91.6, 56.708, 82.7, 80.8, 64.517, 49.4, 49.1
  };
  private static final double[] G20_E = {0.1, 0.3, 0.4, 0.3, 0.6, 0.3};
  private static final double G20_K = 0.7302 * 530 * (14.7 / 40);

  private G17ToG20() {}

  /**
   * The report's objective, whose last pieces here include the upper bounds. The organisers'
   * program multiplies the same rates by x1 + h1 and x2 + h2 instead.
   */
  static double g17(double[] x, double[] g, double[] h) {
    double both = x[3] * x[4] / 131.078;
    double own3 = 0.90798 * square(x[3]) / 131.078;
    double own4 = 0.90798 * square(x[4]) / 131.078;
    h[1] = -x[1] + 300 - both * cos(1.48477 - x[6]) + own3 * G17_COS;
    h[2] = -x[2] - both * cos(1.48477 + x[6]) + own4 * G17_COS;
    h[3] = -x[5] - both * sin(1.48477 + x[6]) + own4 * G17_SIN;
    h[4] = 200 - both * sin(1.48477 - x[6]) + own3 * G17_SIN;
    double rate1 = x[1] < 300 ? 30 : 31;
    double rate2 = x[2] < 100 ? 28 : x[2] < 200 ? 29 : 30;
    return rate1 * x[1] + rate2 * x[2];
  }

  static double g18(double[] x, double[] g, double[] h) {
    g[1] = square(x[3]) + square(x[4]) - 1;
    g[2] = square(x[9]) - 1;
    g[3] = square(x[5]) + square(x[6]) - 1;
    g[4] = square(x[1]) + square(x[2] - x[9]) - 1;
    g[5] = square(x[1] - x[5]) + square(x[2] - x[6]) - 1;
    g[6] = square(x[1] - x[7]) + square(x[2] - x[8]) - 1;
    g[7] = square(x[3] - x[5]) + square(x[4] - x[6]) - 1;
    g[8] = square(x[3] - x[7]) + square(x[4] - x[8]) - 1;
    g[9] = square(x[7]) + square(x[8] - x[9]) - 1;
    g[10] = x[2] * x[3] - x[1] * x[4];
    g[11] = -x[3] * x[9];
    g[12] = x[5] * x[9];
    g[13] = x[6] * x[7] - x[5] * x[8];
    return -0.5
        * (x[1] * x[4] - x[2] * x[3] + x[3] * x[9] - x[5] * x[9] + x[5] * x[8] - x[6] * x[7]);
  }

  static double g19(double[] x, double[] g, double[] h) {
    double f = 0;
    for (int j = 1; j <= 5; j++) {
      double sumA = 0;
      for (int i = 1; i <= 10; i++) {
        sumA += G19_A[i - 1][j - 1] * x[i];
      }
      double sumC = 0;
      for (int i = 1; i <= 5; i++) {
        sumC += G19_C[i - 1][j - 1] * x[10 + i];
      }
      g[j] = -2 * sumC - 3 * G19_D[j - 1] * square(x[10 + j]) - G19_E[j - 1] + sumA;
      f += sumC * x[10 + j] + 2 * G19_D[j - 1] * cube(x[10 + j]);
    }
    for (int i = 1; i <= 10; i++) {
      f -= G19_B[i - 1] * x[i];
    }
    return f;
  }

  /** h1 to h12 are NaN, and so missed, where either half of x is all 0. */
  static double g20(double[] x, double[] g, double[] h) {
    double f = 0;
    double sum = 0;
    double firstOverB = 0;
    double secondOverB = 0;
    double firstOverD = 0;
    for (int i = 1; i <= 12; i++) {
      f += G20_A[i - 1] * (x[i] + x[i + 12]);
      sum += x[i] + x[i + 12];
      firstOverB += x[i] / G20_B[i - 1];
      secondOverB += x[i + 12] / G20_B[i - 1];
      firstOverD += x[i] / G20_D[i - 1];
    }
    for (int i = 1; i <= 3; i++) {
      g[i] = (x[i] + x[i + 12]) / (sum + G20_E[i - 1]);
    }
    for (int i = 4; i <= 6; i++) {
      g[i] = (x[i + 3] + x[i + 15]) / (sum + G20_E[i - 1]);
    }
    for (int i = 1; i <= 12; i++) {
      double b = G20_B[i - 1];
      h[i] = x[i + 12] / (b * secondOverB) - G20_C[i - 1] * x[i] / (40 * b * firstOverB);
    }
    h[13] = sum - 1;
    h[14] = firstOverD + G20_K * secondOverB - 1.671;
    return f;
  }
}
