package dev.lichen.internal.analysis.statistics;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.statistics.distribution.ChiSquaredDistribution;
import org.apache.commons.statistics.distribution.NormalDistribution;

/**
 * Friedman's test with the correction for ties, and its post-hoc tests.
 *
 * @param meanRanks of each treatment; 1 is best
 */
public record Friedman(double[] meanRanks, int blocks, double chiSquared, double p) {
  private static final NormalDistribution NORMAL = NormalDistribution.of(0, 1);

  /** Tests one or more blocks, each with one value for every treatment. */
  public static <T extends Comparable<T>> Friedman of(List<List<T>> blocks) {
    int n = blocks.size();
    int k = blocks.get(0).size();
    double middle = (k + 1) / 2.0;
    double[] sums = new double[k];
    double within = 0;
    for (List<T> block : blocks) {
      double[] ranks = Ranks.of(block);
      for (int j = 0; j < k; j++) {
        sums[j] += ranks[j];
        within += (ranks[j] - middle) * (ranks[j] - middle);
      }
    }
    double[] means = Arrays.stream(sums).map(sum -> sum / n).toArray();
    if (within == 0) {
      return new Friedman(means, n, 0, 1);
    }
    double between = Arrays.stream(sums).map(sum -> (sum - n * middle) * (sum - n * middle)).sum();
    double chiSquared = (k - 1) * between / within;
    return new Friedman(
        means, n, chiSquared, ChiSquaredDistribution.of(k - 1).survivalProbability(chiSquared));
  }

  /** Returns the two-sided p-value for the gap between two treatments, not yet corrected. */
  public double pBetween(int first, int second) {
    return 2 * NORMAL.survivalProbability(Math.abs(meanRanks[first] - meanRanks[second]) / error());
  }

  /** Returns the least gap in mean rank that Nemenyi's test of all pairs finds at this level. */
  public double criticalDifference(double alpha) {
    double low = 0;
    double high = 20;
    while (high - low > 1e-9) {
      double range = (low + high) / 2;
      if (chanceOfRangeBelow(range) < 1 - alpha) {
        low = range;
      } else {
        high = range;
      }
    }
    return high / Math.sqrt(2) * error();
  }

  private double error() {
    return Math.sqrt(meanRanks.length * (meanRanks.length + 1.0) / (6.0 * blocks));
  }

  /** The distribution of the range of k standard normal values, integrated over the smallest. */
  private double chanceOfRangeBelow(double range) {
    int k = meanRanks.length;
    double step = 0.05;
    return IntStream.rangeClosed(-180, 180)
            .mapToDouble(i -> i * step)
            .map(
                z ->
                    k * NORMAL.density(z) * StrictMath.pow(NORMAL.probability(z, z + range), k - 1))
            .sum()
        * step;
  }
}
