package dev.lichen.internal.core.engine;

import dev.lichen.internal.core.evaluation.Answer;
import dev.lichen.internal.core.evaluation.EvaluationQueue;
import dev.lichen.internal.core.evaluation.WorkerObjective;
import dev.lichen.internal.core.markers.LeavesArgumentAlone;
import dev.lichen.problem.Objective;
import dev.lichen.problem.Problem;
import dev.lichen.run.Ending;
import dev.lichen.run.Point;
import dev.lichen.run.Result;
import dev.lichen.run.Solution;
import dev.lichen.run.Trace;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import org.jspecify.annotations.Nullable;

/** Evaluates points, and keeps the count, the best point and the trace. */
final class EvaluationLog {
  private static final int FIRST_CAPACITY = 64;

  private final Problem problem;
  private final boolean constrained;
  private final double sign;
  private final double target;
  private final double[] argument;
  private final Candidate best;
  private Objective objective =
      x -> {
        throw new IllegalStateException("a part cannot evaluate in its constructor");
      };
  private boolean copying = true;
  private final Budget budget;
  // Null while the objective can be called directly.
  private @Nullable EvaluationQueue queue;
  private RunContext.@Nullable ProgressListener progress;
  private RunContext.@Nullable EvaluationListener history;
  private final StallClock stall;
  private boolean watched;
  private long startedAt;
  private Ending ending = Ending.BUDGET;
  private long failedEvaluations;
  private long limit;
  private long evaluations;
  private long nanEvaluations;
  private long[] improvedAt = new long[FIRST_CAPACITY];
  private double[] improvedTo = new double[FIRST_CAPACITY];
  private int improvements;

  EvaluationLog(Problem problem, Budget budget) {
    this.problem = problem;
    this.constrained = problem.isConstrained();
    this.sign = problem.isMaximized() ? -1 : 1;
    this.target = signed(budget.target().orElse(Double.NaN));
    this.argument = new double[problem.dimension()];
    this.best = new Candidate(new double[problem.dimension()], Candidate.OUTSIDE);
    this.budget = budget;
    this.stall = new StallClock(budget);
    this.limit = budget.evaluations();
  }

  void use(EvaluationQueue opened, RunContext context) {
    queue = opened;
    progress = context.progress();
    history = context.history();
    watched = progress != null || history != null || budget.isTimed();
    opened.plain().ifPresent(this::callDirectly);
    startedAt = System.nanoTime();
  }

  private void callDirectly(Objective opened) {
    queue = null;
    objective = opened;
    copying =
        problem.hasIntegers()
            || !problem.bounds().variables().isEmpty()
            || !(opened instanceof LeavesArgumentAlone);
  }

  /** Turns the user's value into the one that is minimised, and back. */
  double signed(double value) {
    return sign * value;
  }

  long evaluations() {
    return evaluations;
  }

  Point bestPoint() {
    return best;
  }

  boolean isOver() {
    return evaluations >= limit;
  }

  void stopIfOver() {
    if (isOver()) {
      throw new RunFinished();
    }
    if (Thread.currentThread().isInterrupted()) {
      throw new CancellationException("the run was interrupted");
    }
  }

  void end(Ending reason) {
    limit = evaluations;
    ending = reason;
  }

  boolean hasQueue() {
    return queue != null;
  }

  /** Lets a worker begin on a point that will be evaluated in its turn. */
  void begin(double[] point) {
    if (queue != null) {
      queue.begin(argumentFor(point));
    }
  }

  /** Evaluates a point in the box, and leaves its value and violation in {@code score}. */
  void evaluate(double[] point, Candidate score) {
    if (queue == null) {
      call(point, score);
    } else {
      collect(queue, point, score);
    }
    evaluations++;
    if (Double.isNaN(score.value)) {
      nanEvaluations++;
    }
    if (PointOrder.feasibleFirst(score, best) || evaluations == 1) {
      recordBest(point, score);
    }
    if (watched) {
      look(point, score);
    }
  }

  private void call(double[] point, Candidate score) {
    try {
      score.value = signed(objective.value(argumentFor(point)));
      score.violation =
          constrained
              ? violation(
                  score.constraints.fill(objective, argumentFor(point)).violation(), score.value)
              : 0;
    } catch (RuntimeException e) {
      throw WorkerObjective.failureAt(problem, argumentFor(point), e);
    }
  }

  private void collect(EvaluationQueue from, double[] point, Candidate score) {
    Answer answer = from.answer(argumentFor(point));
    score.value = signed(answer.value());
    score.violation = constrained ? violation(answer.violation(), score.value) : 0;
    if (constrained) {
      score.constraints.set(answer.constraints());
    }
    failedEvaluations += answer.failed() ? 1 : 0;
    from.plain().ifPresent(this::callDirectly);
  }

  private void look(double[] point, Candidate score) {
    if (history != null) {
      history.evaluated(evaluations, argumentFor(point), signed(score.value), score.violation);
    }
    if (progress != null) {
      progress.show(evaluations, signed(best.value));
    }
    if (budget.isTimed()
        && evaluations < limit
        && System.nanoTime() - startedAt >= budget.seconds() * 1e9) {
      end(Ending.TIME);
    }
  }

  /** NaN until there is a feasible one. */
  double bestFeasible() {
    return best.violation == 0 ? best.value : Double.NaN;
  }

  Solution best() {
    return solution(best);
  }

  Solution solution(Candidate point) {
    return new EvaluatedSolution(
        problem.bounds(),
        argumentFor(point.position).clone(),
        signed(point.value),
        point.violation);
  }

  Ending ending() {
    return ending;
  }

  Result result(boolean usedKnownOptimum, Ending reason, List<Solution> population) {
    Trace trace =
        new Trace(Arrays.copyOf(improvedAt, improvements), Arrays.copyOf(improvedTo, improvements));
    return new RunResult(
        signed(best.value),
        argumentFor(best.position).clone(),
        best.violation,
        evaluations,
        nanEvaluations,
        usedKnownOptimum,
        trace,
        reason,
        failedEvaluations,
        population,
        queue == null ? 0 : queue.cacheHits(),
        best.constraints.copy(),
        Optional.of(problem.bounds()));
  }

  // A copy, so that an objective that writes to its argument cannot move a member.
  private double[] argumentFor(double[] point) {
    if (!copying) {
      return point;
    }
    System.arraycopy(point, 0, argument, 0, argument.length);
    problem.decode(argument);
    return argument;
  }

  private static double violation(double reported, double value) {
    return Double.isNaN(value) ? Double.POSITIVE_INFINITY : Objective.excess(reported);
  }

  private void recordBest(double[] point, Candidate score) {
    best.become(point, score);
    limit = Math.min(budget.evaluations(), stall.deadline(best, evaluations));
    ending = limit < budget.evaluations() ? Ending.STALL : Ending.BUDGET;
    if (score.violation > 0 || Double.isNaN(score.value)) {
      return;
    }
    if (improvements == improvedAt.length) {
      improvedAt = Arrays.copyOf(improvedAt, 2 * improvements);
      improvedTo = Arrays.copyOf(improvedTo, 2 * improvements);
    }
    improvedAt[improvements] = evaluations;
    improvedTo[improvements++] = signed(score.value);
    if (score.value <= target) {
      end(Ending.TARGET);
    }
  }
}
