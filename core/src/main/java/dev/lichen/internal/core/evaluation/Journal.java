package dev.lichen.internal.core.evaluation;

import com.google.common.collect.ImmutableMap;
import dev.lichen.error.InputException;
import dev.lichen.error.RunException;
import dev.lichen.internal.core.evaluation.JournalFile.Entry;
import dev.lichen.internal.core.evaluation.JournalFile.Kind;
import dev.lichen.internal.core.text.Numbers;
import dev.lichen.math.Rng;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/** A file of the objective's answers, from which a stopped run goes on by replaying them. */
public final class Journal implements AutoCloseable {
  /**
   * What a command's answers depend on.
   *
   * @param inputs those that must be the journal's, by the words that a complaint calls them
   * @param inFormatOne the same, as format 1 spelt them
   * @param tolerant whether a failure counts as NaN
   */
  public record Owner(
      ImmutableMap<String, String> inputs,
      ImmutableMap<String, String> inFormatOne,
      Limits limits,
      boolean tolerant) {
    public boolean wrote(Path journal) throws IOException {
      return JournalFile.isOf(this, journal);
    }
  }

  /** The inputs that may differ from the journal's, as long as no answer would. */
  public record Limits(long evaluations, double timeout) {}

  private final Owner owner;
  private final Map<Integer, RunAnswers> runs = new ConcurrentHashMap<>();
  private final JournalFile file;

  /**
   * Opens a journal, or begins one.
   *
   * @throws InputException if the file is something else, another owner's, or in use
   */
  public Journal(Path path, Owner owner) {
    this.owner = owner;
    file =
        new JournalFile(
            path,
            owner,
            (entry, position) ->
                runs.computeIfAbsent(entry.run(), RunAnswers::new).read(entry, position));
    runs.values().forEach(RunAnswers::forgetUncheckedOutage);
  }

  /** The number of answers that it held when it was opened. */
  public long found() {
    return runs.values().stream().mapToLong(run -> run.answers.count()).sum();
  }

  /** The runs of which it had entries when it was opened, in order. */
  public List<Integer> runs() {
    return runs.keySet().stream().sorted().toList();
  }

  /**
   * Returns a run's part of the journal.
   *
   * @throws InputException if the owner treats failures in a way that would give other answers
   */
  public RunAnswers of(int run) {
    RunAnswers answers = runs.getOrDefault(run, new RunAnswers(run));
    answers.requireSameFailures();
    return answers;
  }

  @Override
  public void close() {
    file.close();
  }

  private static long digest(double[] x) {
    long digest = 0;
    for (double coordinate : x) {
      digest = Rng.derive(digest, Double.doubleToLongBits(coordinate));
    }
    return digest;
  }

  /** The answers of one run. */
  public final class RunAnswers implements RecordedAnswers {
    private final int run;
    private final AnswerTable answers = new AnswerTable();
    private final JournalConstraints constraints = new JournalConstraints();
    // Null if nothing is written yet, or only in format 1.
    private @Nullable Limits limits;
    private double longestTimeout;
    private long askedFor;
    private boolean hasNews;
    private boolean isVoid;
    private boolean isTrusted;
    private @Nullable InputException mismatch;

    private RunAnswers(int run) {
      this.run = run;
    }

    /** Whether its answers may be for other points, since they come from another budget. */
    public boolean mayNotFit() {
      return answers.count() > 0
          && (limits == null || limits.evaluations() != owner.limits().evaluations());
    }

    /** Whether some evaluations have no entry, as those have that a cache answered. */
    public boolean hasGaps() {
      return answers.hasGaps();
    }

    /**
     * Refuses a replay that has stopped in a gap. A killed worker leaves one too, but only within a
     * batch, and a replay checks a whole batch at once.
     */
    public void requireAllReplayed() {
      int unchecked = answers.next(askedFor);
      if (limits != null && unchecked >= 0 && unchecked < owner.limits().evaluations()) {
        throw refusal(
            "with this budget, run %s does not come to its answer at evaluation %s. Give --evaluations %s"
                .formatted(run, Numbers.grouped(unchecked + 1L), limits.evaluations()));
      }
    }

    /** The complaint, if a replay has asked for another point than the journal has. */
    public Optional<InputException> mismatch() {
      return Optional.ofNullable(mismatch);
    }

