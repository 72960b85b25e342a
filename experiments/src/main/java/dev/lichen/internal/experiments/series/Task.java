package dev.lichen.internal.experiments.series;

import dev.lichen.error.InputException;
import dev.lichen.error.RunException;
import dev.lichen.internal.core.engine.RunContext;
import dev.lichen.internal.experiments.store.StoredRun;
import dev.lichen.run.Result;
import java.util.Optional;
import java.util.concurrent.CancellationException;

/** One run to compute. */
public record Task(Series series, int run, Optional<Journals> journals) {
  public Task(Series series, int run) {
    this(series, run, Optional.empty());
  }

  /** Computes it on this thread. */
  public Attempt attempt() {
    if (journals.isEmpty() || series.isNewEachTime()) {
      return attempt(RunContext.NONE);
    }
    try (AutomaticJournal journal = journals.get().of(this)) {
      return attempt(RunContext.NONE.with(journal));
    } catch (CancellationException stopped) {
      journals.get().tellOfStop(this, stopped);
      throw stopped;
    }
  }

  public Attempt attempt(RunContext context) {
    long start = System.nanoTime();
    try {
      Result result =
          series
              .assembly()
              .prepareFor(
                  context,
                  series.problem().problem(),
                  series.budget(),
                  series.identity().seed(),
                  run)
              .drive(context.withWorkers(series.workers()));
      return new Attempt.Finished(
          this, StoredRun.justNow(run, result, (System.nanoTime() - start) / 1e9));
    } catch (RunException | InputException e) {
      return new Attempt.Failed(this, e);
    }
  }

  @Override
  public String toString() {
    return "run " + run + " of " + series;
  }
}
