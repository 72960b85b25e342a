package dev.lichen.run;

/**
 * Trial vectors for parallel evaluation. They do not depend on each other's values, so that workers
 * can evaluate them at once. A loop makes one, and gives it to {@link Run#carryOut} again and
 * again.
 */
public interface Batch {
  /** Builds a trial, in an array that no other of the batch uses. The run then repairs it. */
  double[] trial(int index);

  /** Returns where the trial came from, which some boundary repairs need. */
  double[] parent(int index);

  /**
   * Selection: passes the trial, as it is now, to {@link Run#evaluate} or the like, and acts on the
   * outcome.
   */
  void settle(int index, double[] trial);

  /**
   * Returns whether settling is a {@linkplain Run#challenge challenge}, on which a crossover acts.
   */
  default boolean challenges() {
    return false;
  }

  /**
   * Returns whether settling draws random numbers. A repair that draws some too then waits its
   * turn.
   */
  default boolean drawsWhileSettling() {
    return false;
  }
}
