package dev.lichen.internal.analysis.statistics;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** Holm's step-down correction for a family of tests. */
public final class Holm {
  private Holm() {}

  /** Returns the adjusted p-values, in the order given. */
  public static double[] adjust(double... p) {
    List<Integer> ascending =
        IntStream.range(0, p.length).boxed().sorted(Comparator.comparingDouble(i -> p[i])).toList();
    double[] adjusted = new double[p.length];
    double highest = 0;
    int remaining = p.length;
    for (int index : ascending) {
      highest = Math.max(highest, Math.min(1, remaining * p[index]));
      adjusted[index] = highest;
      remaining--;
    }
    return adjusted;
  }
}
