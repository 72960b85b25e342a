package dev.lichen.internal.core.evaluation;

import static java.util.Objects.requireNonNull;

import dev.lichen.problem.Objective;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Sends a run's points to the evaluator, unless the recorded answers or the cache have them, and
 * returns the answers in order.
 */
public final class EvaluationQueue implements AutoCloseable {
  /**
   * @param answer null for a point that was met before, and is not in the journal
   */
  private record Waiting(
      long index,
      double[] x,
      AnswerCache.@Nullable Key key,
      boolean replayed,
      @Nullable Supplier<Answer> answer) {}

  private final Evaluator evaluator;
  private final RecordedAnswers recorded;
  private final Outages outages;
  private final Deque<Waiting> queue = new ArrayDeque<>();
  // A failure is noted only once the objective has answered again, so an outage is never replayed.
  private final SortedMap<Long, Runnable> unrecordedFailures = new TreeMap<>();
  private final @Nullable AnswerCache cache;
  private long begun;
  private long cacheHits;

  public EvaluationQueue(Evaluator evaluator, RecordedAnswers recorded, boolean cached) {
    this.cache = cached ? new AnswerCache() : null;
    this.evaluator = evaluator;
    this.recorded = recorded;
    this.outages = new Outages(evaluator);
  }

  /** Takes a point whose answer will be asked for later. */
  public void begin(double[] point) {
    double[] x = point.clone();
    long index = begun++;
    Answer known = recorded.find(index, x).orElse(null);
    AnswerCache.Key key = cache == null ? null : AnswerCache.Key.of(x);
    boolean isRepeat = cache != null && cache.expect(requireNonNull(key));
    Supplier<Answer> answer = known != null ? () -> replay(known) : isRepeat ? null : ask(index, x);
    queue.add(new Waiting(index, x, key, known != null, answer));
  }

  public Answer answer(double[] point) {
    if (queue.isEmpty()) {
      begin(point);
    }
    Waiting next = queue.remove();
    if (!Arrays.equals(next.x(), point)) {
      throw new IllegalStateException("a trial of a batch was changed before it was settled");
    }
    Answer answer = answerTo(next);
    if (cache != null) {
      cache.put(requireNonNull(next.key()), answer);
    }
    return answer;
  }

  public long cacheHits() {
    return cacheHits;
  }

  // An answer from the cache is no sign that the objective is up, so neither the journal nor the
  // search for outages hears of it.
  private Answer answerTo(Waiting next) {
    Supplier<Answer> awaited = next.answer();
    if (awaited == null) {
      Optional<Answer> repeated = requireNonNull(cache).find(requireNonNull(next.key()));
      if (repeated.isPresent()) {
        cacheHits++;
        return repeated.get();
      }
      awaited = ask(next.index(), next.x());
    }
    Answer answer = awaited.get();
    String failure = answer.failure();
    if (failure == null) {
      outages.noteAnswer(next.x());
    } else if (!next.replayed() && outages.noteFailure(failure)) {
      outages.check();
      recordFailuresBefore(next.index() + 1);
    }
    return answer;
  }

  /** The objective, once there is nothing more to do than to call it. */
  public Optional<Objective> plain() {
    return recorded.areKept() || cache != null ? Optional.empty() : evaluator.plain();
  }

  /**
   * Makes sure that a run that has come to its end can be trusted. A program's surplus answer may
   * show only when it ends, so one that was killed with the run, or not started, is asked once.
   */
  public void finish() {
    evaluator.close();
    if (outages.endsWithFailures()) {
      outages.check();
    } else if (!evaluator.endedCleanly() && (recorded.areConfirmed() || !outages.answersAgain(1))) {
      return;
    }
    recordFailuresBefore(begun - queue.size());
    recorded.confirm();
  }

  @Override
  public void close() {
    try {
      evaluator.close();
    } finally {
      if (cache != null) {
        cache.close();
      }
      if (evaluator.hasSpoiltAnswers()) {
        recorded.discard();
      }
    }
  }

  private Supplier<Answer> ask(long index, double[] x) {
    return evaluator.begin(x, answer -> note(index, x, answer));
  }

  private Answer replay(Answer known) {
    evaluator.skip(known);
    return known;
  }

  private synchronized void note(long index, double[] x, Answer answer) {
    if (answer.failed()) {
      unrecordedFailures.put(index, () -> recorded.add(index, x, answer));
    } else {
      recordFailuresBefore(index);
      recorded.add(index, x, answer);
    }
  }

  private synchronized void recordFailuresBefore(long index) {
    SortedMap<Long, Runnable> earlier = unrecordedFailures.headMap(index);
    earlier.values().forEach(Runnable::run);
    earlier.clear();
  }
}
