package dev.lichen.run;

import java.util.Locale;

/** The stopping criterion that ended a run. */
public enum Ending {
  /** It used all its evaluations. */
  BUDGET,
  /** It reached its target. */
  TARGET,
  /** Its best point did not improve for the evaluations allowed. */
  STALL,
  /** Its time was up. Such a run does not replay. */
  TIME,
  /** A listener, an interrupt or its caller stopped it. It is unfinished. */
  STOPPED,
  /** A part or the objective failed. It is unfinished. */
  FAILED;

  /** Returns whether the run came to one of its own limits. */
  public boolean isFinished() {
    return this != STOPPED && this != FAILED;
  }

  /** Returns the word that the command line prints. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
