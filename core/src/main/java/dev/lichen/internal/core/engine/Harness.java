package dev.lichen.internal.core.engine;

import dev.lichen.internal.core.evaluation.Desk;
import dev.lichen.internal.core.evaluation.Evaluator;
import dev.lichen.internal.core.evaluation.Notes;
import dev.lichen.internal.core.text.Numbers;
import dev.lichen.problem.Problem;
import dev.lichen.run.Listener;
import org.jspecify.annotations.Nullable;

/**
 * What surrounds a run. None of it changes a bit of what the run finds.
 *
 * @param outside evaluates in place of the problem's objective
 */
public record Harness(
    int workers,
    Notes notes,
    @Nullable Evaluator outside,
    @Nullable Listener listener,
    @Nullable Gauge gauge) {
  public static final int MOST_WORKERS = 4_096;
  public static final Harness NONE = new Harness(1, Notes.NONE, null, null, null);

  /** Is told of every evaluation. */
  public interface Gauge {
    void show(long evaluations, double best);
  }

  public Harness {
    Numbers.whole("workers", Integer.toString(workers), 1, MOST_WORKERS);
  }

  public Harness withWorkers(int count) {
    return new Harness(count, notes, outside, listener, gauge);
  }

  public Harness with(Notes kept) {
    return new Harness(workers, kept, outside, listener, gauge);
  }

  public Harness with(Evaluator other) {
    return new Harness(workers, notes, other, listener, gauge);
  }

  public Harness heardBy(Listener other) {
    return new Harness(workers, notes, outside, other, gauge);
  }

  public Harness shownOn(@Nullable Gauge other) {
    return new Harness(workers, notes, outside, listener, other);
  }

  Desk desk(Problem problem, long seed, boolean tolerant) {
    return new Desk(
        outside != null ? outside : Evaluator.of(problem, seed, workers, tolerant), notes);
  }
}
