package dev.lichen.internal.experiments.acceptance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.lichen.Lichen;
import dev.lichen.Solver;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Medians of 11 runs at the papers' settings, against thresholds from the reference programs. */
class SomaGsoThresholdsTest {
  private static final int RUNS = 11;
  private static final double SHIFT = 0.2;
  private static final String SPHERE =
      """
      gso, sphere, 1e-6
      drgso, sphere, 1e-25
      drgso-best1, sphere, 1e-9
      drgso-rand1, sphere, 1e-16
      drgso-rand2, sphere, 1e-15
      degso, sphere, 1e-25
      soma, sphere, 1e-18
      osoma, sphere, 1e-18
      hbsoma, sphere, 1e-18
      """;
  private static final String OTHERS =
      """
      gso, schwefel-1.2, 60
      gso, rosenbrock, 100
      gso, step, 0
      gso, rastrigin, 8
      gso, ackley, 0.001
      gso, griewank, 0.15
      gso, penalized-1, 1e-8
      drgso, schwefel-1.2, 0.02
      drgso, step, 0
      drgso, rastrigin, 8
      drgso, ackley, 1e-12
      drgso, penalized-1, 1e-25
      soma, rastrigin, 7
      soma, griewank, 0.02
      soma, ackley, 1e-13
      osoma, rastrigin, 5
      osoma, griewank, 0.02
      osoma, ackley, 1e-13
      hbsoma, rastrigin, 2.5
      """;

  private static Solver atThePapersSettings(String recipe, String problem, double shift) {
    long budget = recipe.contains("soma") ? 1_000_000 : recipe.equals("gso") ? 250_048 : 390_048;
    return Runs.solver(Lichen.recipe(recipe), problem, 30, shift).evaluations(budget);
  }

  // No recipe here reads the target, so stopping at the threshold changes only the time taken.
  private static void assertMedianAtMost(
      String recipe, String problem, double shift, double threshold) {
    assertThat(Runs.medianBest(atThePapersSettings(recipe, problem, shift).target(threshold), RUNS))
        .isLessThanOrEqualTo(threshold);
  }

  @ParameterizedTest
  @CsvSource(textBlock = SPHERE)
  @Tag("full")
  void onShiftedSphere(String recipe, String problem, double threshold) {
    assertMedianAtMost(recipe, problem, SHIFT, threshold);
  }

  @Tag("full")
  @ParameterizedTest
  @CsvSource(textBlock = OTHERS)
  void onOtherShiftedFunctions(String recipe, String problem, double threshold) {
    assertMedianAtMost(recipe, problem, SHIFT, threshold);
  }

  @Tag("full")
  @ParameterizedTest
  @CsvSource(textBlock = SPHERE + OTHERS)
  void onCentredFunctions(String recipe, String problem, double threshold) {
    assertMedianAtMost(recipe, problem, 0, threshold);
  }

  @ParameterizedTest
  @CsvSource({
    "soma, 0, 55000, 80000",
    "soma, 0.2, 55000, 80000",
    "osoma, 0, 90000, 125000",
    "osoma, 0.2, 90000, 125000"
  })
  @Tag("full")
  void evaluationsToSolveSphere(String recipe, double shift, double fewest, double most) {
    Solver solver = atThePapersSettings(recipe, "sphere", shift).target(Runs.SOMA_TARGET);
    assertThat(Runs.medianEvaluations(solver, RUNS)).isBetween(fewest, most);
  }

  @Test
  @Tag("full")
  void drgsoFindsTheBestKnownClusteringOfIris() {
    double bestKnown = 96.655482;
    Solver solver =
        Runs.solver(Lichen.recipe("drgso"), "iris", 12, 0)
            .evaluations(390_048)
            .target(bestKnown + 1e-6);
    assertThat(Runs.medianBest(solver, RUNS)).isCloseTo(bestKnown, within(1e-4));
  }
}
