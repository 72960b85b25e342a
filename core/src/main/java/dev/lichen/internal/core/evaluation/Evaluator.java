package dev.lichen.internal.core.evaluation;

import dev.lichen.problem.Objective;
import dev.lichen.problem.Problem;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.function.Supplier;

/** Where a run's points go. */
public interface Evaluator extends AutoCloseable {
  /**
   * Takes a point, and returns what waits for its answer.
   *
   * @param done gets the answer as soon as it is known, on any thread
   */
  Supplier<Answer> begin(double[] x, Consumer<Answer> done);

  /** Notes that the next answer came from a journal. */
  default void skip(Answer known) {}

  /**
   * Returns whether a fresh copy of the objective answers this point, outside the budget. It works
   * after {@link #close} too.
   */
  default boolean answers(double[] x) {
    return false;
  }

  /** Whether a copy of the objective has answered, and was then closed with nothing left over. */
  default boolean endedCleanly() {
    return false;
  }

  /** Whether a copy of the objective gave an answer too many. */
  default boolean hasSpoiltAnswers() {
    return false;
  }

  /** The objective, if calling it directly comes to the same. */
  default Optional<Objective> plain() {
    return Optional.empty();
  }

  @Override
  default void close() {}

  /** The evaluator for a run with this many workers. */
  static Evaluator of(Problem problem, long seed, int workers, boolean tolerant) {
    IntFunction<WorkerObjective> copies =
        worker -> new WorkerObjective(problem, seed, worker, tolerant);
    return workers > 1 && problem.allowsWorkers() ? new Workers(workers, copies) : copies.apply(1);
  }
}
