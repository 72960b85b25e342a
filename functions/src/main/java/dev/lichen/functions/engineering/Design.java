package dev.lichen.functions.engineering;

import dev.lichen.problem.Constraints;
import dev.lichen.problem.Objective;

/** A design problem's formulas. */
@FunctionalInterface
interface Design {
  /** Returns the cost of {@code x}, and fills {@code g} with the constraints, each met if g ≤ 0. */
  double evaluate(double[] x, double[] g);

  /** Returns the objective for one run. */
  default Objective open(int constraints) {
    double[] g = new double[constraints];
    return new Objective() {
      @Override
      public double value(double[] x) {
        return evaluate(x, g);
      }

      @Override
      public void constraints(double[] x, Constraints.Collector into) {
        for (double constraint : g) {
          into.inequality(constraint);
        }
      }
    };
  }
}
