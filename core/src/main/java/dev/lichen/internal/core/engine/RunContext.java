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
    @Nullable ProgressListener progress,
    @Nullable EvaluationListener history) {
  public static final int MOST_WORKERS = 4_096;
  public static final RunContext NONE =
      new RunContext(1, RecordedAnswers.NONE, null, null, null, null);

  /** Is told of every evaluation. */
  public interface ProgressListener {
    void show(long evaluations, double best);
  }

  /** Is told of every evaluation, with the point as the objective got it. */
  public interface EvaluationListener {
    void evaluated(long evaluation, double[] x, double value, double violation);
  }

  public RunContext {
    Numbers.whole("workers", Integer.toString(workers), 1, MOST_WORKERS);
  }

  public RunContext withWorkers(int count) {
    return new RunContext(count, recorded, outside, listener, progress, history);
  }

  public RunContext with(RecordedAnswers kept) {
    return new RunContext(workers, kept, outside, listener, progress, history);
  }

  public RunContext with(Evaluator other) {
    return new RunContext(workers, recorded, other, listener, progress, history);
  }

  public RunContext withListener(Listener other) {
    return new RunContext(workers, recorded, outside, other, progress, history);
  }

  public RunContext withProgress(@Nullable ProgressListener other) {
    return new RunContext(workers, recorded, outside, listener, other, history);
  }

  public RunContext withHistory(@Nullable EvaluationListener other) {
    return new RunContext(workers, recorded, outside, listener, progress, other);
  }

  EvaluationQueue queue(Problem problem, long seed, Budget budget) {
    return new EvaluationQueue(
        outside != null ? outside : Evaluator.of(problem, seed, workers, budget.tolerant()),
        recorded,
        budget.cached());
  }
}
