package dev.lichen.baselines;

import java.util.Arrays;

/**
 * Coordinates along a distribution's axes, in its standard deviations.
 *
 * @param units of each variable
 * @param axes orthonormal rows; none for the variables' own axes
 * @param lengths the standard deviation along each axis, in units
 */
record Frame(double[] units, double[][] axes, double[] lengths) {
  double[] coordinates(double[] step) {
    double[] y = new double[step.length], z = new double[step.length];
    Arrays.setAll(y, d -> units[d] > 0 ? step[d] / units[d] : 0);
    Arrays.setAll(z, i -> (axes.length == 0 ? y[i] : Vectors.dot(axes[i], y, 0)) / lengths[i]);
    return z;
  }

  double[] step(double[] z) {
    double[] y = new double[z.length];
    for (int i = 0; i < z.length; i++) {
      if (axes.length == 0) {
        y[i] = lengths[i] * z[i];
      } else {
        Vectors.add(y, lengths[i] * z[i], axes[i]);
      }
    }
    Arrays.setAll(y, d -> y[d] * units[d]);
    return y;
  }
}
