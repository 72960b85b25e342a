package dev.lichen.internal.experiments.runner;

import com.google.common.collect.Iterators;
import dev.lichen.internal.experiments.series.Attempt;
import dev.lichen.internal.experiments.series.Journals;
import dev.lichen.internal.experiments.series.Series;
import dev.lichen.internal.experiments.series.Task;
import dev.lichen.internal.experiments.store.Shard;
import dev.lichen.internal.experiments.store.Store;
import dev.lichen.internal.experiments.upgrade.OldRuns;
import dev.lichen.internal.experiments.upgrade.OldSeries;
import dev.lichen.internal.experiments.upgrade.ProgramSeries;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;

/** Computes the runs that a store lacks, and adds each as it ends. */
public final class StoreUpdater {
  private final Store store;
  private final Backend backend;
  private final Progress.Display display;
  private final OldSeries oldSeries;
  private final Failures failures = new Failures();
  private final AtomicLong computed = new AtomicLong();

  public StoreUpdater(Store store, Backend backend, Progress.Display display, OldRuns oldRuns) {
    this.oldSeries = new OldSeries(store, oldRuns);
    this.display = display;
    this.store = store;
    this.backend = backend;
  }

  public Store store() {
    return store;
  }

  public Progress.Display display() {
    return display;
  }

  public Failures failures() {
    return failures;
  }

  /** The number of runs that this updater has added. */
  public long computed() {
    return computed.get();
  }

  /** Makes room for series, and gives them the runs that an earlier Lichen stored for them. */
  public void declare(Collection<Series> wanted) {
    wanted.forEach(series -> store.declare(series.identity()));
    ProgramSeries.carryOver(wanted, store);
    oldSeries.carryOver(
        wanted,
        replays -> {
          try (Progress progress = display.start("replays", replays.size())) {
            compute(replays.iterator(), progress);
          }
        });
  }

  /** Sees to it that each series has the shard's share of its runs from 1 to {@code runs}. */
  public void fill(List<Series> wanted, int runs, Shard shard) {
    Map<String, Series> distinct = new LinkedHashMap<>();
    wanted.forEach(series -> distinct.putIfAbsent(series.key(), series));
    declare(distinct.values());
    List<Iterator<Task>> tasks = new ArrayList<>();
    long total = 0;
    for (Series series : distinct.values()) {
      int index = tasks.size();
      BitSet tried = store.numbers(series.key());
      tried.or(failures.numbers(series.key()));
      BitSet missing = new BitSet();
      IntStream.rangeClosed(1, runs)
          .filter(run -> shard.has(index, run, runs) && !tried.get(run))
          .forEach(missing::set);
      total += missing.cardinality();
      tasks.add(Iterators.transform(missing.stream().iterator(), run -> new Task(series, run)));
    }
    try (Progress progress = display.start("runs", total)) {
      compute(Iterators.concat(tasks.iterator()), progress);
    }
  }

  /**
   * Computes tasks of declared series. What has finished is committed even if the rest is stopped.
   */
  public void compute(Iterator<Task> tasks, Progress progress) {
    Optional<Journals> journals = store.folder().map(Journals::new);
    try {
      backend.compute(
          Iterators.transform(tasks, task -> new Task(task.series(), task.run(), journals)),
          attempt -> {
            if (attempt instanceof Attempt.Finished finished) {
              store.add(attempt.task().series().key(), finished.run());
              computed.incrementAndGet();
            } else {
              Attempt.Failed failure = (Attempt.Failed) attempt;
              failures.add(failure);
              store.addFailure(
                  failure.task().series().key(), failure.task().run(), failure.account());
            }
            progress.step();
          });
    } catch (CancellationException stopped) {
      throw store
          .folder()
          .map(
              folder ->
                  new CancellationException(
                      "stopped. Every finished run is in "
                          + folder
                          + "; the same command goes on from there."))
          .orElse(stopped);
    } finally {
      store.commit();
      journals.ifPresent(kept -> kept.sweep(store));
    }
  }
}
