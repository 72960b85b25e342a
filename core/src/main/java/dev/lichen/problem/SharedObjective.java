package dev.lichen.problem;

/** Keeps a run from closing an objective that other runs use. */
record SharedObjective(Objective shared) implements Objective {
  @Override
  public double value(double[] x) {
    return shared.value(x);
  }

  @Override
  public double violation(double[] x) {
    return shared.violation(x);
  }

  @Override
  public void constraints(double[] x, Constraints.Collector into) {
    shared.constraints(x, into);
  }
}
