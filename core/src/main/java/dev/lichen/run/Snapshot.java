package dev.lichen.run;

import java.util.List;

/** A run between two generations. Read it only during the {@link Listener}'s call. */
public interface Snapshot {
  /** Returns the number of the generation that has ended; 0 for the first population. */
  long generation();

  /** Returns the evaluations used so far. */
  long evaluations();

  /** Returns the best point so far, feasible ones first. */
  Solution best();

  /** Returns copies of the members. */
  List<Solution> population();
}
