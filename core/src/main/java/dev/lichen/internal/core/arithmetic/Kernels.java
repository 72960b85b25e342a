package dev.lichen.internal.core.arithmetic;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The inner loops. These scalar ones define the bits, and the vector ones that override them keep
 * the order of every sum and fuse nothing.
 *
 * <p>The functions take entries {@code from} to {@code to} of {@link #padded} arrays, and may
 * compute the padding too. {@link Lanes} is the way to call them.
 */
public class Kernels {
  /** The most numbers in a vector. */
  static final int WIDEST = 8;

  /** Returns the length of an array that holds this many numbers in whole vectors. */
  public static int padded(int count) {
    return (count + WIDEST - 1) / WIDEST * WIDEST;
  }

  /**
   * Sets the first {@code length} entries of {@code out}, or more, to the weighted sum of the rows.
   */
  public final void combine(Rows rows, double[] weights, double[] out, int length) {
    combine(rows, weights, null, 1, 0, out, length);
  }

  /**
   * Likewise, with the weights measured from an origin, and each sum made {@code factor * sum +
   * offset}.
   */
  public void combine(
      Rows rows,
      double[] weights,
      double @Nullable [] origin,
      double factor,
      double offset,
      double[] out,
      int length) {
    // Four sums at a time hide the delay of an addition. Those past the end are overwritten.
    for (int a = 0; a < length; a += 4) {
      int b = Math.min(a + 1, length - 1),
          c = Math.min(a + 2, length - 1),
          d = Math.min(a + 3, length - 1);
      double sumA = 0, sumB = 0, sumC = 0, sumD = 0;
      for (int k = 0, at = a; k < rows.count; k++, at += rows.stride) {
        double weight = origin == null ? weights[k] : weights[k] - origin[k];
        sumA += rows.entries[at] * weight;
        sumB += rows.entries[at + 1] * weight;
        sumC += rows.entries[at + 2] * weight;
        sumD += rows.entries[at + 3] * weight;
      }
      out[d] = sumD * factor + offset;
      out[c] = sumC * factor + offset;
      out[b] = sumB * factor + offset;
      out[a] = sumA * factor + offset;
    }
  }

  /**
   * Fills the padded {@code out} with a point's weighted squared distances from some centres, which
   * are held by coordinate.
   */
  public void distances(double[] point, Rows centres, Rows weights, double[] out) {
    Arrays.fill(out, 0);
    for (int i = 0; i < point.length; i++) {

      for (int k = 0; k < out.length; k++) {
        double gap = point[i] - centres.get(i, k);
        out[k] += weights.get(i, k) * (gap * gap);
      }
    }
  }

  /** Fills {@code out}, which is another array, with {@code in * factors + offsets}. */
  public void affine(double[] in, double[] factors, double[] offsets, double[] out) {
    for (int i = 0; i < out.length; i++) {
      out[i] = in[i] * factors[i] + offsets[i];
    }
  }

  /**
   * Adds {@code a b^T} to the block from an index on. All other entries of b, which is padded, are
   * 0.
   */
  public void addOuter(Rows rows, double[] a, double[] b, int from) {
    for (int i = from; i < rows.count; i++) {
      for (int j = from; j < rows.count; j++) {
        rows.set(i, j, rows.get(i, j) + b[j] * a[i]);
      }
    }
  }

  /** Likewise subtracts {@code a b^T + b a^T}. All other entries of both are 0. */
  public void subtractOuters(Rows rows, double[] a, double[] b, int from) {
    for (int i = from; i < rows.count; i++) {
      for (int j = from; j < rows.count; j++) {
        rows.set(i, j, rows.get(i, j) - (b[j] * a[i] + a[j] * b[i]));
      }
    }
  }

  /**
   * Multiplies the symmetric block from an index on by a vector. The terms before the diagonal and
   * the rest are summed apart. Other entries of {@code out}, which is padded, may change.
   */
  public void multiplySymmetric(Rows rows, double[] by, double[] out, int from) {
    for (int i = from; i < rows.count; i++) {
      double before = 0, rest = 0;
      for (int j = from; j < i; j++) {
        before += rows.get(i, j) * by[j];
      }
      for (int j = i; j < rows.count; j++) {
        rest += rows.get(i, j) * by[j];
      }
      out[i] = before + rest;
    }
  }

  /** Turns a row and the next in their plane. */
  public void rotate(Rows rows, int row, double cosine, double sine) {
    for (int j = 0; j < rows.stride; j++) {
      double x = rows.get(row, j), y = rows.get(row + 1, j);
      rows.set(row, j, x * cosine - y * sine);
      rows.set(row + 1, j, x * sine + y * cosine);
    }
  }

  /** Returns whether each of the first entries is less than the radius from the centre. */
  public boolean areNear(double[] values, int count, double centre, double radius) {
    for (int i = 0; i < count; i++) {
      if (!(Math.abs(values[i] - centre) < radius)) {
        return false;
      }
    }
    return true;
  }

  void sqrt(double[] values, int to) {
    for (int i = 0; i < to; i++) {
      values[i] = Math.sqrt(values[i]);
    }
  }

  void sin(double[] in, double[] out, int from, int to) {
    for (int i = from; i < to; i++) {
      out[i] = Sines.sin(in[i]);
    }
  }

  void cos(double[] in, double[] out, int from, int to) {
    for (int i = from; i < to; i++) {
      out[i] = Sines.cos(in[i]);
    }
  }

  void cosTurns(double[] in, double[] out, int from, int to) {
    for (int i = from; i < to; i++) {
      out[i] = Sines.cosTurns(in[i]);
    }
  }

  void exp(double[] in, double[] out, int from, int to) {
    for (int i = from; i < to; i++) {
      out[i] = StrictMath.exp(in[i]);
    }
  }

  void log(double[] in, double[] out, int from, int to) {
    for (int i = from; i < to; i++) {
      out[i] = StrictMath.log(in[i]);
    }
  }

  void pow(double[] bases, double[] exponents, double[] out, double[] spare, int from, int to) {
    for (int i = from; i < to; i++) {
      out[i] = StrictMath.pow(bases[i], exponents[i]);
    }
  }
}
