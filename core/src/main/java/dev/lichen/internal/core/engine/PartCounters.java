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

  PartCounters(Supplier<String> part) {
    this.part = part;
  }

  void add(long evaluations, long successes, double gain) {
    byPart.merge(
        part.get(),
        new Snapshot.Tally(evaluations, successes, gain),
        (a, b) ->
            new Snapshot.Tally(
                a.evaluations() + b.evaluations(),
                a.successes() + b.successes(),
                a.gain() + b.gain()));
  }

  Map<String, Snapshot.Tally> soFar() {
    return ImmutableMap.copyOf(byPart);
  }
}
