package dev.lichen.internal.core.evaluation;

import dev.lichen.error.RunException;
import dev.lichen.internal.core.variables.PointText;
import dev.lichen.problem.Objective;
import dev.lichen.problem.Problem;
import java.net.ProtocolException;
import java.util.Arrays;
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
public final class WorkerObjective implements Evaluator {
  private static final int MOST_LOGGED = 2;

  private final Problem problem;
  private final long seed;
  private final int worker;
  private final boolean tolerant;
  private @Nullable Objective objective;
  private long skipped;
  private int failures;
  private boolean hasAnswered;
  private boolean endedCleanly;
  private volatile @Nullable RuntimeException surplus;

  WorkerObjective(Problem problem, long seed, int worker, boolean tolerant) {
    this.problem = problem;
    this.seed = seed;
    this.worker = worker;
    this.tolerant = tolerant;
  }

  /** An objective's exception as the run reports it. */
  public static RuntimeException failureAt(Problem problem, double[] x, RuntimeException e) {
    return e instanceof RunException || e instanceof CancellationException
        ? e
        : new RunException(
            "the objective failed at x = " + PointText.of(problem.bounds(), x) + ": " + e, e);
  }

  /** Whether a failure shows that earlier answers may belong to other points. */
  public static boolean spoilsEarlierAnswers(Throwable failure) {
    return failure.getCause() instanceof ProtocolException
        || Arrays.stream(failure.getSuppressed()).anyMatch(WorkerObjective::spoilsEarlierAnswers);
  }

  @Override
  public Supplier<Answer> begin(double[] x, Consumer<Answer> done) {
    return () -> {
      Answer answer = evaluate(x, tolerant);
      if (answer.failed() && failures++ < MOST_LOGGED && worker == 1) {
        LoggerFactory.getLogger(WorkerObjective.class).warn("counted as NaN: {}", answer.failure());
      }
      done.accept(answer);
      return answer;
    };
  }

  private Answer evaluate(double[] x, boolean tolerating) {
    hasAnswered = false;
    Objective open = opened();
    try {
      double value = open.value(x.clone());
      Answer answer =
          problem.isConstrained()
              ? new Answer(value, new ConstraintVector(problem).fill(open, x.clone()))
              : new Answer(value, 0);
      hasAnswered = true;
      return answer;
    } catch (RuntimeException e) {
      RuntimeException failure = noted(failureAt(problem, x, e));
      if (!tolerating
          || failure instanceof CancellationException
          || Thread.currentThread().isInterrupted()
          || spoilsEarlierAnswers(failure)) {
        throw failure;
      }
      close();
      return Answer.failure(String.valueOf(failure.getMessage()));
    }
  }

  @Override
  public void skip(Answer known) {
    // After a failure the objective had started again, and so had its noise.
    skipped = known.failed() ? 0 : skipped + 1;
    if (known.failed()) {
      close();
    }
  }

  @Override
  public boolean answers(double[] x) {
    boolean answered = !evaluate(x, true).failed();
    close();
    return answered;
  }

  @Override
  public boolean endedCleanly() {
    return endedCleanly;
  }

  @Override
  public boolean hasSpoiltAnswers() {
    return surplus != null;
  }

  /** The failure that showed an answer too many, if there was one. */
  Optional<RuntimeException> surplus() {
    return Optional.ofNullable(surplus);
  }

  @Override
  public Optional<Objective> plain() {
    return tolerant ? Optional.empty() : Optional.of(opened());
  }

  @Override
  public void close() {
    Objective open = objective;
    objective = null;
    try {
      if (open != null) {
        open.close();
        endedCleanly = hasAnswered;
      }
    } catch (RuntimeException e) {
      throw noted(e);
    }
  }

  private RuntimeException noted(RuntimeException failure) {
    if (spoilsEarlierAnswers(failure)) {
      surplus = failure;
    }
    return failure;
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
