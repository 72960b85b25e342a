package dev.lichen.internal.experiments.runner;

import dev.lichen.internal.experiments.series.Attempt;
import dev.lichen.internal.experiments.series.Task;
import java.util.Iterator;
import java.util.function.Consumer;

/** Where runs are computed. */
public interface Backend extends AutoCloseable {
  /**
   * Computes every task, and hands each attempt to {@code sink} as it ends, from any thread.
   *
   * @throws java.util.concurrent.CancellationException if this thread is interrupted; the sink gets
   *     nothing afterwards
   */
  void compute(Iterator<Task> tasks, Consumer<Attempt> sink);

  /** Gives back whatever was kept from one computation to the next. */
  @Override
  default void close() {}
}
