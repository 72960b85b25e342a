package dev.lichen.baselines;

import static dev.lichen.internal.core.arithmetic.KernelSelector.kernels;

import dev.lichen.internal.core.arithmetic.Kernels;
import dev.lichen.internal.core.arithmetic.Rows;
import java.util.Arrays;

/**
 * A symmetric matrix as Q T Q^T, where T has only a diagonal and its neighbours, by Householder's
 * reflections.
 */
final class Tridiagonal {
  final double[] diagonal;

  /** Entry i joins i and i + 1. The last is 0. */
  final double[] beside;

  final Rows q;

  private final int n;
  private final Rows matrix;
  // That of reflection k is 0 up to entry k.
  private final double[][] normals;
  private final double[] work;

  Tridiagonal(int n) {
    this.n = n;
    diagonal = new double[n];
    beside = new double[n];
    q = new Rows(n, n);
    matrix = new Rows(n, n);
    normals = new double[n][Kernels.padded(n)];
    work = new double[Kernels.padded(n)];
  }

  /** Reduces the matrix with this lower triangle. */
  void reduce(double[][] lower) {
    for (int i = 0; i < n; i++) {
      for (int j = 0; j <= i; j++) {
        matrix.set(i, j, lower[i][j]);
        matrix.set(j, i, lower[i][j]);
      }
    }
    for (int k = 0; k < n; k++) {
      diagonal[k] = matrix.get(k, k);
      beside[k] = k < n - 1 ? clearRow(k) : 0;
    }
    multiplyReflections();
  }

  /** Reflects row k onto the entry beside the diagonal, and returns that. */
  private double clearRow(int k) {
    double[] h = normals[k];
    for (int j = k + 1; j < n; j++) {
      h[j] = matrix.get(k, j);
    }
    double length = Math.sqrt(Vectors.dot(h, h, k + 1));
    double image = h[k + 1] > 0 ? -length : length;
    if (image != 0) {
      h[k + 1] -= image;
      reflect(h, -1 / (image * h[k + 1]), k + 1);
    }
    return image;
  }

  /** Replaces the block A from an index on by H A H, where H = I - scale h h^T. */
  private void reflect(double[] h, double scale, int from) {
    double[] p = work;
    kernels().multiplySymmetric(matrix, h, p, from);
    Arrays.fill(p, 0, from, 0);
    Vectors.scale(p, scale);
    Vectors.add(p, -Vectors.dot(h, p, from) * (scale / 2), h);
    kernels().subtractOuters(matrix, h, p, from);
  }

  // From the last to the first, so that each touches only the block that it acts on.
  private void multiplyReflections() {
    q.makeIdentity();
    for (int k = n - 1; k > 0; k--) {
      double[] h = normals[k - 1];
      if (h[k] != 0) {
        kernels().combine(q, h, null, 1 / (beside[k - 1] * h[k]), 0, work, work.length);
        work[k] = 1 / beside[k - 1];
        kernels().addOuter(q, h, work, k);
      }
    }
  }
}
