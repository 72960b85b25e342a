package dev.lichen.internal.core.checks;

import dev.lichen.error.RunException;
import dev.lichen.internal.core.assembly.Assembly;
import dev.lichen.internal.core.engine.Budget;
import dev.lichen.internal.core.engine.RunContext;
import dev.lichen.internal.core.evaluation.Answer;
import dev.lichen.internal.core.evaluation.Evaluator;
import dev.lichen.problem.Problem;
import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;

/** Finds out, on a cheap stand-in for the objective, how many workers a recipe keeps busy. */
public final class IdleWorkers implements Evaluator {
  private static final int EVALUATIONS_A_MEMBER = 100;
  private static final int MOST_EVALUATIONS = 20_000;

  private final int workers;
  private long waiting;
  private long rounds;

  private IdleWorkers(int workers) {
    this.workers = workers;
  }

  /** Warns if most of the workers would be idle. */
  public static Optional<String> warningFor(
      Assembly assembly, Problem problem, Budget budget, int workers) {
    if (workers == 1) {
      return Optional.empty();
    }
    if (!problem.allowsWorkers()) {
      return Optional.of(
          "This problem's values may depend on their order, so only one worker is used. An objective whose copies agree can be given by Problem.perWorker.");
    }
    int members = assembly.recipe().population().at(problem.dimension());
    long evaluations =
        Math.min(
            budget.evaluations(),
            Math.min(MOST_EVALUATIONS, (long) EVALUATIONS_A_MEMBER * members));
    IdleWorkers count = new IdleWorkers(workers);
    try {
      assembly.prepare(problem, Budget.of(evaluations), 1, 1).drive(RunContext.NONE.with(count));
    } catch (RunException unsuitedToTheStandIn) {
      return Optional.empty();
    }
    double busy = (double) evaluations / count.rounds;
    return busy > 0.6 * workers
        ? Optional.empty()
        : Optional.of(
            String.format(
                Locale.ROOT,
                "%s can keep about %.1f of %d workers busy, since few of its trials are independent. de, lshade, jso, pso, ga and cmaes can keep one busy for each member.",
                assembly.recipe().name(),
                busy,
                workers));
  }

  @Override
  public Supplier<Answer> begin(double[] x, Consumer<Answer> done) {
    waiting++;
    return () -> {
      rounds += (waiting + workers - 1) / workers;
      waiting = 0;
      return new Answer(Arrays.stream(x).map(v -> v * v).sum(), 0);
    };
  }
}
