package dev.lichen.baselines;

import dev.lichen.math.Rng;
import java.util.Arrays;
import org.hipparchus.exception.MathRuntimeException;
import org.hipparchus.linear.Array2DRowRealMatrix;
import org.hipparchus.linear.EigenDecompositionSymmetric;

/** CMA-ES's matrix C, with its axes and their lengths as of the last {@link #decompose}. */
final class Covariance {
  private static final double WORST_CONDITION = 1e14;

  // Row i has i + 1 entries.
  private final double[][] lower;
  private final double[][] axes;
  private final double[] lengths;

  Covariance(int dimension) {
    lower = new double[dimension][];
    axes = new double[dimension][dimension];
    lengths = new double[dimension];
    for (int i = 0; i < dimension; i++) {
      lower[i] = new double[i + 1];
      lower[i][i] = 1;
      axes[i][i] = 1;
      lengths[i] = 1;
    }
  }

  /** Draws from N(0, C). */
  void sample(Rng random, double[] into) {
    Arrays.fill(into, 0);
    for (int i = 0; i < axes.length; i++) {
      Vectors.add(into, lengths[i] * random.gaussian(), axes[i]);
    }
  }

  /** Adds {@code factor * C^(-1/2) y} to {@code sum}. */
  void addWhitened(double[] sum, double factor, double[] y) {
    for (int i = 0; i < axes.length; i++) {
      Vectors.add(sum, factor * Vectors.dot(axes[i], y) / lengths[i], axes[i]);
    }
  }

  /** Returns the squared length of {@code C^(-1/2) y}. */
  double whitenedSquare(double[] y) {
    double sum = 0;
    for (int i = 0; i < axes.length; i++) {
      double z = Vectors.dot(axes[i], y) / lengths[i];
      sum += z * z;
    }
    return sum;
  }

  void scale(double factor) {
    for (double[] row : lower) {
      Vectors.scale(row, factor);
    }
  }

  /** Adds {@code weight * y y^T}. */
  void addOuter(double weight, double[] y) {
    for (int i = 0; i < lower.length; i++) {
      Vectors.add(lower[i], weight * y[i], y);
    }
  }

  double deviation(int d) {
    return Math.sqrt(lower[d][d]);
  }

  double longestAxis() {
    return lengths[0];
  }

  /** Brings the axes up to date, or returns false if the matrix has degenerated. */
  boolean decompose() {
    int n = lower.length;
    double[][] full = new double[n][n];
    for (int i = 0; i < n; i++) {
      for (int j = 0; j <= i; j++) {
        full[i][j] = lower[i][j];
        full[j][i] = lower[i][j];
      }
    }
    EigenDecompositionSymmetric eigen;
    try {
      eigen = new EigenDecompositionSymmetric(new Array2DRowRealMatrix(full, false));
    } catch (MathRuntimeException didNotConverge) {
      return false;
    }
    // The eigenvalues come largest first. NaN fails the test too.
    boolean sound = eigen.getEigenvalue(n - 1) * WORST_CONDITION > eigen.getEigenvalue(0);
    for (int i = 0; sound && i < n; i++) {
      lengths[i] = Math.sqrt(eigen.getEigenvalue(i));
      axes[i] = eigen.getEigenvector(i).toArray();
    }
    return sound;
  }
}
