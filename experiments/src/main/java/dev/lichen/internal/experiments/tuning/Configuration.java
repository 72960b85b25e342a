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
final class Configuration {
  /**
   * One problem, by its training set and its place there, with one run number. All configurations
   * share its seed.
   */
  record Instance(int trainingSet, int problem, int run) {}

  private final ResolvedRecipe recipe;
  private final Function<Instance, Series> entry;
  private final Map<Instance, Task> tasks = new HashMap<>();
  private final Map<Instance, Standing> standings = new HashMap<>();

  Configuration(ResolvedRecipe recipe, Function<Instance, Series> entry) {
    this.recipe = recipe;
    this.entry = entry;
  }

  ResolvedRecipe recipe() {
    return recipe;
  }

  Task task(Instance instance) {
    return tasks.computeIfAbsent(instance, due -> new Task(entry.apply(due), due.run()));
  }

  /** Takes note of an instance's result. A run that failed comes last. */
  void record(Instance instance, Optional<Result> result, double floor) {
    Series run = task(instance).series();
    tasks.remove(instance);
    Scale scale = Scale.of(run.problem().description(), floor);
    standings.put(
        instance,
        result.map(found -> scale.standing(found, run.budget().target())).orElse(Standing.FAILED));
  }

  boolean hasRun(Instance instance) {
    return standings.containsKey(instance);
  }

  int heatsRun() {
    return standings.size();
  }

  Standing standing(Instance instance) {
    return requireNonNull(standings.get(instance));
  }
}
