package dev.lichen.internal.core.checks;

import static java.util.Objects.requireNonNull;

import dev.lichen.error.InputException;
import dev.lichen.error.RunException;
import dev.lichen.internal.core.assembly.Assembly;
import dev.lichen.internal.core.engine.Budget;
import dev.lichen.internal.core.engine.Driver;
import dev.lichen.internal.core.engine.RunContext;
import dev.lichen.problem.Bounds;
import dev.lichen.problem.Objective;
import dev.lichen.problem.Problem;
import dev.lichen.run.Population;
import dev.lichen.run.Result;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;

/** What every recipe must do, whatever its parts. */
public record Contract(Assembly assembly) {
  static final int BUDGET = 1_025;
  private static final Bounds BOX =
      Bounds.of(new double[] {-3, 1, -20, 0}, new double[] {5, 2, -10, 0.5});
  private static final Problem BOWL = Problem.of(Contract::bowl, BOX);
  private static final long SECONDS_ALLOWED = 60;

  /**
   * One promise. Its test throws {@link AssertionError}, saying what went wrong, if it is broken.
   */
  public record Clause(String name, Runnable test) {}

  public static List<Clause> of(Assembly assembly) {
    Contract contract = new Contract(assembly);
    return List.of(
        clause("exact budget", contract::spendsItsBudget),
        clause("inside the box", contract::staysInside),
        clause("replay", contract::replays),
        clause("no state shared between runs", contract::sharesNoState),
        clause("NaN, infinite, negative and equal values", contract::survivesAwkwardValues),
        clause("one dimension", contract::handlesOneDimension),
        clause("the smallest population", contract::handlesItsSmallestPopulation),
        clause("lower = upper", contract::handlesFixedVariables),
        clause("maximising", contract::maximisesAsItMinimises),
        clause("constraints", contract::respectsConstraints));
  }

  // The optimum is outside the box in some coordinates, so that trials keep leaving it.
  private static double bowl(double[] x) {
    return Arrays.stream(x).map(v -> (v - 3) * (v - 3)).sum();
  }

  private void spendsItsBudget() {
    for (int budget : new int[] {1, 3, BUDGET}) {
      watch(Contract::bowl, BOX, budget);
    }
  }

  private void staysInside() {
    watch(Contract::bowl, BOX, 3 * BUDGET);
    watch(x -> -bowl(x), Bounds.cube(3, -1e-3, 1e9), BUDGET);
  }

  private void replays() {
    List<Double> first = watch(Contract::bowl, BOX, BUDGET);
    require(
        first.equals(watch(Contract::bowl, BOX, BUDGET)),
        "the same seed gave different points. Take all randomness from the run, and keep no state in static fields.");
    Supplier<CompletableFuture<List<Double>>> start =
        () -> onItsOwnThread(() -> watch(Contract::bowl, BOX, BUDGET));
    for (CompletableFuture<List<Double>> parallel : List.of(start.get(), start.get())) {
      require(
          first.equals(parallel.join()),
          "two threads gave other points than one. Keep no state in static fields.");
    }
    Result alone = assembly.run(BOWL, Budget.of(BUDGET), 1, 1);
    Driver again = assembly.prepare(BOWL, Budget.of(BUDGET), 1, 1);
    require(
        alone.equals(again.drive(RunContext.NONE.withWorkers(2))),
        "two workers gave another result than one. No trial of a Batch may depend on how an earlier one is settled.");
  }

  private void sharesNoState() {
    List<Double> alone = watch(Contract::bowl, BOX, BUDGET);
    AtomicInteger calls = new AtomicInteger();
    Objective interrupting =
        x -> {
          if (calls.incrementAndGet() % 250 == 0) {
            assembly.run(BOWL, Budget.of(BUDGET), 2, 2);
          }
          return bowl(x);
        };
    require(
        alone.equals(watch(interrupting, BOX, BUDGET)),
        "a run changed when another ran beside it. Keep no state in static fields.");
  }

  private void survivesAwkwardValues() {
    for (double awkward :
        new double[] {
          Double.NaN, Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY, Double.MAX_VALUE, 0, -7
        }) {
      watch(x -> awkward, BOX, BUDGET);
      watch(x -> x[0] < 0 ? awkward : bowl(x) - 1e4, BOX, BUDGET);
    }
  }

  private void handlesOneDimension() {
    Bounds line = Bounds.cube(1, -5, 5);
    try {
      assembly.check(Problem.of(Contract::bowl, line), Budget.of(BUDGET));
    } catch (InputException refusedBeforeStarting) {
      return;
    }
    watch(Contract::bowl, line, BUDGET);
  }

