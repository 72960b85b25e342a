package dev.lichen.problem;

import java.util.function.ToDoubleFunction;

/** An objective with one more constraint. */
final class ConstrainedObjective implements Objective {
  private final Objective inner;
  private final ToDoubleFunction<double[]> constraint;
  private final double[] argument;

  ConstrainedObjective(Objective inner, ToDoubleFunction<double[]> constraint, int dimension) {
    this.inner = inner;
    this.constraint = constraint;
    this.argument = new double[dimension];
  }

  @Override
  public double value(double[] x) {
    return inner.value(x);
  }

  @Override
  public double violation(double[] x) {
    // Each constraint gets its own copy, since any of them may write to it.
    System.arraycopy(x, 0, argument, 0, argument.length);
    return inner.violation(x) + Objective.excess(constraint.applyAsDouble(argument));
  }

  @Override
  public void close() {
    inner.close();
  }

  @Override
  public void skip() {
    inner.skip();
  }
}
