package dev.lichen.functions.custom;

import com.google.common.base.Ascii;
import com.google.common.util.concurrent.ThreadFactoryBuilder;
import dev.lichen.error.RunException;
import dev.lichen.internal.core.text.Numbers;
import dev.lichen.internal.core.variables.PointText;
import dev.lichen.problem.Bounds;
import dev.lichen.problem.Constraints;
import dev.lichen.problem.Objective;
import java.io.IOException;
import java.net.ProtocolException;
import java.util.Arrays;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.jspecify.annotations.Nullable;

/** One run's process of a user's program. */
final class ProgramObjective implements Objective {
  private static final long POLL_MILLIS = 200;
  private static final double FAREWELL_SECONDS = 2;

  private final Program program;
  private final Bounds box;
  private final ProcessTree tree = new ProcessTree();
  // A pipe can be neither interrupted nor given a time limit, so another thread waits on it.
  private final ExecutorService pipes =
      Executors.newSingleThreadExecutor(
          new ThreadFactoryBuilder().setDaemon(true).setNameFormat("lichen-objective").build());
  private final Process process;
  private final LineProtocol protocol;
  private final StderrTail stderr;
  private String point = "";
  private double[] answer = {0};

  ProgramObjective(Program program, Bounds box, long seed, int worker) {
    this.box = box;
    this.program = program;
    try {
      process = tree.start(program, seed, worker);
    } catch (IOException e) {
      tree.kill();
      throw new RunException("cannot start " + name() + ": " + e.getMessage(), e);
    }
    protocol = new LineProtocol(process);
    stderr = new StderrTail(process.getErrorStream());
  }

  @Override
  public double value(double[] x) {
    if (pipes.isShutdown()) {
      throw new RunException(name() + " has been stopped");
    }
    boolean isFirst = point.isEmpty();
    String question = PointText.of(box, x);
    point = question;
    try {
      answer = await(pipes.submit(() -> protocol.ask(question)), program.timeout());
      if (isFirst) {
        tree.noteDescendants();
      }
      if (answer.length <= program.equalities()) {
        throw failure(
            "must answer the value and then its %s equalities, but gave only %s numbers"
                .formatted(program.equalities(), answer.length));
      }
      return answer[0];
    } catch (ExecutionException e) {
      throw e.getCause() instanceof ProtocolException broken ? failure(broken) : failure(ending());
    } catch (TimeoutException e) {
      throw failure(
          process.isAlive()
              ? "gave no answer within the timeout of %s s (it must flush each line)"
                  .formatted(Numbers.exact(program.timeout()))
              : ending());
    }
  }

  @Override
  public void constraints(double[] x, Constraints.Collector into) {
    int firstEquality = answer.length - program.equalities();
    Arrays.stream(answer, 1, firstEquality).forEach(into::inequality);
    Arrays.stream(answer, firstEquality, answer.length).forEach(into::equality);
  }

  @Override
  public void close() {
    try {
      if (!pipes.isShutdown() && !Thread.currentThread().isInterrupted()) {
        tree.noteDescendants();
        await(pipes.submit(this::finish), FAREWELL_SECONDS);
      }
    } catch (ExecutionException e) {
      if (e.getCause() instanceof ProtocolException broken) {
        throw failure(broken);
      }
    } catch (TimeoutException e) {
      // Every answer has been given, so a program that lingers is simply killed.
    } finally {
      stop();
    }
  }

  private int finish() throws IOException, InterruptedException {
    protocol.finish();
    return process.waitFor();
  }

  /** Gives up early once the program has ended, as a child of it may be holding the pipe open. */
  private <T> T await(Future<T> result, double seconds)
      throws ExecutionException, TimeoutException {
    long start = System.nanoTime();
    while (true) {
      boolean hadEnded = !process.isAlive();
      double millisLeft = 1000 * seconds - (System.nanoTime() - start) / 1e6;
      try {
        return result.get(
            (long) Math.min(POLL_MILLIS, Math.ceil(millisLeft)), TimeUnit.MILLISECONDS);
      } catch (TimeoutException e) {
        if (hadEnded || millisLeft <= POLL_MILLIS) {
          throw e;
        }
      } catch (InterruptedException e) {
        throw interruption();
      }
    }
  }

  private String ending() {
    try {
      return process.waitFor(1, TimeUnit.SECONDS)
          ? "exited with status " + process.exitValue()
          : "closed its standard output";
    } catch (InterruptedException e) {
      throw interruption();
    }
  }

  private CancellationException interruption() {
    stop();
    Thread.currentThread().interrupt();
    return new CancellationException("interrupted while waiting for " + name());
  }

  private RuntimeException failure(ProtocolException broken) {
    RuntimeException failure = failure(broken.getMessage());
    // This cause tells the run that it cannot trust the earlier answers.
    return broken instanceof LineProtocol.Surplus && failure instanceof RunException
        ? new RunException(String.valueOf(failure.getMessage()), broken)
        : failure;
  }

  private RuntimeException failure(@Nullable String what) {
    stop();
    if (tree.isShuttingDown()) {
      return new CancellationException("Lichen is stopping");
    }
    return new RunException(
        "%s %s.\nThe point: %s\n%s"
            .formatted(name(), what, Ascii.truncate(point, 4000, "..."), stderr.quoted()));
  }

  private void stop() {
    pipes.shutdownNow();
    tree.kill();
  }

  private String name() {
    return "the program '" + Ascii.truncate(String.join(" ", program.words()), 80, "...") + "'";
  }
}
