package dev.lichen.internal.core.checks;

import static java.util.Objects.requireNonNull;

import com.google.common.base.Throwables;
import dev.lichen.error.InputException;
import dev.lichen.math.Rng;
import dev.lichen.problem.Bounds;
import dev.lichen.problem.Objective;
import dev.lichen.problem.Problem;
import dev.lichen.problem.ProblemDefinition;
import dev.lichen.problem.ProblemRequest;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.IntPredicate;
import java.util.function.Supplier;

/** What every problem must do: give the same values for the same seed, on any thread. */
record ProblemContract(ProblemDefinition definition) {
  private static final long SEED = 1;
  // A cheap objective needs many points for two threads to meet in it; a dear one needs few.
  private static final int FEWEST_POINTS = 3;
  private static final int MOST_POINTS = 200_000;
  private static final Duration PATIENCE = Duration.ofMillis(200);

  static CheckedItem of(ProblemDefinition definition) {
    String label = "problem " + definition.name();
    ProblemContract contract = new ProblemContract(definition);
    try {
      contract.build();
    } catch (InputException needsOptions) {
      return new CheckedItem(
          label, "not tried: " + needsOptions.getMessage(), List.of(), Optional.empty());
    } catch (RuntimeException | LinkageError e) {
      return CheckedItem.unbuildable(label, "its factory failed: " + e, e);
    }
    return new CheckedItem(
        label,
        "",
        List.of(
            clause("replay", contract::replays),
            clause("two runs at once", contract::sharesNoState)),
        Optional.empty());
  }

  private Problem build() {
    return requireNonNull(
        definition.factory().apply(ProblemRequest.of(definition.name())), "it returned null");
  }

  private void replays() {
    List<Double> first = sample(build());
    if (!first.equals(values(build(), count -> count < first.size() / 2))) {
      throw new AssertionError(
          "the same points gave different values. Take any noise from the seed of Problem.perRun, and keep no state in static fields.");
    }
  }

  private void sharesNoState() {
    Problem problem = build();
    List<Double> alone = sample(problem);
    Supplier<List<Double>> again = () -> values(problem, count -> count < alone.size() / 2);
    CompletableFuture<List<Double>> beside = CompletableFuture.supplyAsync(again);
    if (!alone.equals(again.get()) || !alone.equals(beside.join())) {
      throw new AssertionError(
          "runs that share the problem gave other values than one run alone. Make an objective with buffers or other state through Problem.perRun.");
    }
  }

  private static List<Double> sample(Problem problem) {
    long end = System.nanoTime() + PATIENCE.toNanos();
    return values(
        problem,
        count -> count < FEWEST_POINTS || (count < MOST_POINTS && System.nanoTime() < end));
  }

  /** The value and the violation at each of a fixed series of points, while {@code more} holds. */
  private static List<Double> values(Problem problem, IntPredicate more) {
    Bounds box = problem.bounds();
    Rng random = new Rng(SEED);
    double[] x = new double[box.dimension()];
    List<Double> values = new ArrayList<>();
    try (Objective objective = problem.open(SEED)) {
      for (int count = 0; more.test(count); count++) {
        Arrays.setAll(x, d -> random.uniform(box.lower(d), box.upper(d)));
        problem.decode(x);
        values.add(objective.value(x.clone()));
        values.add(problem.isConstrained() ? objective.violation(x.clone()) : 0);
      }
    }
    return values;
  }

  private static Contract.Clause clause(String name, Runnable test) {
    return new Contract.Clause(
        name,
        () -> {
          try {
            test.run();
          } catch (RuntimeException | LinkageError | StackOverflowError e) {
            throw new AssertionError("its objective failed: " + Throwables.getRootCause(e), e);
          }
        });
  }
}
