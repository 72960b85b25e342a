package dev.lichen.internal.core.arithmetic;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorSpecies;
import org.jspecify.annotations.Nullable;

/**
 * The kernels on the JDK's Vector API. A vector that holds an unusual number goes to the scalar
 * function.
 *
 * <p>No method here or in its helpers takes or returns a vector: if it were not inlined, the vector
 * would be allocated.
 */
final class VectorKernels extends Kernels {
  static final VectorSpecies<Double> SPECIES =
      DoubleVector.SPECIES_PREFERRED.length() > WIDEST
          ? DoubleVector.SPECIES_512
          : DoubleVector.SPECIES_PREFERRED;

  /** Adding this rounds a number to a whole one, and leaves that in the sum's low bits. */
  static final double ROUNDER = 0x1.8p52;

  private static final int WIDTH = SPECIES.length();
  // A window on this picks the last lanes of a vector.
  private static final double[] STEP = {0, 0, 0, 0, 0, 0, 0, 0, 1, 1, 1, 1, 1, 1, 1, 1};

  @Override
  public void combine(
      Rows rows,
      double[] weights,
      double @Nullable [] origin,
      double factor,
      double offset,
      double[] out,
      int length) {
    int last = out.length - WIDTH;
    if (last < 0) {
      super.combine(rows, weights, origin, factor, offset, out, length);
      return;
    }
    // Four sums at a time hide the delay of an addition. At the end of a row they overlap.
    for (int i = 0; i < length; i += 4 * WIDTH) {
      int a = Math.min(i, last),
          b = Math.min(i + WIDTH, last),
          c = Math.min(i + 2 * WIDTH, last),
          d = Math.min(i + 3 * WIDTH, last);
      DoubleVector sumA = DoubleVector.zero(SPECIES), sumB = sumA, sumC = sumA, sumD = sumA;
      for (int k = 0, row = 0; k < rows.count; k++, row += rows.stride) {
        DoubleVector weight =
            DoubleVector.broadcast(SPECIES, origin == null ? weights[k] : weights[k] - origin[k]);
        sumA = sumA.add(DoubleVector.fromArray(SPECIES, rows.entries, row + a).mul(weight));
        sumB = sumB.add(DoubleVector.fromArray(SPECIES, rows.entries, row + b).mul(weight));
        sumC = sumC.add(DoubleVector.fromArray(SPECIES, rows.entries, row + c).mul(weight));
        sumD = sumD.add(DoubleVector.fromArray(SPECIES, rows.entries, row + d).mul(weight));
      }
      sumA.mul(factor).add(offset).intoArray(out, a);
      sumB.mul(factor).add(offset).intoArray(out, b);
      sumC.mul(factor).add(offset).intoArray(out, c);
      sumD.mul(factor).add(offset).intoArray(out, d);
    }
  }

  @Override
  public void distances(double[] point, Rows centres, Rows weights, double[] out) {
    for (int k = 0; k < out.length; k += WIDTH) {
      DoubleVector sum = DoubleVector.zero(SPECIES);
      for (int i = 0, at = k; i < point.length; i++, at += centres.stride) {
        DoubleVector gap = DoubleVector.fromArray(SPECIES, centres.entries, at).sub(point[i]);
        sum = sum.add(DoubleVector.fromArray(SPECIES, weights.entries, at).mul(gap.mul(gap)));
      }
      sum.intoArray(out, k);
    }
  }

  @Override
  public void affine(double[] in, double[] factors, double[] offsets, double[] out) {
    int last = out.length - WIDTH;
    if (last < 0) {
      super.affine(in, factors, offsets, out);
      return;
    }
    for (int i = 0; i < out.length; i += WIDTH) {
      int at = Math.min(i, last);
      DoubleVector.fromArray(SPECIES, in, at)
          .mul(DoubleVector.fromArray(SPECIES, factors, at))
          .add(DoubleVector.fromArray(SPECIES, offsets, at))
          .intoArray(out, at);
    }
  }

  @Override
  public void addOuter(Rows rows, double[] a, double[] b, int from) {
    for (int j = from / WIDTH * WIDTH; j < rows.count; j += WIDTH) {
      DoubleVector ofB = DoubleVector.fromArray(SPECIES, b, j);
      for (int i = from, at = from * rows.stride + j; i < rows.count; i++, at += rows.stride) {
        DoubleVector.fromArray(SPECIES, rows.entries, at)
            .add(ofB.mul(a[i]))
            .intoArray(rows.entries, at);
      }
    }
  }

