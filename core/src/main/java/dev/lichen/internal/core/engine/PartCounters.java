package dev.lichen.internal.core.engine;

import com.google.common.collect.ImmutableMap;
import dev.lichen.run.Snapshot;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Supplier;

/** Credits each evaluation and success to the part at work. */
final class PartCounters {
  private final Supplier<String> part;
  private final Map<String, Snapshot.Tally> byPart = new LinkedHashMap<>();

  private final Map<Map.Entry<String, SourceLine>, Snapshot.Tally> byLine = new LinkedHashMap<>();
  private final RunHistory history;

  PartCounters(Supplier<String> part, RunHistory history) {
    this.part = part;
    this.history = history;
  }

  void add(long evaluations, long successes, double gain) {
    Snapshot.Tally more = new Snapshot.Tally(evaluations, successes, gain);
    byPart.merge(part.get(), more, PartCounters::sum);
    history
        .line()
        .ifPresent(line -> byLine.merge(Map.entry(part.get(), line), more, PartCounters::sum));
  }

  Map<String, Snapshot.Tally> soFar() {
    return ImmutableMap.copyOf(byPart);
  }

  Map<Map.Entry<String, SourceLine>, Snapshot.Tally> byLine() {
    return ImmutableMap.copyOf(byLine);
  }

  private static Snapshot.Tally sum(Snapshot.Tally a, Snapshot.Tally b) {
    return new Snapshot.Tally(
        a.evaluations() + b.evaluations(), a.successes() + b.successes(), a.gain() + b.gain());
  }
}
