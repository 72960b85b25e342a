package dev.lichen.internal.experiments.series;

import dev.lichen.error.InputException;
import dev.lichen.error.RunException;
import dev.lichen.internal.core.evaluation.Answer;
import dev.lichen.internal.core.evaluation.Journal;
import dev.lichen.internal.core.evaluation.RecordedAnswers;
import dev.lichen.internal.core.text.Numbers;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;

/** Times a run's first evaluations, and keeps a journal only if they are slow. */
final class AutomaticJournal implements RecordedAnswers, AutoCloseable {
  private static final long SLOW_NANOS = 1_000_000;
  // Loading classes or starting a program makes the first evaluation of anything look slow.
  private static final long WORTH_A_FILE_NANOS = 20_000_000;
  private static final int FEWEST_TO_JUDGE = 16;

  private final Path file;
  private final Task task;
  private final List<Consumer<RecordedAnswers>> unwritten = new ArrayList<>();
  private final boolean resumed;
  private @Nullable Journal journal;
  private RecordedAnswers recorded = RecordedAnswers.NONE;
  private long startedAt;
  private long count;
  private volatile boolean kept = true;

  AutomaticJournal(Path file, Task task, boolean exists) {
    this.file = file;
    this.task = task;
    this.resumed = exists;
  }

  @Override
  public synchronized Optional<Answer> find(long index, double[] x) {
    if (index == 0) {
      startedAt = System.nanoTime();
      if (resumed) {
        carefully(this::open);
      }
    }
    return recorded.find(index, x);
  }

  @Override
  public synchronized void add(long index, double[] x, Answer answer) {
    if (!kept) {
      return;
    }
    long spent = (System.nanoTime() - startedAt) * task.series().workers();
    if (!resumed && ++count >= FEWEST_TO_JUDGE && spent < count * SLOW_NANOS) {
      giveUp();
      return;
    }
    unwritten.add(to -> to.add(index, x, answer));
    if (journal != null || spent >= WORTH_A_FILE_NANOS) {
      carefully(this::write);
    }
  }

  @Override
  public synchronized void discard() {
    if (kept) {
      carefully(recorded::discard);
      close();
    }
  }

  @Override
  public boolean areKept() {
    return kept;
  }

  @Override
  public synchronized void close() {
    kept = false;
    if (journal != null) {
      journal.close();
    }
  }

  private void open() {
    journal = new Journal(file, task.series().inputs().journalOwner());
    recorded = journal.of(task.run());
    if (journal.found() > 0) {
      LoggerFactory.getLogger(AutomaticJournal.class)
          .info(
              "{} goes on from {} answers in its journal", task, Numbers.grouped(journal.found()));
    }
  }

  private void write() {
    if (journal == null) {
      open();
    }
    unwritten.forEach(note -> note.accept(recorded));
    unwritten.clear();
  }

  private void carefully(Runnable step) {
    try {
      step.run();
    } catch (InputException | RunException e) {
      LoggerFactory.getLogger(AutomaticJournal.class)
          .warn("{} goes on without a journal: {}", task, e.getMessage());
      close();
    }
  }

  private void giveUp() {
    close();
    if (journal != null) {
      Journals.delete(file);
    }
  }
}
