package dev.lichen.internal.core.evaluation;

import static java.util.Objects.requireNonNull;

import com.google.common.base.Throwables;
import com.google.common.util.concurrent.ThreadFactoryBuilder;
import com.google.common.util.concurrent.Uninterruptibles;
import dev.lichen.error.RunException;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.ThreadFactory;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.slf4j.LoggerFactory;

/** Evaluates on several threads, each with a copy of the objective. */
final class Workers implements Evaluator {
  // An objective that ignores the interrupt must not keep Ctrl-C waiting for ever.
  private static final int SECONDS_TO_STOP = 3;
  private static final ThreadFactory THREADS =
      new ThreadFactoryBuilder().setDaemon(true).setNameFormat("lichen-worker-%d").build();

  private final ExecutorService pool;
  private final List<WorkerObjective> copies;
  // The one used last is first, so that no more copies start than are needed.
  private final Deque<WorkerObjective> idle = new ConcurrentLinkedDeque<>();

  Workers(int count, IntFunction<WorkerObjective> factory) {
    pool = Executors.newFixedThreadPool(count, THREADS);
    copies = IntStream.rangeClosed(1, count).mapToObj(factory).toList();
    idle.addAll(copies);
  }

  @Override
  public Supplier<Answer> begin(double[] x, Consumer<Answer> done) {
    Future<Answer> answer = pool.submit(() -> withACopy(copy -> copy.begin(x, done).get()));
    return () -> await(answer);
  }

  @Override
  public boolean answers(double[] x) {
    Supplier<Boolean> question = () -> withACopy(copy -> copy.answers(x));
    return pool.isShutdown()
        ? !idle.isEmpty() && question.get()
        : await(pool.submit(question::get));
  }

  @Override
  public boolean endedCleanly() {
    return copies.stream().anyMatch(WorkerObjective::endedCleanly);
  }

  @Override
  public boolean hasSpoiltAnswers() {
    return copies.stream().anyMatch(WorkerObjective::hasSpoiltAnswers);
  }

  private <T> T withACopy(Function<WorkerObjective, T> work) {
    WorkerObjective copy = idle.pop();
    try {
      return work.apply(copy);
    } finally {
      idle.push(copy);
    }
  }

  @Override
  public void close() {
    if (pool.isShutdown()) {
      return;
    }
    pool.shutdownNow();
    awaitEnd(pool);
    if (Thread.currentThread().isInterrupted()) {
      idle.forEach(WorkerObjective::close);
      return;
    }
    // All at once, since a program may take seconds to exit.
    ExecutorService closers = Executors.newCachedThreadPool(THREADS);
    try {
      idle.stream().map(copy -> closers.submit(copy::close, true)).toList().forEach(Workers::await);
    } finally {
      closers.shutdown();
      awaitEnd(closers);
    }
    // A worker may have met it at a point whose answer the run never asked for.
    for (WorkerObjective copy : copies) {
      RuntimeException surplus = copy.surplus().orElse(null);
      if (surplus != null) {
        throw new RunException(
            String.valueOf(surplus.getMessage()), requireNonNull(surplus.getCause()));
      }
    }
  }

  private static void awaitEnd(ExecutorService threads) {
    if (!Uninterruptibles.awaitTerminationUninterruptibly(
        threads, SECONDS_TO_STOP, TimeUnit.SECONDS)) {
      LoggerFactory.getLogger(Workers.class)
          .warn("an evaluation does not react to being stopped, and is abandoned");
    }
  }

  private static <T> T await(Future<T> future) {
    try {
      return future.get();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CancellationException("the run was interrupted");
    } catch (ExecutionException e) {
      Throwables.throwIfUnchecked(requireNonNull(e.getCause()));
      throw new IllegalStateException(e);
    }
  }
}
