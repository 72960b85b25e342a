package dev.lichen.functions.cec2006;

import static dev.lichen.functions.cec2006.Powers.cube;
import static dev.lichen.functions.cec2006.Powers.fourth;
import static dev.lichen.functions.cec2006.Powers.square;
import static dev.lichen.functions.cec2006.Powers.threeFifths;
import static java.lang.StrictMath.log;

/** The {@link Formulas} of g21 to g24. */
final class G21ToG24 {
  private G21ToG24() {}

  static double g21(double[] x, double[] g, double[] h) {
    g[1] = -x[1] + 35 * threeFifths(x[2]) + 35 * threeFifths(x[3]);
    h[1] =
        -300 * x[3] + 7500 * x[5] - 7500 * x[6] - 25 * x[4] * x[5] + 25 * x[4] * x[6] + x[3] * x[4];
    h[2] = 100 * x[2] + 155.365 * x[4] + 2500 * x[7] - x[2] * x[4] - 25 * x[4] * x[7] - 15536.5;
    h[3] = -x[5] + log(-x[4] + 900);
    h[4] = -x[6] + log(x[4] + 300);
    h[5] = -x[7] + log(-2 * x[4] + 700);
    return x[1];
  }

  static double g22(double[] x, double[] g, double[] h) {
    g[1] = -x[1] + threeFifths(x[2]) + threeFifths(x[3]) + threeFifths(x[4]);
    h[1] = x[5] - 100_000 * x[8] + 1e7;
    h[2] = x[6] + 100_000 * x[8] - 100_000 * x[9];
    h[3] = x[7] + 100_000 * x[9] - 5e7;
    h[4] = x[5] + 100_000 * x[10] - 3.3e7;
    h[5] = x[6] + 100_000 * x[11] - 4.4e7;
    h[6] = x[7] + 100_000 * x[12] - 6.6e7;
    h[7] = x[5] - 120 * x[2] * x[13];
    h[8] = x[6] - 80 * x[3] * x[14];
    h[9] = x[7] - 40 * x[4] * x[15];
    h[10] = x[8] - x[11] + x[16];
    h[11] = x[9] - x[12] + x[17];
    h[12] = -x[18] + log(x[10] - 100);
    h[13] = -x[19] + log(-x[8] + 300);
    h[14] = -x[20] + log(x[16]);
    h[15] = -x[21] + log(-x[9] + 400);
    h[16] = -x[22] + log(x[17]);
    h[17] = -x[8] - x[10] + x[13] * x[18] - x[13] * x[19] + 400;
    h[18] = x[8] - x[9] - x[11] + x[14] * x[20] - x[14] * x[21] + 400;
    h[19] = x[9] - x[12] - 4.60517 * x[15] + x[15] * x[22] + 100;
    return x[1];
  }

  static double g23(double[] x, double[] g, double[] h) {
    g[1] = x[9] * x[3] + 0.02 * x[6] - 0.025 * x[5];
    g[2] = x[9] * x[4] + 0.02 * x[7] - 0.015 * x[8];
    h[1] = x[1] + x[2] - x[3] - x[4];
    h[2] = 0.03 * x[1] + 0.01 * x[2] - x[9] * (x[3] + x[4]);
    h[3] = x[3] + x[6] - x[5];
    h[4] = x[4] + x[7] - x[8];
    return -9 * x[5] - 15 * x[8] + 6 * x[1] + 16 * x[2] + 10 * (x[6] + x[7]);
  }

  static double g24(double[] x, double[] g, double[] h) {
    g[1] = -2 * fourth(x[1]) + 8 * cube(x[1]) - 8 * square(x[1]) + x[2] - 2;
    g[2] = -4 * fourth(x[1]) + 32 * cube(x[1]) - 88 * square(x[1]) + 96 * x[1] + x[2] - 36;
    return -x[1] - x[2];
  }
}
