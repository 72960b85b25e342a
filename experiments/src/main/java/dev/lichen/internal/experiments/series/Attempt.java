package dev.lichen.internal.experiments.series;

import dev.lichen.internal.experiments.store.StoredRun;

/** What became of a task. */
public sealed interface Attempt {
  Task task();

  /** It has a result. */
  record Finished(Task task, StoredRun run) implements Attempt {}

  /** A part or the objective failed. The other runs go on. */
  record Failed(Task task, RuntimeException cause) implements Attempt {
    @Override
    public String toString() {
      return task + " failed: " + account();
    }

    /** Why it failed, and what it had found by then. */
    public String account() {
      return cause.getMessage() + Journals.bestSoFar(cause);
    }
  }
}
