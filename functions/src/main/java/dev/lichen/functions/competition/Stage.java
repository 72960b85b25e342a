package dev.lichen.functions.competition;

import static dev.lichen.internal.core.arithmetic.KernelSelector.kernels;

import dev.lichen.problem.Objective;
import java.util.Arrays;

/**
 * One transformation of a point on its way to a shape. One that holds {@code Lanes} serves one run.
 */
@FunctionalInterface
interface Stage {
  /** Writes the image of {@code in} to {@code out}, which is another array. */
  void apply(double[] in, double[] out);

  static Stage minus(double[] origin) {
    return affine(filled(origin.length, 1), Arrays.stream(origin).map(o -> -o).toArray());
  }

  static Stage times(double[] factors) {
    // Adding -0 changes no number, where adding 0 would change -0.
    return affine(factors, filled(factors.length, -0.0));
  }

  static Stage linear(int dimension, double factor, double offset) {
    return affine(filled(dimension, factor), filled(dimension, offset));
  }

  /** Returns the shape of a point that has passed the stages in order. It serves one run. */
  static Objective chain(int dimension, Objective shape, Stage... stages) {
    double[][] buffers = new double[2][dimension];
    return x -> {
      double[] z = x;
      for (int s = 0; s < stages.length; s++) {
        stages[s].apply(z, buffers[s & 1]);
        z = buffers[s & 1];
      }
      return shape.value(z);
    };
  }

  private static Stage affine(double[] factors, double[] offsets) {
    return (in, out) -> kernels().affine(in, factors, offsets, out);
  }

  private static double[] filled(int dimension, double value) {
    double[] all = new double[dimension];
    Arrays.fill(all, value);
    return all;
  }
}
