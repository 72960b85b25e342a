package dev.lichen.internal.experiments.store;

import dev.lichen.error.InputException;
import dev.lichen.internal.core.text.Numbers;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** One of {@code count} equal shares of a study's runs, counted from 1. */
public record Shard(int index, int count) {
  public static final Shard WHOLE = new Shard(1, 1);

  private static final int MOST = 100_000;
  private static final Pattern FORM = Pattern.compile("([^/]+)/([^/]+)");

  public static Shard parse(String text) {
    Matcher parts = FORM.matcher(text);
    if (!parts.matches()) {
      throw new InputException("a shard is written I/N, such as 2/8, not '" + text + "'");
    }
    int count = (int) Numbers.whole("the number of shards", parts.group(2), 1, MOST);
    return new Shard((int) Numbers.whole("the shard's number", parts.group(1), 1, count), count);
  }

  /** Whether this shard computes a run. Runs are dealt out in turn, so slow series are shared. */
  public boolean has(int seriesIndex, int run, int runs) {
    return ((long) seriesIndex * runs + run - 1) % count == index - 1;
  }

  @Override
  public String toString() {
    return index + "/" + count;
  }
}
