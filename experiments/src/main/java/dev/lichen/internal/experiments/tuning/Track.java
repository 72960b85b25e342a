package dev.lichen.internal.experiments.tuning;

import dev.lichen.internal.experiments.runner.Progress;
import dev.lichen.internal.experiments.runner.StoreUpdater;
import dev.lichen.internal.experiments.series.Task;
import dev.lichen.internal.experiments.store.Store;
import dev.lichen.internal.experiments.store.StoredRun;
import dev.lichen.internal.experiments.tuning.Contender.Heat;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;

/**
 * Runs heats, and keeps the account. A stored run counts like a new one, so a resumed tuning takes
 * the same course.
 */
final class Track {
  private final StoreUpdater updater;
  private final Progress progress;
  private final double floor;
  private long used;

  Track(StoreUpdater updater, Progress progress, double floor) {
    this.updater = updater;
    this.progress = progress;
    this.floor = floor;
  }

  long used() {
    return used;
  }

  static long cost(List<Contender> contenders, List<Heat> heats) {
    return contenders.stream()
        .flatMap(contender -> heats.stream().filter(heat -> !contender.hasRun(heat)))
        .count();
  }

  void run(List<Contender> contenders, List<Heat> heats) {
    Store store = updater.store();
    List<Task> due = new ArrayList<>();
    forEachDue(contenders, heats, (contender, heat) -> due.add(contender.task(heat)));
    updater.declare(due.stream().map(Task::series).toList());
    List<Task> missing = new ArrayList<>();
    for (Task task : due) {
      if (store.numbers(task.series().key()).get(task.run())) {
        progress.step();
      } else {
        missing.add(task);
      }
    }
    used += cost(contenders, heats);
    updater.compute(missing.iterator(), progress);
    forEachDue(
        contenders,
        heats,
        (contender, heat) ->
            contender.record(
                heat,
                store.find(contender.task(heat).series().key(), heat.run()).map(StoredRun::result),
                floor));
  }

  private static void forEachDue(
      List<Contender> contenders, List<Heat> heats, BiConsumer<Contender, Heat> action) {
    for (Contender contender : contenders) {
      heats.stream()
          .filter(heat -> !contender.hasRun(heat))
          .forEach(heat -> action.accept(contender, heat));
    }
  }
}
