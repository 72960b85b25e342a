package dev.lichen.internal.core.arithmetic;

import java.util.Arrays;

/**
 * A matrix for the {@link Kernels}: its rows in one array, each padded with zeros to whole vectors.
 */
public final class Rows {
  final int count;
  final int stride;
  final double[] entries;
  private final int length;

  public Rows(int count, int length) {
    KernelSelector.expectWork();
    this.count = count;
    this.length = length;
    this.stride = Kernels.padded(length);
    this.entries = new double[count * stride];
  }

  public static Rows of(double[][] rows) {
    Rows packed = new Rows(rows.length, rows[0].length);
    for (int k = 0; k < rows.length; k++) {
      packed.set(k, rows[k]);
    }
    return packed;
  }

  public double get(int row, int column) {
    return entries[row * stride + column];
  }

  public void set(int row, int column, double value) {
    entries[row * stride + column] = value;
  }

  public void set(int row, double[] values) {
    System.arraycopy(values, 0, entries, row * stride, length);
  }

  public void set(int row, Rows source, int itsRow) {
    System.arraycopy(source.entries, itsRow * stride, entries, row * stride, length);
  }

  public void makeIdentity() {
    Arrays.fill(entries, 0);
    for (int i = 0; i < count; i++) {
      set(i, i, 1);
    }
  }

  public void makeTransposeOf(Rows source) {
    for (int i = 0; i < count; i++) {
      for (int j = 0; j < length; j++) {
        set(i, j, source.get(j, i));
      }
    }
  }
}
