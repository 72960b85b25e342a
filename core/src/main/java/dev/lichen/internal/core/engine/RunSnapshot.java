package dev.lichen.internal.core.engine;

import dev.lichen.run.Snapshot;
import dev.lichen.run.Snapshot.Tally;
import dev.lichen.run.Solution;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The one implementation of {@link Snapshot}. */
record RunSnapshot(
    RunState run,
    EvaluationLog log,
    long repairs,
    Map<String, Double> controls,
    @Nullable PartCounters counters)
    implements Snapshot {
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
    return log.best();
  }

  @Override
  public List<Solution> population() {
    return run.solutions();
  }

  @Override
  public Map<String, Tally> parts() {
    return counters == null ? Map.of() : counters.soFar();
  }
}
