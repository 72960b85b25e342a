package dev.lichen.baselines;

/** The factor L of a positive definite matrix L Lᵀ. Only entries 0 to i of row i count. */
final class Cholesky {
  private Cholesky() {}

  /** Replaces a matrix by its factor, or returns false if it is not positive definite. */
  static boolean factor(double[][] lower) {
    int n = lower.length;
    double[] column = new double[n];
    for (int k = 0; k < n; k++) {
      if (!(lower[k][k] > 0) || Double.isInfinite(lower[k][k])) {
        return false;
      }
      double pivot = Math.sqrt(lower[k][k]);
      lower[k][k] = pivot;
      // Whole rows at a time, which the JIT turns into vector instructions.
      for (int i = k + 1; i < n; i++) {
        double[] row = lower[i];
        double entry = row[k] / pivot;
        row[k] = entry;
        column[i] = entry;
        for (int j = k + 1; j <= i; j++) {
          row[j] -= entry * column[j];
        }
      }
    }
    return true;
  }

  /** Replaces b by L⁻¹ b. */
  static void forward(double[][] factor, double[] b) {
    for (int i = 0; i < factor.length; i++) {
      double rest = b[i];
      for (int j = 0; j < i; j++) {
        rest -= factor[i][j] * b[j];
      }
      b[i] = rest / factor[i][i];
    }
  }

  /** Replaces b by L⁻ᵀ b. */
  static void backward(double[][] factor, double[] b) {
    for (int i = factor.length - 1; i >= 0; i--) {
      double entry = b[i] / factor[i][i];
      b[i] = entry;
      for (int j = 0; j < i; j++) {
        b[j] -= entry * factor[i][j];
      }
    }
  }
}
