package dev.lichen.internal.core.engine;

import dev.lichen.internal.core.evaluation.EvaluationQueue;
import dev.lichen.internal.core.evaluation.Evaluator;
import dev.lichen.internal.core.evaluation.RecordedAnswers;
import dev.lichen.internal.core.text.Numbers;
import dev.lichen.problem.Problem;
import dev.lichen.run.Listener;
import org.jspecify.annotations.Nullable;

/**
 * The workers, journal and listeners of a run. None of them changes a bit of what the run finds.
 *
 * @param outside evaluates in place of the problem's objective
 */
public record RunContext(
    int workers,
    RecordedAnswers recorded,
    @Nullable Evaluator outside,
    @Nullable Listener listener,
    @Nullable ProgressListener progress) {
  public static final int MOST_WORKERS = 4_096;
  public static final RunContext NONE = new RunContext(1, RecordedAnswers.NONE, null, null, null);

  /** Is told of every evaluation. */
  public interface ProgressListener {
    void show(long evaluations, double best);
  }

  public RunContext {
    Numbers.whole("workers", Integer.toString(workers), 1, MOST_WORKERS);
  }

  public RunContext withWorkers(int count) {
    return new RunContext(count, recorded, outside, listener, progress);
  }

  public RunContext with(RecordedAnswers kept) {
    return new RunContext(workers, kept, outside, listener, progress);
  }

  public RunContext with(Evaluator other) {
    return new RunContext(workers, recorded, other, listener, progress);
  }

  public RunContext withListener(Listener other) {
    return new RunContext(workers, recorded, outside, other, progress);
  }

  public RunContext withProgress(@Nullable ProgressListener other) {
    return new RunContext(workers, recorded, outside, listener, other);
  }

  EvaluationQueue queue(Problem problem, long seed, boolean tolerant) {
    return new EvaluationQueue(
        outside != null ? outside : Evaluator.of(problem, seed, workers, tolerant), recorded);
  }
}
