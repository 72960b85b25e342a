package dev.lichen.internal.experiments.tuning;

import static java.util.Objects.requireNonNull;

import dev.lichen.internal.analysis.Scale;
import dev.lichen.internal.analysis.Standing;
import dev.lichen.internal.core.assembly.ResolvedRecipe;
import dev.lichen.internal.experiments.series.Series;
import dev.lichen.internal.experiments.series.Task;
import dev.lichen.run.Result;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/** A recipe in the races, and how it has done so far. */
final class Contender {
  /**
   * One problem, by its ground and its place there, with one run number. All contenders share its
   * seed.
   */
  record Heat(int ground, int problem, int run) {}

  private final ResolvedRecipe recipe;
  private final Function<Heat, Series> entry;
  private final Map<Heat, Task> tasks = new HashMap<>();
  private final Map<Heat, Standing> standings = new HashMap<>();

  Contender(ResolvedRecipe recipe, Function<Heat, Series> entry) {
    this.recipe = recipe;
    this.entry = entry;
  }

  ResolvedRecipe recipe() {
    return recipe;
  }

  Task task(Heat heat) {
    return tasks.computeIfAbsent(heat, due -> new Task(entry.apply(due), due.run()));
  }

  /** Takes note of a heat's result. A run that failed comes last. */
  void record(Heat heat, Optional<Result> result, double floor) {
    Series run = task(heat).series();
    tasks.remove(heat);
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