  @Override
  public void subtractOuters(Rows rows, double[] a, double[] b, int from) {
    for (int j = from / WIDTH * WIDTH; j < rows.count; j += WIDTH) {
      DoubleVector ofA = DoubleVector.fromArray(SPECIES, a, j),
          ofB = DoubleVector.fromArray(SPECIES, b, j);
      for (int i = from, at = from * rows.stride + j; i < rows.count; i++, at += rows.stride) {
        DoubleVector.fromArray(SPECIES, rows.entries, at)
            .sub(ofB.mul(a[i]).add(ofA.mul(b[i])))
            .intoArray(rows.entries, at);
      }
    }
  }

  @Override
  public void multiplySymmetric(Rows rows, double[] by, double[] out, int from) {
    for (int i = from / WIDTH * WIDTH; i < rows.count; i += WIDTH) {
      DoubleVector before = DoubleVector.zero(SPECIES), rest = before;
      for (int j = from, at = from * rows.stride + i; j < rows.count; j++, at += rows.stride) {
        DoubleVector term = DoubleVector.fromArray(SPECIES, rows.entries, at).mul(by[j]);
        DoubleVector early =
            term.mul(
                DoubleVector.fromArray(
                    SPECIES, STEP, Math.max(0, Math.min(WIDEST, WIDEST + i - j - 1))));
        before = before.add(early);
        rest = rest.add(term.sub(early));
      }
      before.add(rest).intoArray(out, i);
    }
  }

  @Override
  public void rotate(Rows rows, int row, double cosine, double sine) {
    for (int at = row * rows.stride; at < (row + 1) * rows.stride; at += WIDTH) {
      DoubleVector x = DoubleVector.fromArray(SPECIES, rows.entries, at),
          y = DoubleVector.fromArray(SPECIES, rows.entries, at + rows.stride);
      x.mul(cosine).sub(y.mul(sine)).intoArray(rows.entries, at);
      x.mul(sine).add(y.mul(cosine)).intoArray(rows.entries, at + rows.stride);
    }
  }

  @Override
  public boolean areNear(double[] values, int count, double centre, double radius) {
    if (count < WIDTH) {
      return super.areNear(values, count, centre, radius);
    }
    for (int i = 0; i < count; i += WIDTH) {
      if (!DoubleVector.fromArray(SPECIES, values, Math.min(i, count - WIDTH))
          .sub(centre)
          .abs()
          .lt(radius)
          .allTrue()) {
        return false;
      }
    }
    return true;
  }

  @Override
  void sqrt(double[] values, int to) {
    for (int i = 0; i < to; i += WIDTH) {
      DoubleVector.fromArray(SPECIES, values, i).sqrt().intoArray(values, i);
    }
  }

  @Override
  void sin(double[] in, double[] out, int from, int to) {
    for (int i = from; i < to; i += WIDTH) {
      if (!VectorSines.sinAhead(in, 0, out, i)) {
        super.sin(in, out, i, i + WIDTH);
      }
    }
  }

  @Override
  void cos(double[] in, double[] out, int from, int to) {
    for (int i = from; i < to; i += WIDTH) {
      if (!VectorSines.sinAhead(in, 1, out, i)) {
        super.cos(in, out, i, i + WIDTH);
      }
    }
  }

  @Override
  void cosTurns(double[] in, double[] out, int from, int to) {
    for (int i = from; i < to; i += WIDTH) {
      if (!VectorSines.cosTurns(in, out, i)) {
        super.cosTurns(in, out, i, i + WIDTH);
      }
    }
  }

  @Override
  void exp(double[] in, double[] out, int from, int to) {
    for (int i = from; i < to; i += WIDTH) {
      if (!VectorPowers.exp(in, out, i)) {
        super.exp(in, out, i, i + WIDTH);
      }
    }
  }

  @Override
  void log(double[] in, double[] out, int from, int to) {
    for (int i = from; i < to; i += WIDTH) {
      if (!VectorPowers.log(in, out, i)) {
        super.log(in, out, i, i + WIDTH);
      }
    }
  }

  @Override
  void pow(double[] bases, double[] exponents, double[] out, double[] spare, int from, int to) {
    for (int i = from; i < to; i += WIDTH) {
      if (!VectorPowers.log2(bases, exponents, out, spare, i)
          || !VectorPowers.pow(bases, exponents, out, spare, i)) {
        super.pow(bases, exponents, out, spare, i, i + WIDTH);
      }
    }
  }
}
