package dev.lichen.soma;

import dev.lichen.run.Run;

/**
 * Tells a part when a new migration loop has begun. It does not count generations in which SOMA did
 * not run.
 */
final class LoopStart {
  private final Run run;
  private long generation;

  LoopStart(Run run) {
    this.run = run;
  }

  /** Returns true for the first call in each loop. */
  boolean ticked() {
    boolean isNew = generation != run.generation();
    generation = run.generation();
    return isNew;
  }
}
