package dev.lichen.baselines;

import java.util.Arrays;

/** Arithmetic on arrays of equal length, in place. */
final class Vectors {
  private Vectors() {}

  /** Of the entries from an index to the end of {@code a}. */
  static double dot(double[] a, double[] b, int from) {
    double sum = 0;
    for (int d = from; d < a.length; d++) {
      sum += a[d] * b[d];
    }
    return sum;
  }

  static double length(double[] vector) {
    return Math.sqrt(dot(vector, vector, 0));
  }

  static boolean areFinite(double[] vector) {
    return Arrays.stream(vector).allMatch(Double::isFinite);
  }

  static void scale(double[] vector, double factor) {
    for (int d = 0; d < vector.length; d++) {
      vector[d] *= factor;
    }
  }

  /** Adds {@code factor * term} to {@code sum}, for as many entries as {@code sum} has. */
  static void add(double[] sum, double factor, double[] term) {
    for (int d = 0; d < sum.length; d++) {
      sum[d] += factor * term[d];
    }
  }
}
