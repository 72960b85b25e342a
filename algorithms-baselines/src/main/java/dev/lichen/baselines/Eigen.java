package dev.lichen.baselines;

import static dev.lichen.internal.core.arithmetic.KernelSelector.kernels;

import dev.lichen.internal.core.arithmetic.Rows;
import java.util.Arrays;

/**
 * The eigenvalues and eigenvectors of a symmetric matrix, by QL steps with implicit shifts.
 * Published runs depend on the order of its operations, which is that of Hipparchus 4.0.3. That
 * library holds the vectors as columns, so that turning them cannot use vector instructions.
 */
final class Eigen {
  private static final int MOST_STEPS = 30;

  /** Largest first. */
  final double[] values;

  /** One in each row. */
  final Rows vectors;

  private final int n;
  private final Tridiagonal form;
  private final double[] beside;
  private final Rows unsorted;
  private final int[] order;

  Eigen(int n) {
    this.n = n;
    form = new Tridiagonal(n);
    values = form.diagonal;
    beside = form.beside;
    vectors = new Rows(n, n);
    unsorted = new Rows(n, n);
    order = new int[n];
    Arrays.fill(values, 1);
    vectors.makeIdentity();
  }

  /** Decomposes the matrix with this lower triangle, and returns whether that converged. */
  boolean decompose(double[][] lower) {
    form.reduce(lower);
    unsorted.makeTransposeOf(form.q);
    dropNoise();
    for (int top = 0; top < n; top++) {
      for (int steps = 0, end = endOfBlock(top); end > top; steps++, end = endOfBlock(top)) {
        if (steps == MOST_STEPS) {
          return false;
        }
        step(top, end);
      }
    }
    sort();
    return true;
  }

  private void dropNoise() {
    double noise = 0;
    for (int i = 0; i < n; i++) {
      noise = Math.max(noise, Math.max(Math.abs(values[i]), Math.abs(beside[i])));
    }
    noise *= 0x1p-53;
    for (int i = 0; i < n; i++) {
      values[i] = Math.abs(values[i]) <= noise ? 0 : values[i];
      beside[i] = Math.abs(beside[i]) <= noise ? 0 : beside[i];
    }
  }

  /** Returns the first index that is not joined to the next by more than rounding. */
  private int endOfBlock(int top) {
    for (int i = top; i < n - 1; i++) {
      double size = Math.abs(values[i]) + Math.abs(values[i + 1]);
      if (Math.abs(beside[i]) + size == size) {
        return i;
      }
    }
    return n - 1;
  }

  /** Shifts the block by Wilkinson's rule, and chases the bulge from its end to its top. */
  private void step(int top, int end) {
    double slope = (values[top + 1] - values[top]) / (2 * beside[top]);
    double root = Math.sqrt(1 + slope * slope);
    double pivot =
        values[end] - values[top] + beside[top] / (slope < 0 ? slope - root : slope + root);
    double sine = 1, cosine = 1, moved = 0;
    for (int i = end - 1; i >= top; i--) {
      double bulge = sine * beside[i], kept = cosine * beside[i];
      if (Math.abs(bulge) >= Math.abs(pivot)) {
        double cotangent = pivot / bulge, cosecant = Math.sqrt(cotangent * cotangent + 1);
        beside[i + 1] = bulge * cosecant;
        sine = 1 / cosecant;
        cosine = cotangent * sine;
      } else {
        double tangent = bulge / pivot, secant = Math.sqrt(tangent * tangent + 1);
        beside[i + 1] = pivot * secant;
        cosine = 1 / secant;
        sine = tangent * cosine;
      }

      double below = values[i + 1] - moved;
      double turned = (values[i] - below) * sine + 2 * cosine * kept;
      moved = sine * turned;
      values[i + 1] = below + moved;
      pivot = cosine * turned - kept;
      kernels().rotate(unsorted, i, cosine, sine);
    }
    values[top] -= moved;
    beside[top] = pivot;
    beside[end] = 0;
  }

  // By selection, which also fixes the order of equal values.
  private void sort() {
    Arrays.setAll(order, i -> i);
    for (int i = 0; i < n; i++) {
      int largest = i;
      double value = values[i];
      for (int j = i + 1; j < n; j++) {
        if (values[j] > value) {
          largest = j;
          value = values[j];
        }
      }
      values[largest] = values[i];
      values[i] = value;
      vectors.set(i, unsorted, order[largest]);
      order[largest] = order[i];
    }
  }
}
