package dev.lichen.experiments.tuning;

import static java.util.Objects.requireNonNull;

import dev.lichen.experiments.analysis.Scale;
import dev.lichen.experiments.analysis.Standing;
import dev.lichen.experiments.runner.Series;
import dev.lichen.experiments.runner.Task;
import dev.lichen.internal.assembly.ResolvedRecipe;
import dev.lichen.run.Result;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** A recipe in the races, and how it has done so far. */
final class Contender {
  /**
   * One problem, by its place among the training problems, with one run number. All contenders
   * share its seed.
   */
  record Heat(int problem, int run) {}

  private final List<Series> series;
  private final Map<Heat, Standing> standings = new HashMap<>();

  Contender(List<Series> series) {
    this.series = series;
  }

  ResolvedRecipe recipe() {
    return series.get(0).assembly().recipe();
  }

  Task task(Heat heat) {
    return new Task(series.get(heat.problem()), heat.run());
  }

  /** Takes note of a heat's result. A run that failed comes last. */
  void record(Heat heat, Optional<Result> result, double floor) {
    Series run = series.get(heat.problem());
    Scale scale = Scale.of(run.problem().description(), floor);
    standings.put(
        heat,
        result.map(found -> scale.standing(found, run.budget().target())).orElse(Standing.FAILED));
  }

  boolean hasRun(Heat heat) {
    return standings.containsKey(heat);
  }

  int heatsRun() {
    return standings.size();
  }

  Standing standing(Heat heat) {
    return requireNonNull(standings.get(heat));
  }
}
