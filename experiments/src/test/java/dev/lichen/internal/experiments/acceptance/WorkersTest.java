package dev.lichen.internal.experiments.acceptance;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lichen.Lichen;
import dev.lichen.Search;
import dev.lichen.Solver;
import dev.lichen.internal.core.checks.IdleWorkers;
import dev.lichen.internal.core.engine.Budget;
import dev.lichen.internal.core.evaluation.ConstraintVector;
import dev.lichen.problem.Bounds;
import dev.lichen.problem.Constraints;
import dev.lichen.problem.Objective;
import dev.lichen.problem.Problem;
import dev.lichen.problem.ProblemRequest;
import dev.lichen.run.Result;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CyclicBarrier;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** However a run's points are evaluated, it finds the same. */
class WorkersTest {
  private static final Problem PROBLEM = Lichen.problem("rastrigin", 3).shifted(0.3);

  static Stream<String> recipes() {
    return Stream.concat(
        Recipes.names(),
        Stream.of(
            "lshade boundary=redraw",
            "de crossover=adaptive",
            "soma boundary=midpoint",
            "soma mask.prt=history",
            "de mutation=choice mutation.of=rand-1,best-2",
            "pso pso.w=linear boundary=bounce",
            "ga ga.mutations=own",
            "sos loop=cmaes+soma+de acceptance=annealing"));
  }

  private static Solver solver(String recipe, Problem problem) {
    return Lichen.minimize(problem).using(Recipes.parse(recipe)).evaluations(701);
  }

  @ParameterizedTest
  @MethodSource("recipes")
  void workersGiveTheSameBitsWithinTheBudget(String recipe) {
    AtomicInteger calls = new AtomicInteger();
    Problem counted =
        Problem.perWorker(
                (seed, worker) -> {
                  Objective objective = PROBLEM.open(seed);
                  return x -> {
                    calls.incrementAndGet();
                    return objective.value(x);
                  };
                },
                PROBLEM.bounds())
            .withOptimum(0);
    Result alone = solver(recipe, PROBLEM).run();
    assertThat(solver(recipe, counted).workers(3).run()).isEqualTo(alone);
    assertThat(calls).hasValue(701);
    int middle = alone.trace().size() / 2;
    assertThat(
            solver(recipe, PROBLEM)
                .target(alone.trace().value(middle))
                .workers(3)
                .run()
                .evaluations())
        .isEqualTo(alone.trace().evaluation(middle));
  }

  @ParameterizedTest
  @MethodSource("recipes")
  void askAndTellGivesTheSameBitsInAnyOrder(String recipe) {
    Problem spring = Lichen.problem(ProblemRequest.of("spring"));
    Random order = new Random(1);
    try (Search search = solver(recipe, spring).search();
        Objective objective = spring.open(1)) {
      while (!search.isOver()) {
        List<Search.Trial> trials = new ArrayList<>(search.askAll());
        Collections.shuffle(trials, order);
        for (Search.Trial trial : trials) {
          double value = objective.value(trial.x());
          Constraints each = new ConstraintVector(spring).fill(objective, trial.x());
          search.tell(
              trial,
              value,
              IntStream.range(0, each.count()).mapToDouble(each::value).toArray(),
              new double[0]);
        }
      }
      assertThat(search.result()).isEqualTo(solver(recipe, spring).run());
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "de",
        "jade",
        "shade",
        "lshade",
        "jso",
        "pso",
        "ga",
        "cmaes",
        "gwo",
        "random-search"
      })
  void aWholeGenerationIsEvaluatedAtOnce(String recipe) {
    CyclicBarrier all = new CyclicBarrier(8);
    Problem meeting =
        Problem.of(
            x -> {
              try {
                all.await(20, TimeUnit.SECONDS);
                return x[0];
              } catch (Exception e) {
                throw new IllegalStateException(e);
              }
            },
            Bounds.cube(2, 0, 1));
    assertThat(
            solver(recipe + " population=8 resizing=none", meeting)
                .evaluations(24)
                .workers(8)
                .run()
                .evaluations())
        .isEqualTo(24);
  }

  @Test
  void noiseThatIsDrawnInOrderIsEvaluatedInOrder() {
    Solver noisy = solver("de", Lichen.problem("quartic-noisy", 3));
    assertThat(noisy.workers(4).run()).isEqualTo(noisy.run());
  }

  @ParameterizedTest
  @CsvSource({"sos, true", "gso, true", "lsrtde, true", "soma, false", "de, false"})
  void aRecipeThatLeavesWorkersIdleIsNamed(String recipe, boolean idle) {
    assertThat(
            IdleWorkers.warningFor(Recipes.assemble(recipe), PROBLEM, Budget.of(2_000), 8)
                .isPresent())
        .isEqualTo(idle);
  }
}
