package dev.lichen.internal.experiments.tuning;

import dev.lichen.internal.experiments.runner.Progress;
import dev.lichen.internal.experiments.runner.StoreUpdater;
import dev.lichen.internal.experiments.series.Task;
import dev.lichen.internal.experiments.store.Store;
import dev.lichen.internal.experiments.store.StoredRun;
import dev.lichen.internal.experiments.tuning.Configuration.Instance;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * Runs instances, and keeps the account. A stored run counts like a new one, so a resumed tuning
 * takes the same course.
 */
final class TuningRuns {
  private final StoreUpdater updater;
  private final Progress progress;
  private final double floor;
  private long used;

  private record Due(Configuration configuration, Instance instance) {
    Task task() {
      return configuration.task(instance);
    }
  }

  TuningRuns(StoreUpdater updater, Progress progress, double floor) {
    this.updater = updater;
    this.progress = progress;
    this.floor = floor;
  }

  long used() {
    return used;
  }

  static long cost(List<Configuration> configurations, List<Instance> instances) {
    return due(configurations, instances).size();
  }

  void run(List<Configuration> configurations, List<Instance> instances) {
    Store store = updater.store();
    List<Due> due = due(configurations, instances);
    List<Task> tasks = due.stream().map(Due::task).toList();
    updater.declare(tasks.stream().map(Task::series).toList());
    List<Task> missing = new ArrayList<>();
    for (Task task : tasks) {
      if (store.numbers(task.series().key()).get(task.run())) {
        progress.step();
      } else {
        missing.add(task);
      }
    }
    used += due.size();
    updater.compute(missing.iterator(), progress);
    for (Due one : due) {
      Optional<StoredRun> stored = store.find(one.task().series().key(), one.instance().run());
      one.configuration().record(one.instance(), stored.map(StoredRun::result), floor);
    }
  }

  private static List<Due> due(List<Configuration> configurations, List<Instance> instances) {
    return configurations.stream()
        .flatMap(c -> instances.stream().filter(i -> !c.hasRun(i)).map(i -> new Due(c, i)))
        .toList();
  }
}