  private void handlesItsSmallestPopulation() {
    // A part that fails with any population is not helped by advice on its size.
    watch(Contract::bowl, BOX, BUDGET);
    int size = 1;
    while (size < assembly.recipe().population().at(BOX.dimension()) && !accepts(size)) {
      size++;
    }
    try {
      new Contract(assembly.withPopulation(size)).watch(Contract::bowl, BOX, BUDGET);
    } catch (RunException e) {
      throw new AssertionError(
          "it accepts a population of %s, but then %s. If it needs more members, a part in Java says so with run.requirePopulation in its constructor."
              .formatted(size, e.getMessage()),
          e);
    }
  }

  private boolean accepts(int population) {
    try {
      assembly.withPopulation(population).check(BOWL, Budget.of(BUDGET));
      return true;
    } catch (InputException tooFew) {
      return false;
    }
  }

  private void handlesFixedVariables() {
    watch(Contract::bowl, Bounds.cube(4, 2, 2), BUDGET);
    watch(
        Contract::bowl, Bounds.of(new double[] {-1, 7, -1, 0}, new double[] {1, 7, 1, 0}), BUDGET);
  }

  private void maximisesAsItMinimises() {
    Result low = assembly.run(BOWL, Budget.of(BUDGET), 1, 1);
    Result high = assembly.run(Problem.of(x -> -bowl(x), BOX).maximized(), Budget.of(BUDGET), 1, 1);
    require(
        low.best() == -high.best() && Arrays.equals(low.x(), high.x()),
        "maximising -f differs from minimising f");
  }

  static Problem constrained() {
    return BOWL.subjectTo(x -> x[0] > 4 ? Double.NaN : x[0] - 2);
  }

  private void respectsConstraints() {
    Result result = assembly.run(constrained(), Budget.of(BUDGET), 1, 1);
    require(
        result.evaluations() == BUDGET && result.isFeasible() == (result.x()[0] <= 2),
        "the result misstates its feasibility");
  }

  /**
   * Runs once, checks what must hold in any run, and returns the coordinates that were evaluated.
   */
  private List<Double> watch(Objective f, Bounds box, int budget) {
    List<double[]> points = new ArrayList<>();
    List<Double> values = new ArrayList<>();
    Objective watched =
        x -> {
          points.add(x.clone());
          values.add(f.value(x));
          return values.get(values.size() - 1);
        };
    Driver driver = assembly.prepare(Problem.of(watched, box), Budget.of(budget), 1, 1);
    Result result = driver.drive();
    require(
        points.size() == budget && result.evaluations() == budget,
        "it used " + points.size() + " of " + budget + " evaluations");
    require(points.stream().allMatch(box::contains), "it evaluated a point outside the box");
    require(
        Collections.min(values).equals(result.best()),
        "its result is not the best value evaluated");
    if (driver.run().generation() > 0) {
      requireEvaluated(driver.run().population(), points);
    }
    return points.stream().flatMapToDouble(Arrays::stream).boxed().toList();
  }

  private static void requireEvaluated(Population population, List<double[]> points) {
    for (int i = 0; i < population.size(); i++) {
      double[] position = population.get(i).position();
      require(
          population.get(i).moves() == 0
              || points.stream().anyMatch(point -> Arrays.equals(point, position)),
          "a member stands at a point that was never evaluated. Write to turn.trial(), never to a position.");
    }
  }

  private static void require(boolean holds, String complaint) {
    if (!holds) {
      throw new AssertionError(complaint);
    }
  }

  private static Clause clause(String name, Runnable test) {
    return new Clause(name, () -> limitingTime(test));
  }

  /** Runs a test, and turns any failure into an {@link AssertionError}. */
  static void limitingTime(Runnable test) {
    try {
      onItsOwnThread(
              () -> {
                test.run();
                return true;
              })
          .get(SECONDS_ALLOWED, TimeUnit.SECONDS);
    } catch (ExecutionException e) {
      Throwable cause = requireNonNull(e.getCause());
      throw new AssertionError(cause.getMessage(), cause);
    } catch (TimeoutException e) {
      throw new AssertionError(
          "it did not finish in " + SECONDS_ALLOWED + " seconds. Cap every loop that redraws.", e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CancellationException("the check was interrupted");
    }
  }

  // A daemon, so that a part that never returns cannot keep the JVM alive.
  private static <T> CompletableFuture<T> onItsOwnThread(Supplier<T> work) {
    return CompletableFuture.supplyAsync(
        work,
        task -> {
          Thread thread = new Thread(task, "lichen-contract");
          thread.setDaemon(true);
          thread.start();
        });
  }
}
