package dev.lichen.internal.analysis;

import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Makes standings equal that differ only by rounding. The numbers are sorted, and each that is
 * close to the one before it joins that one's tie. So the order of the runs does not matter, and,
 * unlike with rounded digits, no boundary can fall between two neighbours.
 */
public final class Ties {
  /** The share of a number's size within which another is equal to it. */
  public static final double TOLERANCE = 1e-12;

  private Ties() {}

  /** Returns the standings in the same order, each with the least numbers of its tie. */
  public static List<Standing> among(List<Standing> runs) {
    double[] failures = tied(runs, Standing::failure, run -> roundingOf(run.failure()));
    double[] violations = tied(runs, Standing::violation, run -> roundingOf(run.violation()));
    double[] losses = tied(runs, Standing::loss, Standing::rounding);
    double[] evaluations = tied(runs, Standing::evaluations, run -> roundingOf(run.evaluations()));
    return IntStream.range(0, runs.size())
        .mapToObj(
            i ->
                new Standing(
                    failures[i], violations[i], losses[i], evaluations[i], runs.get(i).rounding()))
        .toList();
  }

  /** Finds the ties in several samples taken together, and returns the samples. */
  public static List<List<Standing>> across(List<List<Standing>> samples) {
    Iterator<Standing> pooled = among(samples.stream().flatMap(List::stream).toList()).iterator();
    return samples.stream()
        .map(sample -> Stream.generate(pooled::next).limit(sample.size()).toList())
        .toList();
  }

  static double roundingOf(double size) {
    return Double.isFinite(size) ? TOLERANCE * Math.abs(size) : 0;
  }

  private static double[] tied(
      List<Standing> runs, ToDoubleFunction<Standing> field, ToDoubleFunction<Standing> rounding) {
    double[] numbers = runs.stream().mapToDouble(field).toArray();
    double[] reaches = runs.stream().mapToDouble(rounding).toArray();
    double[] sorted = Arrays.stream(numbers).sorted().distinct().toArray();
    double[] reach = new double[sorted.length];
    int[] places =
        Arrays.stream(numbers).mapToInt(number -> Arrays.binarySearch(sorted, number)).toArray();
    for (int i = 0; i < places.length; i++) {
      reach[places[i]] = Math.max(reach[places[i]], reaches[i]);
    }
    double[] least = sorted.clone();
    for (int i = 1; i < sorted.length; i++) {
      if (sorted[i] - sorted[i - 1] <= Math.max(reach[i], reach[i - 1])) {
        least[i] = least[i - 1];
      }
    }
    return Arrays.stream(places).mapToDouble(place -> least[place]).toArray();
  }
}
