package dev.lichen.functions.competition;

import dev.lichen.internal.core.arithmetic.Lanes;
import java.util.stream.IntStream;

/** BBOB's transformations, which break the symmetry and the regularity of its shapes. */
final class BbobStages {
  private BbobStages() {}

  /** The diagonal matrix Lambda^alpha. */
  static Stage conditioning(int dimension, double alpha) {
    return Stage.times(Shapes.ramp(dimension, Math.sqrt(alpha)));
  }

  /** T_asy^beta. */
  static Stage asymmetry(int n, double beta) {
    double[] slopes = IntStream.range(0, n).mapToDouble(i -> beta * i / (n - 1)).toArray();
    Lanes powers = new Lanes(n);
    return (in, out) -> {
      for (int i = 0; i < n; i++) {
        powers.set(i, in[i], 1 + slopes[i] * Math.sqrt(Math.max(0, in[i])));
      }
      System.arraycopy(powers.pow(), 0, out, 0, n);
    };
  }

  /** Büche's tenfold stretch of the first, third, fifth... coordinate where it is positive. */
  static void skew(double[] in, double[] out) {
    for (int i = 0; i < out.length; i++) {
      out[i] = i % 2 == 0 && in[i] > 0 ? 10 * in[i] : in[i];
    }
  }

  /** The plateaus of the step ellipsoid, finer near the optimum. */
  static void terrace(double[] in, double[] out) {
    for (int i = 0; i < out.length; i++) {
      double v = in[i];
      out[i] = Math.abs(v) > 0.5 ? Math.floor(v + 0.5) : Math.floor(10 * v + 0.5) / 10;
    }
  }

  /** Adds a quarter of each coordinate to the next, for Schwefel's function. */
  static void couple(double[] in, double[] out) {
    out[0] = in[0];
    for (int i = 1; i < out.length; i++) {
      out[i] = in[i] + 0.25 * in[i - 1];
    }
  }
}
