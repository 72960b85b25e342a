package dev.lichen.internal.cli;

import com.google.common.collect.ImmutableMap;
import dev.lichen.error.RunException;
import dev.lichen.internal.analysis.statistics.Summary;
import dev.lichen.internal.core.evaluation.Answer;
import dev.lichen.internal.core.evaluation.Evaluator;
import dev.lichen.internal.core.evaluation.WorkerObjective;
import dev.lichen.internal.experiments.series.Series;
import dev.lichen.internal.experiments.series.Task;
import dev.lichen.math.Rng;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Fresh values of a run's best point. Its best value was the luckiest of many, and these are not.
 *
 * @param count the repeats that gave a number
 * @param failure what ended the repeats early
 */
record Reevaluation(
    int count, double mean, double std, int feasible, Optional<RunException> failure) {

  static final int MOST = 1_000_000;

  static Reevaluation of(Task task, double[] x, int count) {
    Series series = task.series();
    // The run's own noise comes from stream 0.
    long seed = Rng.derive(Rng.derive(series.identity().seed(), task.run()), 1);
    List<Answer> answers = new ArrayList<>();
    try (Evaluator evaluator =
        Evaluator.of(series.problem().problem(), seed, 1, series.budget().tolerant())) {
      while (answers.size() < count) {
        answers.add(evaluator.begin(x, answer -> {}).get());
      }
      return of(answers, Optional.empty());
    } catch (RunException e) {
      return of(
          WorkerObjective.spoilsEarlierAnswers(e) ? List.of() : answers,
          Optional.of(new RunException("while its best point was repeated, " + e.getMessage(), e)));
    }
  }

  private static Reevaluation of(List<Answer> answers, Optional<RunException> failure) {
    List<Answer> numbers = answers.stream().filter(one -> !Double.isNaN(one.value())).toList();
    Summary summary =
        Summary.of(
            numbers.isEmpty()
                ? new double[] {Double.NaN}
                : numbers.stream().mapToDouble(Answer::value).toArray());
    return new Reevaluation(
        numbers.size(),
        summary.mean(),
        summary.std(),
        (int) numbers.stream().filter(one -> one.violation() <= 0).count(),
        failure);
  }

  double feasibleShare() {
    return (double) feasible / count;
  }

  Map<String, Object> figures() {
    return ImmutableMap.of("count", count, "mean", mean, "std", std, "feasible", feasibleShare());
  }

  String feasibleOfAll() {
    return feasible + " of " + count;
  }
}
