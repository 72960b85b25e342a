package dev.lichen.internal.costly;

import static java.util.Objects.requireNonNull;

import com.google.common.base.Throwables;
import com.google.common.util.concurrent.ThreadFactoryBuilder;
import com.google.common.util.concurrent.Uninterruptibles;
import java.util.Deque;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.ThreadFactory;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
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
  // The one used last is first, so that no more copies start than are needed.
  private final Deque<Copy> idle = new ConcurrentLinkedDeque<>();

  Workers(int count, IntFunction<Copy> copies) {
    pool = Executors.newFixedThreadPool(count, THREADS);
    IntStream.rangeClosed(1, count).mapToObj(copies).forEach(idle::add);
  }

  @Override
  public Supplier<Answer> begin(double[] x, Consumer<Answer> done) {
    Future<Answer> answer =
        pool.submit(
            () -> {
              Copy copy = idle.pop();
              try {
                return copy.begin(x, done).get();
              } finally {
                idle.push(copy);
              }
            });
    return () -> await(answer);
  }

  @Override
  public void close() {
    pool.shutdownNow();
    awaitEnd(pool);
    if (Thread.currentThread().isInterrupted()) {
      idle.forEach(Copy::close);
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
