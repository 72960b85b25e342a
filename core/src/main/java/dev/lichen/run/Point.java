package dev.lichen.run;

import dev.lichen.internal.core.evaluation.ConstraintVector;
import dev.lichen.problem.Constraints;

/** A position with its evaluation. Compare two with {@link Run#isBetter}, never by value. */
public interface Point {
  /** Returns the live coordinates. Read them, and never write to them. */
  double[] position();

  /** Returns the value to minimise, negated already if the problem maximises. It may be NaN. */
  double value();

  /** Returns the total by which the constraints are missed; 0 if feasible. */
  double violation();

  /** Returns each constraint's signed value. Like the position, they are live. */
  default Constraints constraints() {
    return ConstraintVector.NONE;
  }
}
