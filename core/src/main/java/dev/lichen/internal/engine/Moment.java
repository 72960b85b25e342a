package dev.lichen.internal.engine;

import dev.lichen.run.Snapshot;
import dev.lichen.run.Solution;
import java.util.List;

/** The one implementation of {@link Snapshot}. */
record Moment(RunState run, Ledger ledger) implements Snapshot {
  @Override
  public long generation() {
    return run.generation();
  }

  @Override
  public long evaluations() {
    return run.evaluations();
  }

  @Override
  public Solution best() {
    return ledger.best();
  }

  @Override
  public List<Solution> population() {
    return run.solutions();
  }
}
