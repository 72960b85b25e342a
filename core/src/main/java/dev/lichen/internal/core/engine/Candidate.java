package dev.lichen.internal.core.engine;

import dev.lichen.internal.core.evaluation.ConstraintVector;
import dev.lichen.problem.Constraints;
import dev.lichen.run.Member;

/** A member of the population, or a point outside it. */
final class Candidate implements Member {
  static final int OUTSIDE = -1;

  final double[] position;

  /** Its first place in the population, which keys its state. */
  final int id;

  int index;
  double value = Double.NaN;
  double violation = Double.POSITIVE_INFINITY;
  ConstraintVector constraints = ConstraintVector.NONE;
  long moves;

  Candidate(double[] position, int id) {
    this.position = position;
    this.id = id;
    this.index = id;
  }

  void become(double[] newPosition, Candidate rating) {
    System.arraycopy(newPosition, 0, position, 0, position.length);
    value = rating.value;
    violation = rating.violation;
    if (constraints != ConstraintVector.NONE) {
      constraints.set(rating.constraints);
    } else if (rating.constraints != ConstraintVector.NONE) {
      constraints = rating.constraints.copy();
    }
    moves++;
  }

  @Override
  public double[] position() {
    return position;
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
  public Constraints constraints() {
    return constraints;
  }

  @Override
  public int index() {
    return index;
  }

  @Override
  public long moves() {
    return moves;
  }
}
