package dev.lichen.internal.core.engine;

import dev.lichen.internal.core.text.Numbers;
import dev.lichen.internal.core.variables.PointText;
import dev.lichen.problem.Bounds;
import dev.lichen.run.Solution;

/** The one implementation of {@link Solution}. */
final class EvaluatedSolution implements Solution {
  private final Bounds box;
  private final double[] x;
  private final double value;
  private final double violation;

  EvaluatedSolution(Bounds box, double[] x, double value, double violation) {
    this.box = box;
    this.x = x;
    this.value = value;
    this.violation = violation;
  }

  @Override
  public double[] x() {
    return x.clone();
  }

  @Override
  public double value() {
    return value;
  }

  @Override
  public double violation() {
    return violation;
  }

  @Override
  public String toString() {
    return Numbers.exact(value) + " at " + PointText.of(box, x);
  }
}
