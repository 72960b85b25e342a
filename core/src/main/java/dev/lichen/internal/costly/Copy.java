package dev.lichen.internal.costly;

import dev.lichen.error.RunException;
import dev.lichen.internal.text.Numbers;
import dev.lichen.problem.Objective;
import dev.lichen.problem.Problem;
import java.net.ProtocolException;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;

/**
 * One worker's objective. It is opened when first needed, and again after a failure that is
 * tolerated.
 */
public final class Copy implements Evaluator {
  private static final int MOST_LOGGED = 2;

  private final Problem problem;
  private final long seed;
  private final int worker;
  private final boolean tolerant;
  private @Nullable Objective objective;
  private long skipped;
  private int failures;

  Copy(Problem problem, long seed, int worker, boolean tolerant) {
    this.problem = problem;
    this.seed = seed;
    this.worker = worker;
    this.tolerant = tolerant;
  }

  /** An objective's exception as the run reports it. */
  public static RuntimeException failureAt(double[] x, RuntimeException e) {
    return e instanceof RunException || e instanceof CancellationException
        ? e
        : new RunException("the objective failed at x = " + Numbers.exact(x) + ": " + e, e);
  }

  /** Whether a failure shows that earlier answers may belong to other points. */
  public static boolean spoilsEarlierAnswers(Throwable failure) {
    return failure.getCause() instanceof ProtocolException;
  }

  @Override
  public Supplier<Answer> begin(double[] x, Consumer<Answer> done) {
    return () -> {
      Answer answer = evaluate(x);
      done.accept(answer);
      return answer;
    };
  }

  Answer evaluate(double[] x) {
    Objective open = opened();
    try {
      double value = open.value(x.clone());
      return new Answer(value, problem.isConstrained() ? open.violation(x.clone()) : 0, false);
    } catch (RuntimeException e) {
      RuntimeException failure = failureAt(x, e);
      if (!tolerant
          || failure instanceof CancellationException
          || Thread.currentThread().isInterrupted()
          || spoilsEarlierAnswers(failure)) {
        throw failure;
      }
      if (failures++ < MOST_LOGGED && worker == 1) {
        LoggerFactory.getLogger(Copy.class).warn("counted as NaN: {}", failure.getMessage());
      }
      close();
      return Answer.FAILURE;
    }
  }

  @Override
  public void skip() {
    skipped++;
  }

  @Override
  public Optional<Objective> plain() {
    return tolerant ? Optional.empty() : Optional.of(opened());
  }

  @Override
  public void close() {
    Objective open = objective;
    objective = null;
    if (open != null) {
      open.close();
    }
  }

  private Objective opened() {
    Objective open = objective == null ? problem.open(seed, worker) : objective;
    objective = open;
    for (; skipped > 0; skipped--) {
      open.skip();
    }
    return open;
  }
}
