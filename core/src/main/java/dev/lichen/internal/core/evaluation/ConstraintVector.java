package dev.lichen.internal.core.evaluation;

import dev.lichen.internal.core.text.Numbers;
import dev.lichen.problem.Constraints;
import dev.lichen.problem.Objective;
import dev.lichen.problem.Problem;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * The one implementation of {@link Constraints}. It is filled again and again, and grows as needed.
 */
public final class ConstraintVector implements Constraints, Constraints.Collector {
  /** For a point with no constraints. It is never filled. */
  public static final ConstraintVector NONE = new ConstraintVector(0);

  private static final double ACTIVE = 1e-6;

  private final double tolerance;
  private final IntFunction<List<String>> naming;
  private List<String> names = List.of();
  private double[] values = {};
  private boolean[] equalities = {};
  private int count;
  private double violation;

  public ConstraintVector(Problem problem) {
    this(problem.equalityTolerance(), problem::constraintNames);
  }

  /** For constraints whose names are not known. */
  public ConstraintVector(double tolerance) {
    this(tolerance, count -> Collections.nCopies(count, ""));
  }

  private ConstraintVector(double tolerance, IntFunction<List<String>> naming) {
    this.tolerance = tolerance;
    this.naming = naming;
  }

  /** Asks an objective for the constraints at the point whose value it has just given. */
  public ConstraintVector fill(Objective objective, double[] x) {
    count = 0;
    violation = 0;
    objective.constraints(x, this);
    return this;
  }

  public void set(ConstraintVector other) {
    makeRoom(other.count);
    count = other.count;
    violation = other.violation;
    System.arraycopy(other.values, 0, values, 0, count);
    System.arraycopy(other.equalities, 0, equalities, 0, count);
  }

  public ConstraintVector copy() {
    ConstraintVector copy = new ConstraintVector(tolerance, naming);
    copy.set(this);
    return copy;
  }

  public void add(double value, boolean isEquality) {
    if (count == values.length) {
      makeRoom(Math.max(4, 2 * count));
    }
    values[count] = value;
    equalities[count] = isEquality;
    violation += excess(count++);
  }

  /** The sum of what was added. */
  public double violation() {
    return violation;
  }

  @Override
  public void violation(double sum) {
    violation += Objective.excess(sum);
  }

  @Override
  public void inequality(double g) {
    add(g, false);
  }

  @Override
  public void equality(double h) {
    add(h, true);
  }

  @Override
  public int count() {
    return count;
  }

  @Override
  public String name(int j) {
    List<String> known = names.size() == count ? names : List.copyOf(naming.apply(count));
    names = known;
    return known.get(j).isEmpty() ? (isEquality(j) ? "h" : "g") + (j + 1) : known.get(j);
  }

  @Override
  public double value(int j) {
    return values[Objects.checkIndex(j, count)];
  }

  @Override
  public boolean isEquality(int j) {
    return equalities[Objects.checkIndex(j, count)];
  }

  @Override
  public double tolerance() {
    return tolerance;
  }

  @Override
  public double excess(int j) {
    return Objective.excess(isEquality(j) ? Math.abs(values[j]) - tolerance : values[j]);
  }

  @Override
  public boolean isActive(int j) {
    return excess(j) == 0 && (equalities[j] || values[j] >= -ACTIVE);
  }

  @Override
  public String toString() {
    return IntStream.range(0, count)
        .mapToObj(j -> name(j) + ": " + Numbers.exact(values[j]))
        .toList()
        .toString();
  }

  private void makeRoom(int size) {
    if (values.length < size) {
      values = Arrays.copyOf(values, size);
      equalities = Arrays.copyOf(equalities, size);
    }
  }
}
