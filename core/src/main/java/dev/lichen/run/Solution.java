package dev.lichen.run;

/** A point as the objective saw it: in its variables' own values, and with its value's own sign. */
public interface Solution {
  /** Returns a copy of the point. */
  double[] x();

  /** Returns the objective's value there. */
  double value();

  /** Returns the total by which it misses the constraints. */
  double violation();
}
