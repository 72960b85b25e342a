package dev.lichen.functions.competition;

import static dev.lichen.internal.core.arithmetic.KernelSelector.kernels;

import dev.lichen.internal.core.arithmetic.Rows;

/** A square matrix, held by columns so that a product is their weighted sum. */
record Matrix(double[][] columns, Rows packed) implements Stage {
  Matrix(double[][] columns) {
    this(columns, Rows.of(columns));
  }

  @Override
  public void apply(double[] in, double[] out) {
    kernels().combine(packed, in, out, out.length);
  }

  /** Returns {@code factor M (x - origin) + offset}, which is quicker than three stages. */
  Stage about(double[] origin, double factor, double offset) {
    return (in, out) -> kernels().combine(packed, in, origin, factor, offset, out, out.length);
  }

  /** Returns the one matrix that applies this one and then the linear stage {@code next}. */
  Matrix then(Stage next) {
    double[][] product = new double[columns.length][columns.length];
    for (int j = 0; j < columns.length; j++) {
      next.apply(columns[j], product[j]);
    }
    return new Matrix(product);
  }
}
