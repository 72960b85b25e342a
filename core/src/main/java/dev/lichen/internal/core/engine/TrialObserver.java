package dev.lichen.internal.core.engine;

/**
 * Sees each trial on its way to the objective, and may change it. For audits and tests of parts.
 */
public interface TrialObserver {
  /** Gets the trial as a part proposed it. */
  void proposed(double[] trial);

  /** Gets the trial as it is about to be evaluated. */
  void repaired(double[] trial);
}
