package dev.lichen.problem;

/** Works out an objective's violation from its constraints. */
final class SummedObjective implements Objective, Constraints.Collector {
  private final Objective inner;
  private final double tolerance;
  private double sum;

  SummedObjective(Objective inner, double tolerance) {
    this.inner = inner;
    this.tolerance = tolerance;
  }

  @Override
  public double value(double[] x) {
    return inner.value(x);
  }

  @Override
  public void constraints(double[] x, Constraints.Collector into) {
    inner.constraints(x, into);
  }

  @Override
  public double violation(double[] x) {
    sum = 0;
    inner.constraints(x, this);
    return sum;
  }

  @Override
  public void violation(double part) {
    inequality(part);
  }

  @Override
  public void inequality(double g) {
    sum += Objective.excess(g);
  }

  @Override
  public void equality(double h) {
    inequality(Math.abs(h) - tolerance);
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
