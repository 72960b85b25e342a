package dev.lichen.internal.experiments.runner;

import static java.util.Objects.requireNonNull;

import com.google.common.base.Throwables;
import com.google.common.util.concurrent.ThreadFactoryBuilder;
import com.google.common.util.concurrent.Uninterruptibles;
import dev.lichen.internal.experiments.series.Attempt;
import dev.lichen.internal.experiments.series.Task;
import java.util.Iterator;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletionService;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorCompletionService;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.slf4j.LoggerFactory;

/** Computes on this machine's cores. */
public record Threads(int count) implements Backend {
  public static final int MOST = 4_096;

  // An objective that ignores the interrupt must not keep Ctrl-C waiting for ever.
  private static final int SECONDS_TO_STOP = 5;

  @Override
  public void compute(Iterator<Task> tasks, Consumer<Attempt> sink) {
    forEach(tasks, task -> sink.accept(task.attempt()));
  }

  /**
   * Works through the items, taking each only when a thread is free. The first failure stops them
   * all.
   */
  public <T> void forEach(Iterator<T> items, Consumer<T> work) {
    ExecutorService pool =
        Executors.newFixedThreadPool(
            count,
            new ThreadFactoryBuilder().setDaemon(true).setNameFormat("lichen-run-%d").build());
    CompletionService<Boolean> workers = new ExecutorCompletionService<>(pool);
    List<Future<Boolean>> running =
        Stream.generate(() -> workers.submit(() -> drain(items, work), true)).limit(count).toList();
    try {
      for (int left = running.size(); left > 0; left--) {
        workers.take().get();
      }
    } catch (InterruptedException e) {
      throw new CancellationException("stopped");
    } catch (ExecutionException e) {
      Throwables.throwIfUnchecked(requireNonNull(e.getCause()));
      throw new IllegalStateException(e);
    } finally {
      pool.shutdownNow();
      if (!Uninterruptibles.awaitTerminationUninterruptibly(
          pool, SECONDS_TO_STOP, TimeUnit.SECONDS)) {
        LoggerFactory.getLogger(Threads.class)
            .warn("a run does not react to being stopped, and is abandoned");
      }
    }
  }

  private static <T> void drain(Iterator<T> items, Consumer<T> work) {
    while (!Thread.currentThread().isInterrupted()) {
      T next;
      synchronized (items) {
        if (!items.hasNext()) {
          return;
        }
        next = items.next();
      }
      work.accept(next);
    }
  }
}
