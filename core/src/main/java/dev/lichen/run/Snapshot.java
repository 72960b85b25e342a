package dev.lichen.run;

import java.util.List;
import java.util.Map;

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

  /** Returns how many trials so far had left the box. */
  long repairs();

  /**
   * Returns, by key, the mean of the values that each control has given since the last snapshot;
   * NaN if none.
   */
  Map<String, Double> controls();

  /**
   * Returns, by key, what each part has done so far; nothing unless {@link Listener#followsParts}.
   */
  Map<String, Tally> parts();

  /**
   * What a part has done.
   *
   * @param successes how often it moved a member to a better point
   * @param gain by how much its trials improved the best feasible value
   */
  record Tally(long evaluations, long successes, double gain) {}
}
