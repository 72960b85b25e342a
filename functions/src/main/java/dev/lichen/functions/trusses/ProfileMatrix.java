package dev.lichen.functions.trusses;

import java.util.Arrays;

/**
 * A symmetric positive definite matrix, and then its Cholesky factor. Each row is kept from its
 * first entry that is not 0 to the diagonal, since the factor fills in nothing outside that.
 */
final class ProfileMatrix {
  /** A pivot that cancels to less than this share of its diagonal entry is mostly rounding. */
  private static final double SMALLEST_PIVOT = 1e-12;

  private final int[] first;
  // Entry (i, j) is at origin[i] + j.
  private final int[] origin;
  private final double[] entries;
  // Of the factor's diagonal.
  private final double[] reciprocals;

  /** Creates a matrix of zeros, given the first column of each row. */
  ProfileMatrix(int[] first) {
    this.first = first.clone();
    origin = new int[first.length];
    int size = 0;
    for (int i = 0; i < first.length; i++) {
      origin[i] = size - first[i];
      size += i - first[i] + 1;
    }
    entries = new double[size];
    reciprocals = new double[first.length];
  }

  /** Where {@link #add} finds an entry, whose column is at most its row. */
  int place(int row, int column) {
    return origin[row] + column;
  }

  void clear() {
    Arrays.fill(entries, 0);
  }

  void add(int place, double term) {
    entries[place] += term;
  }

  /** Replaces the matrix by its factor. Returns false if it is singular, as far as doubles tell. */
  boolean factorise() {
    for (int i = 0; i < first.length; i++) {
      int row = origin[i];
      for (int j = first[i]; j < i; j++) {
        entries[row + j] = reduced(i, j) * reciprocals[j];
      }
      double pivot = reduced(i, i);
      if (!(pivot > SMALLEST_PIVOT * entries[row + i])) {
        return false;
      }
      reciprocals[i] = 1 / Math.sqrt(pivot);
    }
    return true;
  }

  /** Replaces a right-hand side by the solution, once the matrix is factorised. */
  void solve(double[] b) {
    for (int i = 0; i < first.length; i++) {
      int row = origin[i];
      double sum = b[i];
      for (int j = first[i]; j < i; j++) {
        sum -= entries[row + j] * b[j];
      }
      b[i] = sum * reciprocals[i];
    }
    for (int i = first.length - 1; i >= 0; i--) {
      int row = origin[i];
      double solved = b[i] * reciprocals[i];
      b[i] = solved;
      for (int j = first[i]; j < i; j++) {
        b[j] -= entries[row + j] * solved;
      }
    }
  }

  private double reduced(int i, int j) {
    int row = origin[i];
    int other = origin[j];
    double sum = entries[row + j];
    for (int k = Math.max(first[i], first[j]); k < j; k++) {
      sum -= entries[row + k] * entries[other + k];
    }
    return sum;
  }
}
