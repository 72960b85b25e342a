package dev.lichen.baselines;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.lichen.Lichen;
import dev.lichen.Solver;
import dev.lichen.error.InputException;
import dev.lichen.problem.Bounds;
import dev.lichen.problem.Objective;
import dev.lichen.problem.Problem;
import dev.lichen.recipe.Recipe;
import dev.lichen.run.Point;
import dev.lichen.run.Result;
import dev.lichen.run.Run;
import dev.lichen.run.Solution;
import dev.lichen.slot.Restart;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CmaesTest {
  private static final Recipe CMAES = Lichen.recipe("cmaes");

  @Test
  void hasTheTutorialsRatesInTenDimensions() {
    // Worked from the tutorial's table 1 for lambda = 10.
    CmaRates rates = CmaRates.of(10, 10, 1);
    assertThat(rates.weights())
        .startsWith(new double[] {0.4563, 0.2708, 0.1622, 0.0852, 0.0255, -0.0853}, within(1e-4));
    assertThat(
            new double[] {
              rates.muEff(), rates.cSigma(), rates.cc(), rates.c1(), rates.cMu(), rates.chiN()
            })
        .containsExactly(
            new double[] {3.1673, 0.28443, 0.29499, 0.01528, 0.02015, 3.08473}, within(1e-4));
  }

  @Test
  void learningMultipliesTheCovariancesRatesUpToAWholeUpdate() {
    CmaRates doubled = CmaRates.of(10, 10, 2);
    assertThat(new double[] {doubled.c1(), doubled.cMu(), doubled.cSigma()})
        .containsExactly(new double[] {2 * 0.01528, 2 * 0.02015, 0.28443}, within(1e-4));
    CmaRates most = CmaRates.of(1, 4, 3);
    assertThat(most.cMu()).isPositive();
    assertThat(most.c1() + most.cMu()).isLessThanOrEqualTo(1);
  }

  @ParameterizedTest
  @CsvSource({"0, 0, false", "0.2, 0, true", "0.05, 0, false", "0.2, 8, false", "1000, 11, false"})
  void abandonsASearchThatHasSettledFarBehindTheBest(double abandon, double record, boolean due) {
    // Its values span 1, and their best is 10. It remembers 10 + 30 n / lambda generations.
    CmaStop stop = new CmaStop(1, 30, 0.3, 1e-12, abandon, new Valued(record));
    for (int generation = 1; generation < 11; generation++) {
      assertThat(stop.isDue(new Valued(10.5), new Valued(11), 0.1)).isFalse();
    }
    assertThat(stop.isDue(new Valued(10), new Valued(11), 0.1)).isEqualTo(due);
  }

  private record Valued(double value) implements Point {
    @Override
    public double[] position() {
      return new double[1];
    }

    @Override
    public double violation() {
      return 0;
    }
  }

  @Test
  void keptApartItHoldsARelayByImprovingTheBestPoint() {
    Recipe relay =
        CMAES
            .with("loop", "cmaes+random-search")
            .with("cmaes.joins", false)
            .with("schedule", "relay")
            .with("schedule.share", 0)
            .with("schedule.patience", 50);
    Solver solver =
        Lichen.minimize(Problem.of(x -> x[0] * x[0] + x[1] * x[1], Bounds.cube(2, -1, 3)))
            .evaluations(400);
    assertThat(solver.using(relay).run().best())
        .isEqualTo(solver.using(CMAES.with("cmaes.joins", false)).run().best());
  }

  @Test
  void whiteningUndoesTheCovariance() {
    Covariance covariance = new Covariance(2, 1);
    // Variance 9 along the diagonal, 1 across it.
    covariance.update(1, new double[] {4}, new double[][] {{1, 1}});

    assertThat(covariance.decompose()).isTrue();
    double[] whitened = new double[2];
    covariance.addWhitened(whitened, 1, new double[] {4, 2});
    assertThat(whitened).containsExactly(new double[] {2, 0}, within(1e-12));
    assertThat(covariance.longestAxis()).isCloseTo(3, within(1e-12));
  }

  @Test
  void doublesItsChildrenAtEachRestart() {
    // On a plateau it restarts after 10 + 30 n / lambda generations, rounded up.
    List<Long> sizes = new ArrayList<>();
    long[] before = {6};
    Lichen.minimize(Problem.of(x -> 1, Bounds.cube(2, 0, 1)))
        .using(CMAES)
        .bindings(
            binder -> {
              var run = binder.getProvider(Run.class);
              binder
                  .bind(Restart.class)
                  .toInstance(
                      () -> {
                        sizes.add(run.get().evaluations() - before[0]);
                        before[0] = run.get().evaluations();
                      });
            })
        .evaluations(6 + 20 * 6 + 15 * 12 + 13 * 24)
        .run();
    assertThat(sizes.stream().collect(Collectors.groupingBy(size -> size, Collectors.counting())))
        .isEqualTo(Map.of(6L, 20L, 12L, 15L, 24L, 13L));
  }

  @Test
  void solvesVariablesOfUnlikeScalesWithTheOptimumOnAWall() {
    Bounds box = Bounds.of(new double[] {0, 0, 3}, new double[] {1e-6, 1e6, 3});
    Objective f = x -> 1e6 * x[0] + (1e-6 * x[1] - 0.3) * (1e-6 * x[1] - 0.3);
    assertThat(Lichen.minimize(Problem.of(f, box)).using(CMAES).evaluations(3_000).run().best())
        .isLessThan(1e-10);
  }

  @Test
  void refusesMoreThanAThousandVariables() {
    assertThatThrownBy(
            () -> Lichen.minimize(Problem.of(x -> 0, Bounds.cube(1_001, 0, 1))).using(CMAES).run())
        .isInstanceOf(InputException.class)
        .hasMessageContaining("at most 1,000 variables");
  }

  @Test
  void keptApartItHasItsOwnNumberOfChildrenAndMovesNoMember() {
    List<Long> used = new ArrayList<>();
    Recipe apart =
        CMAES.with("population", 30).with("cmaes.children", 2).with("cmaes.joins", false);
    Solver solver =
        Lichen.minimize(Problem.of(x -> x[0] * x[0] + x[1] * x[1], Bounds.cube(2, -1, 3)))
            .using(apart);
    List<Double> first =
        solver.evaluations(30).run().population().stream().map(Solution::value).toList();
    Result result = solver.evaluations(990).listener(now -> used.add(now.evaluations())).run();
    // 2 (4 + 3 ln 2) is 12.2.
    assertThat(used).startsWith(30L, 42L, 54L);
    assertThat(result.best()).isLessThan(1e-8);
    assertThat(result.population().stream().map(Solution::value)).containsExactlyElementsOf(first);
  }
}
