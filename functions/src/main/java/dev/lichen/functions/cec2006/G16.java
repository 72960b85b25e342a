package dev.lichen.functions.cec2006;

import static dev.lichen.functions.cec2006.Powers.square;

/** The {@link Formulas} of g16, with the report's names for the steps between. */
final class G16 {
  private G16() {}

  static double g16(double[] x, double[] g, double[] h) {
    double y1 = x[2] + x[3] + 41.6;
    double c1 = 0.024 * x[4] - 4.62;
    double y2 = 12.5 / c1 + 12;
    double c2 = 0.0003535 * square(x[1]) + 0.5311 * x[1] + 0.08705 * y2 * x[1];
    double c3 = 0.052 * x[1] + 78 + 0.002377 * y2 * x[1];
    double y3 = c2 / c3;
    double y4 = 19 * y3;
    double c4 =
        0.04782 * (x[1] - y3) + 0.1956 * square(x[1] - y3) / x[2] + 0.6376 * y4 + 1.594 * y3;
    double c5 = 100 * x[2];
    double c6 = x[1] - y3 - y4;
    double c7 = 0.950 - c4 / c5;
    double y5 = c6 * c7;
    double y6 = x[1] - y5 - y4 - y3;
    double c8 = (y5 + y4) * 0.995;
    double y7 = c8 / y1;
    double y8 = c8 / 3798;
    double c9 = y7 - 0.0663 * y7 / y8 - 0.3153;
    double y9 = 96.82 / c9 + 0.321 * y1;
    double y10 = 1.29 * y5 + 1.258 * y4 + 2.29 * y3 + 1.71 * y6;
    double y11 = 1.71 * x[1] - 0.452 * y4 + 0.580 * y3;
    double c10 = 12.3 / 752.3;
    double c11 = 1.75 * y2 * (0.995 * x[1]);
    double c12 = 0.995 * y10 + 1998;
    double y12 = c10 * x[1] + c11 / c12;
    double y13 = c12 - 1.75 * y2;
    double y14 = 3623 + 64.4 * x[2] + 58.4 * x[3] + 146_312 / (y9 + x[5]);
    double c13 = 0.995 * y10 + 60.8 * x[2] + 48 * x[4] - 0.1121 * y14 - 5095;
    double y15 = y13 / c13;
    double y16 = 148_000 - 331_000 * y15 + 40 * y13 - 61 * y15 * y13;
    double c14 = 2324 * y10 - 28_740_000 * y2;
    double y17 = 14_130_000 - 1328 * y10 - 531 * y11 + c14 / c12;
    double c15 = y13 / y15 - y13 / 0.52;
    double c16 = 1.104 - 0.72 * y15;
    double c17 = y9 + x[5];

    g[1] = 0.28 / 0.72 * y5 - y4;
    g[2] = x[3] - 1.5 * x[2];
    g[3] = 3496 * y2 / c12 - 21;
    g[4] = 110.6 + y1 - 62_212 / c17;
    g[5] = 213.1 - y1;
    g[6] = y1 - 405.23;
    g[7] = 17.505 - y2;
    g[8] = y2 - 1053.6667;
    g[9] = 11.275 - y3;
    g[10] = y3 - 35.03;
    g[11] = 214.228 - y4;
    g[12] = y4 - 665.585;
    g[13] = 7.458 - y5;
    g[14] = y5 - 584.463;
    g[15] = 0.961 - y6;
    g[16] = y6 - 265.916;
    g[17] = 1.612 - y7;
    g[18] = y7 - 7.046;
    g[19] = 0.146 - y8;
    g[20] = y8 - 0.222;
    g[21] = 107.99 - y9;
    g[22] = y9 - 273.366;
    g[23] = 922.693 - y10;
    g[24] = y10 - 1286.105;
    g[25] = 926.832 - y11;
    g[26] = y11 - 1444.046;
    g[27] = 18.766 - y12;
    g[28] = y12 - 537.141;
    g[29] = 1072.163 - y13;
    g[30] = y13 - 3247.039;
    g[31] = 8961.448 - y14;
    g[32] = y14 - 26844.086;
    g[33] = 0.063 - y15;
    g[34] = y15 - 0.386;
    g[35] = 71084.33 - y16;
    g[36] = y16 - 140_000;
    g[37] = 2_802_713 - y17;
    g[38] = y17 - 12_146_108;
    return 0.000117 * y14
        + 0.1365
        + 0.00002358 * y13
        + 0.000001502 * y16
        + 0.0321 * y12
        + 0.004324 * y5
        + 0.0001 * c15 / c16
        + 37.48 * y2 / c12
        - 0.0000005843 * y17;
  }
}
