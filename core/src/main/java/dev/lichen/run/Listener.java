package dev.lichen.run;

/** Watches a run, on the run's thread. It changes no bit of what the run finds. */
@FunctionalInterface
public interface Listener {
  /** Is called after the first population and each whole generation. Returns whether to go on. */
  boolean afterGeneration(Snapshot run);
}
