package dev.lichen.internal.analysis;

import dev.lichen.internal.analysis.results.Algorithm;
import dev.lichen.internal.analysis.results.Results;
import dev.lichen.internal.analysis.statistics.Summary;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The quartiles of a cell's runs over time: of errors or, if the optimum is unknown, of values. A
 * quartile is NaN until enough runs have a feasible point.
 */
public record Convergence(String algorithm, long[] evaluations, List<Summary> quartiles) {
  private static final int STEPS = 60;

  /** Reads the traces of a cell, up to the end of its longest run. */
  public static Convergence of(Results results, Algorithm algorithm, Cell cell) {
    double longest = (double) cell.usage().used().getMax();
    long[] evaluations =
        IntStream.rangeClosed(0, STEPS)
            .mapToLong(step -> Math.max(1, Math.round(longest * step / STEPS)))
            .distinct()
            .toArray();
    Snapshots snapshots = new Snapshots(evaluations);
    results.forEachRun(algorithm, cell.problem(), run -> snapshots.add(run.result().trace()));
    Scale scale = cell.scale();
    boolean upsideDown = scale.maximized() && scale.optimum().isEmpty();
    List<Summary> quartiles =
        IntStream.range(0, evaluations.length)
            .mapToObj(i -> Summary.of(Arrays.stream(snapshots.at(i)).map(scale::error).toArray()))
            .map(summary -> upsideDown ? summary.negated() : summary)
            .toList();
    return new Convergence(algorithm.name(), evaluations, quartiles);
  }
}
