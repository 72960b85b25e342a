package dev.lichen.internal.core.evaluation;

import org.jspecify.annotations.Nullable;

/**
 * What the objective said of a point, with its own sign.
 *
 * @param failure why it said nothing; null if it answered
 */
public record Answer(
    double value, double violation, ConstraintVector constraints, @Nullable String failure) {
  public Answer(double value, double violation) {
    this(value, violation, ConstraintVector.NONE, null);
  }

  public Answer(double value, ConstraintVector constraints) {
    this(value, constraints.violation(), constraints, null);
  }

  static Answer failure(String why) {
    return new Answer(Double.NaN, Double.POSITIVE_INFINITY, ConstraintVector.NONE, why);
  }

  public boolean failed() {
    return failure != null;
  }
}
