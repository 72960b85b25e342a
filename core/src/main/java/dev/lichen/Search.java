package dev.lichen;

import com.google.common.util.concurrent.Uninterruptibles;
import dev.lichen.error.InputException;
import dev.lichen.error.RunException;
import dev.lichen.internal.core.engine.Driver;
import dev.lichen.internal.core.engine.RunContext;
import dev.lichen.internal.core.evaluation.Answer;
import dev.lichen.internal.core.evaluation.AskTellChannel;
import dev.lichen.internal.core.evaluation.ConstraintVector;
import dev.lichen.internal.core.variables.PointText;
import dev.lichen.problem.Problem;
import dev.lichen.run.Ending;
import dev.lichen.run.Result;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A run that asks you for its values. It gives the bits of {@link Solver#run}, in whatever order a
 * batch is told. Threads may share it. Close it, since the recipe runs on a thread of its own.
 *
 * <pre>{@code
 * try (Search search = Lichen.minimize(Problem.of(box)).using(Lichen.recipe("de")).search()) {
 *   while (!search.isOver()) {
 *     for (Search.Trial trial : search.askAll()) {
 *       search.tell(trial, simulate(trial.x()));
 *     }
 *   }
 *   System.out.println(search.result());
 * }
 * }</pre>
 */
public final class Search implements AutoCloseable {
  /** A point whose value is wanted. */
  public final class Trial {
    private final AskTellChannel.Request request;

    private Trial(AskTellChannel.Request request) {
      this.request = request;
    }

    /** Returns a copy of the point. */
    public double[] x() {
      return request.x();
    }

    /**
     * Returns the point's values {@linkplain dev.lichen.problem.Bounds#named by name}, with labels
     * as text.
     */
    public Map<String, Object> values() {
      return problem.bounds().named(x());
    }

    private boolean isFrom(Search search) {
      return search.equals(Search.this);
    }
  }

  private final AskTellChannel channel = new AskTellChannel();
  private final Driver driver;
  private final Problem problem;
  private final Thread thread;
  private volatile @Nullable Result result;
  private volatile @Nullable Throwable failure;
  private volatile boolean closed;

  Search(Driver driver, RunContext context, Problem problem) {
    this.driver = driver;
    this.problem = problem;
    thread = new Thread(() -> drive(context.with(channel)), "lichen-search");
    thread.setDaemon(true);
    thread.start();
  }

  /**
   * Returns whether the run wants no more values.
   *
   * @throws RunException if a part has failed
   */
  public boolean isOver() {
    boolean over = channel.isOver();
    if (failure != null && !closed) {
      throw new RunException(String.valueOf(failure.getMessage()), failure);
    }
    return over;
  }

  /**
   * Returns the next point.
   *
   * @throws InputException if the run is over, or needs a value before it can name another point
   */
  public Trial ask() {
    return take(1).stream()
        .findFirst()
        .orElseThrow(
            () ->
                new InputException(
                    isOver()
                        ? "the search is over: check isOver() before asking"
                        : "the next point depends on those already asked for: tell their values first"));
  }

  /** Returns all the points that can be evaluated now, and were not yet asked for; perhaps none. */
  public List<Trial> askAll() {
    return take(Integer.MAX_VALUE);
  }

  /**
   * Tells a trial's value; NaN if it has none.
   *
   * @throws InputException if it was told before, is another search's, or the search is closed;
   *     nothing is changed then
   */
  public void tell(Trial trial, double value) {
    tell(List.of(trial), value);
  }

  /**
   * Likewise for a constrained problem, with the sum of {@link dev.lichen.problem.Objective#excess}
   * over its constraints.
   */
  public void tell(Trial trial, double value, double violation) {
    tellConstrained(trial, new Answer(value, violation));
  }

  /**
   * Likewise, with each constraint's signed value, so that the result lists them and parts can
   * model them. An inequality is met if it is at most 0.
   */
  public void tell(Trial trial, double value, double[] inequalities, double[] equalities) {
    ConstraintVector constraints = new ConstraintVector(problem);
    Arrays.stream(inequalities).forEach(constraints::inequality);
    Arrays.stream(equalities).forEach(constraints::equality);
    tellConstrained(trial, new Answer(value, constraints));
  }

  /** Tells one value for each trial, or, if anything is wrong with the call, none. */
  public synchronized void tell(List<Trial> trials, double... values) {
    if (problem.isConstrained()) {
      throw new InputException(
          "this problem is constrained: tell each trial's value and violation");
    }
    if (trials.size() != values.length) {
      throw new InputException(
          "there are "
              + values.length
              + " values for "
              + trials.size()
              + " trials, so none was told");
    }
    requireUntold(trials);
    for (int i = 0; i < values.length; i++) {
      channel.answer(trials.get(i).request, new Answer(values[i], 0));
    }
  }

  /**
   * Returns the result or, before the end, an unfinished one: that of the trials told without a
   * gap.
   *
   * @throws InputException if there is none yet
   */
  public synchronized Result result() {
    channel.isOver();
    Ending reason = failure == null || closed ? Ending.STOPPED : Ending.FAILED;
    return Optional.ofNullable(result)
        .or(() -> driver.run().unfinished(reason))
        .orElseThrow(() -> new InputException("there is no result before the first trial is told"));
  }

  /** Ends the run and its thread. The result stays. */
  @Override
  public void close() {
    synchronized (this) {
      if (!Thread.currentThread().isInterrupted()) {
        channel.isOver(); // So that every value that was told counts.
      }
      closed = true;
    }
    thread.interrupt();
    Uninterruptibles.joinUninterruptibly(thread);
  }

  private synchronized void tellConstrained(Trial trial, Answer answer) {
    if (!problem.isConstrained()) {
      throw new InputException(
          "this problem has no constraints: declare them with Problem.constrained()");
    }
    requireUntold(List.of(trial));
    channel.answer(trial.request, answer);
  }

  private void drive(RunContext context) {
    try {
      result = driver.drive(context);
    } catch (RuntimeException | Error e) {
      failure = e;
    } finally {
      channel.end();
    }
  }

  private List<Trial> take(int most) {
    return isOver() ? List.of() : channel.take(most).stream().map(Trial::new).toList();
  }

  private void requireUntold(List<Trial> trials) {
    if (closed) {
      throw new InputException(
          "the search is closed, so this value cannot count. Tell it before close()");
    }
    Set<Trial> seen = new HashSet<>();
    for (Trial trial : trials) {
      if (!trial.isFrom(this)) {
        throw new InputException("that trial is another search's");
      }
      if (!seen.add(trial) || channel.isAnswered(trial.request)) {
        throw new InputException(
            "the trial at "
                + PointText.of(trial.values())
                + " was told twice; its first value stands");
      }
    }
  }
}
