package dev.lichen.functions.cec2006;

import dev.lichen.problem.Constraints;
import dev.lichen.problem.Objective;

/** One worker's copy of a problem. It keeps the constraints of the last point. */
final class BenchmarkObjective implements Objective {
  private final Formulas formulas;
  private final double[] point;
  private final double[] g;
  private final double[] h;

  BenchmarkObjective(Formulas formulas, int dimension, int inequalities, int equalities) {
    this.formulas = formulas;
    point = new double[dimension + 1];
    g = new double[inequalities + 1];
    h = new double[equalities + 1];
  }

  @Override
  public double value(double[] x) {
    System.arraycopy(x, 0, point, 1, point.length - 1);
    double value = formulas.evaluate(point, g, h);
    // A division by 0, as at the origin of g2, must rank worst and not best.
    return Double.isFinite(value) ? value : Double.NaN;
  }

  @Override
  public void constraints(double[] x, Constraints.Collector into) {
    for (int i = 1; i < g.length; i++) {
      into.inequality(g[i]);
    }
    for (int i = 1; i < h.length; i++) {
      into.equality(h[i]);
    }
  }
}
