package dev.lichen.functions.competition;

import static dev.lichen.internal.core.arithmetic.KernelSelector.kernels;

import dev.lichen.internal.core.arithmetic.Kernels;
import dev.lichen.internal.core.arithmetic.Rows;
import java.util.function.ToDoubleBiFunction;

/** Points from which weighted squared distances are measured, to all of them at once. */
final class Centres {
  private final Rows byCoordinate;
  private final Rows weights;
  private final int count;

  /** The weight is asked for each point's number and each coordinate. */
  Centres(double[][] points, ToDoubleBiFunction<Integer, Integer> weight) {
    count = points.length;
    byCoordinate = new Rows(points[0].length, points.length);
    weights = new Rows(points[0].length, points.length);
    for (int k = 0; k < count; k++) {
      for (int i = 0; i < points[k].length; i++) {
        byCoordinate.set(i, k, points[k][i]);
        weights.set(i, k, weight.applyAsDouble(k, i));
      }
    }
  }

  /** Returns an array for {@link #measure}, which may be longer than the points are many. */
  double[] newDistances() {
    return new double[Kernels.padded(count)];
  }

  void measure(double[] x, double[] distances) {
    kernels().distances(x, byCoordinate, weights, distances);
  }
}
