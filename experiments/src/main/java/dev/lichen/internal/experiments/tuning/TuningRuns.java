package dev.lichen.internal.experiments.tuning;

import dev.lichen.internal.experiments.runner.Progress;
import dev.lichen.internal.experiments.runner.StoreUpdater;
import dev.lichen.internal.experiments.series.Task;
import dev.lichen.internal.experiments.store.Store;
import dev.lichen.internal.experiments.store.StoredRun;
import dev.lichen.internal.experiments.tuning.Configuration.Instance;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;

/**
 * Runs instances, and keeps the account. A stored run counts like a new one, so a resumed tuning
 * takes the same course.
 */
final class TuningRuns {
  private final StoreUpdater updater;
  private final Progress progress;
  private final double floor;
  private long used;

  TuningRuns(StoreUpdater updater, Progress progress, double floor) {
    this.updater = updater;
    this.progress = progress;
    this.floor = floor;
  }

  long used() {
    return used;
  }

  static long cost(List<Configuration> configurations, List<Instance> instances) {
    return configurations.stream()
        .flatMap(
            configuration -> instances.stream().filter(instance -> !configuration.hasRun(instance)))
        .count();
  }

  void run(List<Configuration> configurations, List<Instance> instances) {
    Store store = updater.store();
    List<Task> due = new ArrayList<>();
    forEachDue(
        configurations,
        instances,
        (configuration, instance) -> due.add(configuration.task(instance)));
    updater.declare(due.stream().map(Task::series).toList());
    List<Task> missing = new ArrayList<>();
    for (Task task : due) {
      if (store.numbers(task.series().key()).get(task.run())) {
        progress.step();
      } else {
        missing.add(task);
      }
    }
    used += cost(configurations, instances);
    updater.compute(missing.iterator(), progress);
    forEachDue(
        configurations,
        instances,
        (configuration, instance) ->
            configuration.record(
                instance,
                store
                    .find(configuration.task(instance).series().key(), instance.run())
                    .map(StoredRun::result),
                floor));
  }

  private static void forEachDue(
      List<Configuration> configurations,
      List<Instance> instances,
      BiConsumer<Configuration, Instance> action) {
    for (Configuration configuration : configurations) {
      instances.stream()
          .filter(instance -> !configuration.hasRun(instance))
          .forEach(instance -> action.accept(configuration, instance));
    }
  }
}
