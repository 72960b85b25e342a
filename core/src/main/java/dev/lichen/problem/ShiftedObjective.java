package dev.lichen.problem;

import dev.lichen.error.InputException;
import dev.lichen.internal.core.markers.LeavesArgumentAlone;
import dev.lichen.internal.core.text.Numbers;
import java.util.stream.IntStream;

/** f(x - offset). */
final class ShiftedObjective implements Objective, LeavesArgumentAlone {
  private final Objective inner;
  private final double[] offset;
  private final double[] z;

  ShiftedObjective(Objective inner, double[] offset) {
    this.inner = inner;
    this.offset = offset;
    this.z = new double[offset.length];
  }

  /** An offset that differs in each coordinate and needs no random numbers. */
  static double[] offset(Bounds bounds, double fraction) {
    if (!(Math.abs(fraction) <= 1)) {
      throw new InputException(
          "the shift is a fraction of the box, from -1 to 1, not " + Numbers.exact(fraction));
    }
    double goldenRatio = 0.6180339887498949;
    return IntStream.range(0, bounds.dimension())
        .mapToDouble(d -> fraction * bounds.width(d) * (2 * (goldenRatio * (d + 1) % 1) - 1))
        .toArray();
  }

  @Override
  public double value(double[] x) {
    return inner.value(subtracted(x));
  }

  @Override
  public double violation(double[] x) {
    return inner.violation(subtracted(x));
  }

  @Override
  public void constraints(double[] x, Constraints.Collector into) {
    inner.constraints(subtracted(x), into);
  }

  @Override
  public void close() {
    inner.close();
  }

  private double[] subtracted(double[] x) {
    for (int d = 0; d < z.length; d++) {
      z[d] = x[d] - offset[d];
    }
    return z;
  }

  @Override
  public void skip() {
    inner.skip();
  }
}
