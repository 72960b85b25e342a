package dev.lichen.internal.experiments.runner;

import dev.lichen.error.RunException;
import dev.lichen.internal.core.text.Numbers;
import dev.lichen.internal.experiments.series.Attempt;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The runs that failed. The first few are logged as they happen. Threads may share it. */
public final class Failures {
  private static final Logger LOG = LoggerFactory.getLogger(Failures.class);
  private static final int MOST_LOGGED = 5;

  private final Map<String, BitSet> runsOfSeries = new HashMap<>();
  private Attempt.@Nullable Failed first;
  private long count;

  public synchronized void add(Attempt.Failed failure) {
    first = first == null ? failure : first;
    BitSet runs = runsOfSeries.computeIfAbsent(failure.task().series().key(), key -> new BitSet());
    if ((runs.isEmpty() && runsOfSeries.size() <= MOST_LOGGED) || count < MOST_LOGGED) {
      LOG.error("{}", failure);
    }
    runs.set(failure.task().run());
    count++;
  }

  synchronized BitSet numbers(String key) {
    return (BitSet) runsOfSeries.getOrDefault(key, new BitSet()).clone();
  }

  public synchronized boolean isEmpty() {
    return count == 0;
  }

  /** Throws if any run failed, with {@code advice} after the count. */
  public synchronized void throwIfAny(String advice) {
    if (first != null) {
      throw new RunException(
          Numbers.grouped(count)
              + (count == 1 ? " run" : " runs")
              + " failed"
              + (LOG.isErrorEnabled() ? ", as shown above. " : ", such as this: " + first + "\n")
              + advice,
          first.cause());
    }
  }
}
