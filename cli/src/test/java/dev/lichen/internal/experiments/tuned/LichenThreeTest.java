package dev.lichen.internal.experiments.tuned;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.common.collect.ObjectArrays;
import dev.lichen.Lichen;
import dev.lichen.Solver;
import dev.lichen.internal.cli.Cli;
import dev.lichen.math.Rng;
import dev.lichen.problem.Bounds;
import dev.lichen.problem.Problem;
import dev.lichen.recipe.Recipe;
import dev.lichen.run.Listener;
import dev.lichen.run.Snapshot;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LichenThreeTest {
  private static final Recipe THREE = Lichen.recipe("lichen-3");

  private static double bowl(double[] x) {
    return Arrays.stream(x).map(v -> (v - 1) * (v - 1)).sum();
  }

  /** The evaluations of each loop in a run. */
  private static Map<String, Long> spent(Problem problem, Recipe recipe, int evaluations) {
    Map<String, Long> spent = new HashMap<>();
    Listener counting =
        new Listener() {
          @Override
          public boolean followsParts() {
            return true;
          }

          @Override
          public boolean afterGeneration(Snapshot run) {
            run.parts().forEach((key, tally) -> spent.put(key, tally.evaluations()));
            return true;
          }
        };
    Lichen.minimize(problem).using(recipe).evaluations(evaluations).listener(counting).run();
    return spent;
  }

  @Test
  void noPopulationIsEvaluatedBeforeAPhaseNeedsIt() {
    Solver solver =
        Lichen.minimize(Problem.of(LichenThreeTest::bowl, Bounds.cube(3, -5, 5))).evaluations(400);
    assertThat(solver.using(THREE).run().population()).hasSize(1);
    assertThat(solver.using(THREE.with("schedule.opening", 10)).run().population())
        .hasSizeGreaterThan(3);
    Recipe epsilon = THREE.with("resizing", "none").with("constraints", "epsilon");
    assertThat(solver.using(epsilon).run().population()).hasSize(1);
    assertThat(
            Lichen.minimize(Lichen.problem("spring", 3))
                .evaluations(400)
                .using(epsilon)
                .run()
                .population())
        .hasSize(60);
  }

  @Test
  void anOpeningWithNothingToDoGivesWayToThePopulation() {
    Recipe withoutSqpAndCmaes = THREE.with("schedule.weights", "0,1,0,1,4");

    assertThat(
            spent(
                    Problem.of(LichenThreeTest::bowl, Bounds.cube(3, -5, 5)),
                    withoutSqpAndCmaes,
                    2000)
                .get("lshade"))
        .isPositive();
  }

  @Test
  void theInspectedPlaneGoesOnBeyondTheOpening(@TempDir Path folder) {
    Cli.ok(
        Cli.words(
            "inspect --algorithm lichen-3 --problem rastrigin --shift 0.2 --dimension 2 --evaluations 8000 --out",
            folder));

    // The opening lasts 2,000 evaluations.
    assertThat(folder.resolve("figures/inspect-plane.svg"))
        .content()
        .containsPattern("[2-8],\\d{3} evaluations");
  }

  @Test
  void aGoodStartIsImprovedAtOnceAndCmaesSaysWhyItIsNot() {
    Object[] solve =
        Cli.words(
            "solve --formula sum(i,1,n,(x[i]-1)^2) --dimension 10 --lower=-100 --upper=100 --format csv --evaluations 40 --start "
                + "1.01,".repeat(10));
    Cli usual = Cli.run(solve);
    assertThat(usual.err())
        .isEqualToIgnoringNewLines("No --algorithm was given, so lichen-3 is used.");
    assertThat(Double.parseDouble(Cli.rows(usual.out()).get(0).getField("best"))).isLessThan(1e-8);
    assertThat(Cli.run(ObjectArrays.concat(solve, "--algorithm=cmaes")).err())
        .contains("cmaes.sigma");
  }

  @Test
  void sqpIsSoonGivenUpOnANoisyOrSteppedFunction() {
    Bounds box = Bounds.cube(10, -50, 50);
    Problem noisy =
        Problem.perRun(
            seed -> {
              Rng noise = new Rng(seed);
              return x -> bowl(x) + noise.uniform(0, 1);
            },
            box);
    for (Problem problem :
        List.of(noisy, Problem.of(x -> bowl(Arrays.stream(x).map(Math::floor).toArray()), box))) {
      assertThat(spent(problem, THREE, 8_000).get("sqp")).isBetween(1L, 400L);
    }
  }

  @Test
  void workersAndAJournalKeepItsBitsOnAMixedProblemWithConstraints(@TempDir Path folder) {
    String solve =
        "solve --problem pressure-vessel --variable Ts=0.0625..5:0.0625 --variable Th=0.0625..5:0.0625 --evaluations 6000 --format csv";
    String alone = Cli.ok(Cli.words(solve));
    for (int time = 0; time < 2; time++) {
      assertThat(Cli.ok(Cli.words(solve + " --workers 3 --journal", folder.resolve("j"))))
          .isEqualTo(alone);
    }
    // The known minimum of the vessel with plates in sixteenths of an inch.
    assertThat(Double.parseDouble(Cli.rows(alone).get(0).getField("best")))
        .isCloseTo(6059.714335, within(1e-4));
  }

  @Test
  void aWeightOfZeroLeavesAPhaseOutWithConstraintsToo() {
    assertThat(spent(Lichen.problem("spring", 3), THREE.with("schedule.weights", "0,1,8,1,4"), 300))
        .containsKey("cmaes")
        .doesNotContainKey("sqp");
  }

  @Test
  void itsPaperSaysWhatItDoes(@TempDir Path folder) throws IOException {
    Cli.ok(
        "run",
        Files.writeString(
            folder.resolve("s.yaml"),
            "{algorithms: [lichen-3], problems: [spring], runs: 2, evaluations: 50}"),
        "--out",
        folder);
    assertThat(folder.resolve("paper.tex"))
        .content()
        .contains("hansen2019surrogate", "folded smoothly", "evaluate the first");
  }

  @Test
  void itFindsTheBestKnownTrussInAQuarterOfTheUsualBudget() {
    Problem truss = Lichen.problem("truss-72", 16);
    assertThat(Lichen.minimize(truss).using(THREE).evaluations(5_000).run().best())
        .isCloseTo(389.334170, within(1e-6));
  }
}
