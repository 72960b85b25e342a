package dev.lichen.internal.analysis.statistics;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.statistics.inference.MannWhitneyUTest;
import org.apache.commons.statistics.inference.PValueMethod;

/**
 * The two-sided Mann-Whitney test, by the normal approximation with tie and continuity corrections.
 *
 * @param a12 the chance that a value of the first sample is better than one of the second, ties
 *     counting half
 */
public record MannWhitney(double p, double a12) {
  private static final MannWhitneyUTest TEST =
      MannWhitneyUTest.withDefaults().with(PValueMethod.ASYMPTOTIC);

  /** Compares two samples, neither of them empty. */
  public static <T extends Comparable<T>> MannWhitney of(List<T> first, List<T> second) {
    double[] ranks = Ranks.pooled(first, second);
    MannWhitneyUTest.Result result =
        TEST.test(
            Arrays.copyOf(ranks, first.size()),
            Arrays.copyOfRange(ranks, first.size(), ranks.length));
    double pairs = (double) first.size() * second.size();
    double a12 = (pairs - result.getStatistic()) / pairs;
    // When all values are equal there is no variance to divide by.
    return new MannWhitney(a12 == 0.5 ? 1 : Math.min(1, result.getPValue()), a12);
  }
}
