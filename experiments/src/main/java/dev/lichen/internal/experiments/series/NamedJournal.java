package dev.lichen.internal.experiments.series;

import dev.lichen.error.RunException;
import dev.lichen.internal.core.engine.RunContext;
import dev.lichen.internal.core.evaluation.Evaluator;
import dev.lichen.internal.core.evaluation.Journal;
import dev.lichen.internal.core.evaluation.RecordedAnswers;
import dev.lichen.internal.core.evaluation.WorkerObjective;
import dev.lichen.internal.experiments.study.BuiltProblem;
import java.nio.file.Path;
import java.util.concurrent.CancellationException;
import org.jspecify.annotations.Nullable;

/** The journal that {@code --journal} names, if any. It is known to fit before anything is paid. */
public final class NamedJournal implements AutoCloseable {
  private static final Evaluator NOBODY =
      (x, done) ->
          () -> {
            throw new NoMoreAnswers();
          };

  /** Ends a replay. It differs from an interruption, which says nothing about the journal. */
  private static final class NoMoreAnswers extends CancellationException {}

  private final @Nullable Journal journal;

  /**
   * Opens a journal for the runs from {@code first} to {@code last}.
   *
   * @throws dev.lichen.error.InputException if it does not fit one of them; it is then unchanged
   */
  public NamedJournal(@Nullable Path file, Series series, int first, int last) {
    Journal opened = file == null ? null : new Journal(file, series.inputs().journalOwner());
    journal = opened;
    try {
      if (opened != null) {
        opened.runs().stream()
            .filter(run -> run >= first && run <= last)
            .forEach(
                run -> {
                  requireSamePoints(opened.of(run), new Task(series, run));
                  opened.of(run).trustFormatOneIf(() -> isSilentUnasked(series.problem()));
                });
      }
    } catch (RuntimeException e) {
      close();
      throw e;
    }
  }

  public long found() {
    return journal == null ? 0 : journal.found();
  }

  public RecordedAnswers of(int run) {
    return journal == null ? RecordedAnswers.NONE : journal.of(run);
  }

  @Override
  public void close() {
    if (journal != null) {
      journal.close();
    }
  }

  /** Starts a program and ends it, with no question, to see whether it prints a number anyway. */
  private static boolean isSilentUnasked(BuiltProblem problem) {
    try {
      if (problem.isProgram()) {
        problem.problem().open(0).close();
      }
      return true;
    } catch (RunException e) {
      return !WorkerObjective.spoilsEarlierAnswers(e);
    }
  }

  private static void requireSamePoints(Journal.RunAnswers answers, Task task) {
    try {
      if (answers.mayNotFit()) {
        // Only a cache leads past the gaps that a cache has left.
        Series series = answers.hasGaps() ? task.series().cached() : task.series();
        new Task(series, task.run()).attempt(RunContext.NONE.with(answers).with(NOBODY));
      }
    } catch (NoMoreAnswers end) {
      answers.requireAllReplayed();
    }
    if (answers.mismatch().isPresent()) {
      throw answers.mismatch().get();
    }
  }
}
