package dev.lichen.internal.experiments.acceptance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.lichen.Lichen;
import dev.lichen.Solver;
import dev.lichen.problem.Problem;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A weak baseline flatters whatever is compared with it, so each meets a figure from elsewhere. */
class BaselinesTest {
  private static final String PAPERS_PSO = "pso population=120 pso.w=0.6 pso.c1=2 pso.c2=2";
  private static final String PAPERS_ABC = "abc population=60 abc.limit=100";

  private static Solver solver(String recipe, String problem, int dimension, double shift) {
    return Runs.solver(Recipes.parse(recipe), problem, dimension, shift);
  }

  @ParameterizedTest
  @ValueSource(strings = {"lshade", "cmaes"})
  @Tag("full")
  void solvesShiftedRosenbrock(String recipe) {
    assertThat(Runs.medianBest(solver(recipe, "rosenbrock", 10, 0.3).evaluations(100_000), 11))
        .isLessThan(1e-8);
  }

  /** Medians of 11 runs of pycma 4.5.0 from a uniform start, with the same box and step size. */
  @ParameterizedTest
  @CsvSource({"sphere, 1991", "elliptic, 4501", "rosenbrock, 6031"})
  void cmaesNeedsAsManyEvaluationsAsPycma(String problem, double theirs) {
    assertThat(Runs.medianEvaluations(solver("cmaes", problem, 10, 0.3).target(1e-8), 21))
        .isCloseTo(theirs, withinPercentage(15));
  }

  @Test
  void cmaesSolvesRotatedRastriginByRestarting() {
    Problem problem = Lichen.problem("bbob-f15", 5);
    double target = problem.optimum().orElseThrow() + 1e-8;
    Solver solver = Lichen.minimize(problem).using(Lichen.recipe("cmaes")).evaluations(100_000);
    assertThat(Runs.medianBest(solver.target(target), 11)).isLessThanOrEqualTo(target);
  }

  /**
   * The range of 11 runs of SciPy 1.17's rand1bin, with deferred updating and the same settings.
   */
  @Test
  void deConvergesAsSciPysDoes() {
    assertThat(Runs.medianBest(solver("de", "sphere", 30, 0.3).evaluations(50_000), 11))
        .isBetween(0.015, 0.082);
  }

  /** The means in Mirjalili et al. 2014: 30 wolves, 500 iterations. */
  @ParameterizedTest
  @CsvSource({
    "sphere, 6.59e-28, 10",
    "schwefel-2.22, 7.18e-17, 10",
    "ackley, 1.06e-13, 2",
    "rosenbrock, 26.81, 1.05"
  })
  @Tag("full")
  void gwoMatchesItsPaper(String problem, double mean, double factor) {
    assertThat(Runs.medianBest(solver("gwo", problem, 30, 0).evaluations(15_000), 21))
        .isBetween(mean / factor, mean * factor);
  }

  /** No published table has these settings, so this only shows that they search. */
  @ParameterizedTest
  @ValueSource(strings = {"ga", "pso", "abc"})
  void beatsRandomSearchAThousandfoldOnShiftedSphere(String recipe) {
    double random =
        Runs.medianBest(solver("random-search", "sphere", 10, 0.3).evaluations(20_000), 5);
    assertThat(Runs.medianBest(solver(recipe, "sphere", 10, 0.3).evaluations(20_000), 5))
        .isLessThan(random / 1_000);
  }

  /**
   * Table 2 of Zhou et al. 2016: 120 evaluations in each of 2,500 iterations. The margin is wide
   * because most of these means lie midway between best and worst, as those of two runs would.
   */
  @Tag("full")
  @ParameterizedTest
  @CsvSource({
    PAPERS_PSO + ", zakharov, 50, 214.06",
    PAPERS_PSO + ", rastrigin, 50, 416.85",
    PAPERS_PSO + ", griewank, 50, 0.7508",
    PAPERS_PSO + ", rosenbrock, 30, 1515.2",
    PAPERS_ABC + ", zakharov, 50, 526.65",
    PAPERS_ABC + ", rastrigin, 50, 1.4211e-13",
    PAPERS_ABC + ", rosenbrock, 30, 0.0606",
    PAPERS_ABC + ", colville, 4, 0.2787",
    "gwo population=120, rastrigin, 50, 0",
    "gwo population=120, griewank, 50, 0",
    "gwo population=120, rosenbrock, 30, 26.169"
  })
  void endsAtMostTwiceAsHighAsInTheMsasosPaper(
      String recipe, String problem, int dimension, double mean) {
    assertThat(Runs.medianBest(solver(recipe, problem, dimension, 0).evaluations(300_120), 11))
        .isLessThanOrEqualTo(2 * mean);
  }
}
