package dev.lichen.internal.core.engine;

import dev.lichen.run.Snapshot;
import java.util.List;
import java.util.Map;

/**
 * A line of equations that has an effect.
 *
 * @param number counted within its definition
 * @param suspects the other lines that feed its trial, and that may depend on where the origin is
 */
public record SourceLine(int number, String text, List<Integer> suspects) {
  /** What each line has done so far, by its part's key and the line. */
  public static Map<Map.Entry<String, SourceLine>, Snapshot.Tally> talliesOf(Snapshot snapshot) {
    PartCounters counters = ((RunSnapshot) snapshot).counters();
    return counters == null ? Map.of() : counters.byLine();
  }
}
