package dev.lichen.problem;

import java.util.function.ToDoubleFunction;

/** An objective with one more constraint. */
final class ConstrainedObjective implements Objective {
  private final Objective inner;
  private final ToDoubleFunction<double[]> constraint;
  private final boolean isEquality;
  private final double[] argument;

  ConstrainedObjective(
      Objective inner, ToDoubleFunction<double[]> constraint, boolean isEquality, int dimension) {
    this.inner = inner;
    this.constraint = constraint;
    this.isEquality = isEquality;
    this.argument = new double[dimension];
  }

  @Override
  public double value(double[] x) {
    return inner.value(x);
  }

  @Override
  public void constraints(double[] x, Constraints.Collector into) {
    // Each constraint gets its own copy, since any of them may write to it.
    System.arraycopy(x, 0, argument, 0, argument.length);
    inner.constraints(x, into);
    double value = constraint.applyAsDouble(argument);
    if (isEquality) {
      into.equality(value);
    } else {
      into.inequality(value);
    }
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
