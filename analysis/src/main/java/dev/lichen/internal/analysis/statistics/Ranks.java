package dev.lichen.internal.analysis.statistics;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Ranks from 1, in which equal values share the mean of their places. */
public final class Ranks {
  private Ranks() {}

  /** Returns the rank of each value, in the order of the values. */
  public static <T extends Comparable<T>> double[] of(List<T> values) {
    List<Integer> order =
        IntStream.range(0, values.size())
            .boxed()
            .sorted(Comparator.comparing(values::get))
            .toList();
    double[] ranks = new double[values.size()];
    int first = 0;
    while (first < ranks.length) {
      T value = values.get(order.get(first));
      int end = first + 1;
      while (end < ranks.length && values.get(order.get(end)).compareTo(value) == 0) {
        end++;
      }
      for (int index : order.subList(first, end)) {
        ranks[index] = (first + 1 + end) / 2.0;
      }
      first = end;
    }
    return ranks;
  }

  /** Ranks two samples together; the first one's ranks come first. */
  static <T extends Comparable<T>> double[] pooled(List<T> first, List<T> second) {
    return of(Stream.concat(first.stream(), second.stream()).toList());
  }
}
