package dev.lichen.internal.analysis;

import dev.lichen.internal.analysis.results.Algorithm;
import dev.lichen.internal.analysis.results.Results;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * The share of error targets that an algorithm has reached over time: the empirical distribution of
 * its run times. Every case has the same weight.
 *
 * @param effort evaluations for each dimension, ascending
 */
public record TargetsReached(String algorithm, double[] effort, double[] shares) {
  private static final int TARGETS_PER_DECADE = 5;
  private static final int EFFORTS_PER_DECADE = 20;

  /** Returns the targets, descending from 100 to 1e-8, but for those below the floor. */
  public static double[] targets(double floor) {
    return IntStream.rangeClosed(0, 10 * TARGETS_PER_DECADE)
        .mapToDouble(i -> StrictMath.pow(10, 2 - (double) i / TARGETS_PER_DECADE))
        .filter(target -> target >= floor * (1 - 1e-12))
        .toArray();
  }

  /**
   * Reads the traces of an algorithm's cells, whose optima are known, up to the end of its longest
   * run.
   */
  public static TargetsReached of(Results results, Algorithm algorithm, List<Cell> cells) {
    double most =
        cells.stream()
            .mapToDouble(c -> c.usage().used().getMax() / dimension(c))
            .max()
            .orElseThrow();
    double[] effort =
        DoubleStream.concat(
                IntStream.iterate(0, i -> i + 1)
                    .mapToDouble(i -> StrictMath.pow(10, (double) i / EFFORTS_PER_DECADE))
                    .takeWhile(step -> step < most),
                DoubleStream.of(most))
            .toArray();
    double[] targets = targets(results.options().floor());
    double[] shares = new double[effort.length];
    for (Cell cell : cells) {
      double weight = 1.0 / cells.size() / cell.runs() / targets.length;
      results.forEachRun(
          algorithm,
          cell.problem(),
          run -> {
            int reached = 0;
            for (int i = 0; i < effort.length; i++) {
              long evaluations = (long) (effort[i] * dimension(cell) + 1e-6);
              double value = run.result().trace().valueAt(evaluations);
              while (reached < targets.length && cell.scale().isWithin(value, targets[reached])) {
                reached++;
              }
              shares[i] += weight * reached;
            }
          });
    }
    return new TargetsReached(algorithm.name(), effort, shares);
  }

  private static double dimension(Cell cell) {
    return Math.max(1, cell.problem().dimension());
  }
}
