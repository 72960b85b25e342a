package dev.lichen.internal.analysis.statistics;

import java.util.Arrays;
import org.apache.commons.statistics.descriptive.Mean;
import org.apache.commons.statistics.descriptive.StandardDeviation;

/**
 * A sample in a few numbers. Quartiles are interpolated linearly.
 *
 * @param std with n - 1 in the denominator, so NaN for a single value
 */
public record Summary(
    double best,
    double lowerQuartile,
    double median,
    double upperQuartile,
    double worst,
    double mean,
    double std) {

  /** Summarises one or more values. */
  public static Summary of(double... values) {
    double[] sorted = values.clone();
    Arrays.sort(sorted);
    return new Summary(
        sorted[0],
        quantile(sorted, 0.25),
        quantile(sorted, 0.5),
        quantile(sorted, 0.75),
        sorted[sorted.length - 1],
        Mean.of(sorted).getAsDouble(),
        std(sorted));
  }

  /** Returns the summary of the negated values, with best and worst keeping their roles. */
  public Summary negated() {
    return new Summary(
        0 - best, 0 - lowerQuartile, 0 - median, 0 - upperQuartile, 0 - worst, 0 - mean, std);
  }

  /** Returns the point that lies this share of the way from one value to another. */
  public static double between(double from, double to, double share) {
    return share == 0 || from == to ? from : (1 - share) * from + share * to;
  }

  private static double quantile(double[] sorted, double share) {
    double place = share * (sorted.length - 1);
    int below = (int) place;
    return between(sorted[below], sorted[Math.min(below + 1, sorted.length - 1)], place - below);
  }

  /** Scales by a power of two first, since the squares of values such as 1e-170 underflow. */
  private static double std(double[] values) {
    if (values.length < 2) {
      return Double.NaN;
    }
    int exponent = Math.getExponent(Arrays.stream(values).map(Math::abs).max().orElseThrow());
    double[] scaled = Arrays.stream(values).map(value -> Math.scalb(value, -exponent)).toArray();
    return Math.scalb(StandardDeviation.of(scaled).getAsDouble(), exponent);
  }
}
