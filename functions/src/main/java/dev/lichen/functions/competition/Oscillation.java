package dev.lichen.functions.competition;

import dev.lichen.internal.core.arithmetic.Lanes;

/** BBOB's T_osz: v exp(0.049 (sin(c1 h) + sin(c2 h))), where h = ln |v|. */
final class Oscillation implements Stage {
  // For a positive v, and for a negative one. A branch on the sign could not be predicted.
  private static final double[] C1 = {10, 5.5};
  private static final double[] C2 = {7.9, 3.1};

  private final Lanes sizes;
  private final Lanes angles;
  private final Lanes waves;
  private final double[] single = new double[1];

  Oscillation(int n) {
    sizes = new Lanes(n);
    angles = new Lanes(2 * n);
    waves = new Lanes(n);
  }

  /** Of one number, if n is 1. */
  double of(double v) {
    single[0] = v;
    apply(single, single);
    return single[0];
  }

  @Override
  public void apply(double[] in, double[] out) {
    int n = out.length;
    for (int i = 0; i < n; i++) {
      sizes.set(i, Math.abs(in[i]));
    }
    double[] h = sizes.log();
    for (int i = 0; i < n; i++) {
      int side = (int) (Double.doubleToRawLongBits(in[i]) >>> 63);
      angles.set(i, C1[side] * h[i]);
      angles.set(n + i, C2[side] * h[i]);
    }
    double[] sines = angles.sin();
    for (int i = 0; i < n; i++) {
      waves.set(i, 0.049 * (sines[i] + sines[n + i]));
    }
    double[] factors = waves.exp();
    for (int i = 0; i < n; i++) {
      out[i] = in[i] == 0 || Double.isInfinite(in[i]) ? in[i] : in[i] * factors[i];
    }
  }
}
