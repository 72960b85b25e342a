package dev.lichen.experiments.cli;

import dev.lichen.experiments.runner.Series;
import dev.lichen.experiments.runner.Task;
import dev.lichen.experiments.statistics.Summary;
import dev.lichen.internal.costly.Evaluator;
import dev.lichen.math.Rng;
import java.util.stream.DoubleStream;

/**
 * Fresh values of a run's best point. Its best value was the luckiest of many, and these are not.
 */
record Reevaluation(int count, double mean, double std) {
  static final int MOST = 1_000_000;

  static Reevaluation of(Task task, double[] x, int count) {
    Series series = task.series();
    // The run's own noise comes from stream 0.
    long seed = Rng.derive(Rng.derive(series.identity().seed(), task.run()), 1);
    try (Evaluator evaluator =
        Evaluator.of(series.problem().problem(), seed, 1, series.budget().tolerant())) {
      double[] values =
          DoubleStream.generate(() -> evaluator.begin(x, answer -> {}).get().value())
              .limit(count)
              .filter(value -> !Double.isNaN(value))
              .toArray();
      Summary summary = Summary.of(values.length == 0 ? new double[] {Double.NaN} : values);
      return new Reevaluation(values.length, summary.mean(), summary.std());
    }
  }
}
