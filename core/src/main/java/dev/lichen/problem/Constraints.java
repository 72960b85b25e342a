package dev.lichen.problem;

/**
 * The signed values of a problem's constraints at one point, in the problem's order and counted
 * from 0. An inequality g is met if g ≤ 0, and an equality h if |h| is within the {@link
 * #tolerance}.
 */
public interface Constraints {
  /**
   * Takes the values that an {@link Objective} reports: the same kinds, in the same order, at every
   * point.
   */
  interface Collector {
    /** Adds a constraint that is met if g ≤ 0. */
    void inequality(double g);

    /** Adds a constraint that is met if h is 0, within the problem's tolerance. */
    void equality(double h);

    /**
     * Adds to the violation what unlisted constraints are missed by, as a sum of {@link
     * Objective#excess}.
     */
    void violation(double sum);
  }

  /** Returns their number. It is 0 where the objective failed, or gave only its violation. */
  int count();

  /** Returns the text of a constraint, or else {@code g1}, {@code h2} and so on. */
  String name(int j);

  /** Returns g or h. */
  double value(int j);

  /** Returns whether it is an equality. */
  boolean isEquality(int j);

  /** Returns how far from 0 an equality may be. */
  double tolerance();

  /** Returns by how much it is missed; 0 if it is met. */
  double excess(int j);

  /**
   * Returns whether it is met with no room to spare: an equality, or an inequality within 1e-6 of
   * 0.
   */
  boolean isActive(int j);
}
