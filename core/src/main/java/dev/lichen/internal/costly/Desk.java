package dev.lichen.internal.costly;

import dev.lichen.problem.Objective;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.Optional;
import java.util.function.Supplier;

/**
 * Sends a run's points to the evaluator, unless the notes have them, and returns the answers in
 * order.
 */
public final class Desk implements AutoCloseable {
  private record Waiting(double[] x, Supplier<Answer> answer) {}

  private final Evaluator evaluator;
  private final Notes notes;
  private final boolean tolerant;
  private final Deque<Waiting> queue = new ArrayDeque<>();
  private long begun;

  public Desk(Evaluator evaluator, Notes notes, boolean tolerant) {
    this.evaluator = evaluator;
    this.notes = notes;
    this.tolerant = tolerant;
  }

  /** Takes a point whose answer will be asked for later. */
  public void begin(double[] point) {
    double[] x = point.clone();
    long index = begun++;
    Answer known = notes.find(index, x).filter(answer -> tolerant || !answer.failed()).orElse(null);
    queue.add(
        new Waiting(
            x,
            known == null
                ? evaluator.begin(x, answer -> notes.add(index, x, answer))
                : () -> {
                  evaluator.skip();
                  return known;
                }));
  }

  public Answer answer(double[] point) {
    if (queue.isEmpty()) {
      begin(point);
    }
    Waiting next = queue.remove();
    if (!Arrays.equals(next.x(), point)) {
      throw new IllegalStateException("a trial of a batch was changed before it was settled");
    }
    return next.answer().get();
  }

  /** The objective, once there is nothing more to do than to call it. */
  public Optional<Objective> plain() {
    return notes.areKept() ? Optional.empty() : evaluator.plain();
  }

  @Override
  public void close() {
    evaluator.close();
  }
}