    @Override
    public Optional<Answer> find(long index, double[] x) {
      askedFor = index + 1;
      if (!answers.has(index)) {
        return Optional.empty();
      }
      if (answers.point(index) != digest(x)) {
        mismatch =
            refusal(
                "run %s has another point at evaluation %s. %s"
                    .formatted(run, Numbers.grouped(index + 1), whyAnotherPoint()));
        throw new RunException(String.valueOf(mismatch.getMessage()));
      }
      return Optional.of(answers.answer(index, file));
    }

    @Override
    public synchronized void add(long index, double[] x, Answer answer) {
      // A worker that was abandoned may still answer.
      if (isVoid) {
        return;
      }
      Limits now = owner.limits();
      if (!now.equals(limits)) {
        file.append(new Entry(run, now.evaluations(), 0, now.timeout(), 0, Kind.LIMITS));
        limits = now;
      }
      List<Entry> entries = JournalConstraints.entries(run, index, answer.constraints());
      Kind kind =
          answer.failed()
              ? Kind.FAILURE
              : entries.isEmpty() ? Kind.ANSWER : Kind.ANSWER_AFTER_CONSTRAINTS;
      entries.add(new Entry(run, index, digest(x), answer.value(), answer.violation(), kind));
      file.append(entries);
      hasNews = true;
    }

    /**
     * Format 1 has no confirmations. Unless there is cause for doubt, no answer is paid for again.
     */
    public synchronized void trustFormatOneIf(BooleanSupplier programSeemsSound) {
      if (limits == null && programSeemsSound.getAsBoolean()) {
        isTrusted = true;
      }
    }

    @Override
    public synchronized boolean areConfirmed() {
      return !hasNews && (isTrusted || answers.areConfirmed());
    }

    @Override
    public synchronized void confirm() {
      if (!areConfirmed()) {
        file.append(new Entry(run, 0, 0, 0, 0, Kind.CONFIRMED));
      }
    }

    @Override
    public synchronized void discard() {
      isVoid = true;
      file.append(new Entry(run, 0, 0, 0, 0, Kind.VOID));
    }

    private void read(Entry entry, long position) {
      switch (entry.kind()) {
        case ANSWER, FAILURE -> answers.put(entry, JournalConstraints.Place.NONE);
        case CONSTRAINTS -> constraints.note(entry, position);
        case ANSWER_AFTER_CONSTRAINTS ->
            constraints.before(entry, position).ifPresent(place -> answers.put(entry, place));
        case LIMITS -> {
          forgetUncheckedOutage();
          limits = new Limits(entry.index(), entry.value());
          longestTimeout = Math.max(entry.value(), answers.count() == 0 ? 0 : longestTimeout);
        }
        case CONFIRMED -> answers.confirm();
        case VOID -> answers.dropUnconfirmed();
      }
    }

    /** Format 1 kept every failure, without asking whether the objective was down. */
    private void forgetUncheckedOutage() {
      if (limits == null) {
        answers.dropLastFailures(Outages.FAILURES_IN_A_ROW);
      }
    }

    private void requireSameFailures() {
      boolean hasFailures = answers.hasFailureBefore(owner.limits().evaluations());
      if (hasFailures && !owner.tolerant()) {
        throw refusal(
            "run %s counted failed evaluations as NaN. Add --on-failure nan".formatted(run));
      }
      // A longer timeout may answer where one failed, and a shorter one fail where one answered.
      double timeout = owner.limits().timeout();
      if (owner.tolerant()
          && limits != null
          && answers.count() > 0
          && (hasFailures ? timeout != longestTimeout : timeout < longestTimeout)) {
        throw refusal(
            "run %s had a timeout of %s s, and with %s s other evaluations could fail. Give --timeout %2$s"
                .formatted(run, Numbers.exact(longestTimeout), Numbers.exact(timeout)));
      }
    }

    private String whyAnotherPoint() {
      if (limits == null) {
        return "Give the --evaluations with which it was written";
      }
      return limits.evaluations() == owner.limits().evaluations()
          ? "A part may not replay: try it with `lichen check`"
          : "This recipe's points depend on the budget. Give --evaluations " + limits.evaluations();
    }

    private InputException refusal(String why) {
      return new InputException(
          "the journal %s does not fit, and is left as it is: %s, or name a new file."
              .formatted(file.path(), why));
    }
  }
}
