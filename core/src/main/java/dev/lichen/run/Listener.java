package dev.lichen.run;

/** Watches a run, on the run's thread. It changes no bit of what the run finds. */
@FunctionalInterface
public interface Listener {
  /**
   * Is called after the first population and each generation, the last even if it is cut short.
   * Returns whether to go on.
   */
  boolean afterGeneration(Snapshot run);

  /** Returns whether it reads {@link Snapshot#parts}. Following the parts slows a run down. */
  default boolean followsParts() {
    return false;
  }
}
