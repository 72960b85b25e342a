package dev.lichen.parts;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.lichen.Toys;
import dev.lichen.problem.Bounds;
import dev.lichen.problem.Problem;
import dev.lichen.recipe.Recipe;
import dev.lichen.run.Member;
import dev.lichen.run.Run;
import dev.lichen.slot.Acceptance;
import dev.lichen.slot.Control;
import dev.lichen.slot.Partner;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Partners, acceptance rules and the local searches. */
class ChoosersTest {
  private static final Problem LINE =
      Problem.of(x -> x[0], Bounds.cube(1, 0, 10))
          .startingAt(4)
          .startingAt(0)
          .startingAt(3)
          .startingAt(10)
          .startingAt(7);

  private static Control fixed(double value) {
    return member -> value;
  }

  /** How often the member at 4 chooses those at 0, 3, 7 and 10. */
  private static double[] shares(Function<Run, Partner> rule) {
    List<Double> places = List.of(0.0, 3.0, 7.0, 10.0);
    double[] shares = new double[4];
    Toys.inside(
        LINE,
        5,
        run -> {
          Partner partner = rule.apply(run);
          for (int i = 0; i < 40_000; i++) {
            shares[places.indexOf(partner.choose(run.population().get(0)).value())] += 1 / 40_000.0;
          }
        });
    return shares;
  }

  @Test
  void aTournamentOfTwoFavoursTheBetter() {
    assertThat(shares(run -> new Partners.Tournament(run, 2)))
        .containsExactly(new double[] {7 / 16.0, 5 / 16.0, 3 / 16.0, 1 / 16.0}, within(0.01));
  }

  @Test
  void byRankHalvesTheChanceAtThePressureNLn2() {
    assertThat(shares(run -> new Partners.ByRank(run, fixed(4 * Math.log(2)))))
        .containsExactly(new double[] {8 / 15.0, 4 / 15.0, 2 / 15.0, 1 / 15.0}, within(0.01));
  }

  @Test
  void theNearestIsChosen() {
    assertThat(shares(Partners.Nearest::new))
        .containsExactly(new double[] {0, 1, 0, 0}, within(1e-9));
  }

  @ParameterizedTest
  @CsvSource({"0.6, 0", "0.4, 3"})
  void theBalanceTipsFromTheBestToTheFarthest(double weight, int chosen) {
    assertThat(shares(run -> new Partners.FitnessDistance(run, fixed(weight)))[chosen])
        .isCloseTo(1, within(1e-9));
  }

  @Test
  void annealingAcceptsALossWithItsBoltzmannChance() {
    Toys.inside(
        LINE,
        5,
        run -> {
          Acceptance rule = new Acceptances.Annealing(run, fixed(2), false);
          Member three = run.population().get(2), four = run.population().get(0);
          assertThat(rule.accepts(three, four)).isTrue();
          assertThat(
                  IntStream.range(0, 40_000).filter(i -> rule.accepts(four, three)).count()
                      / 40_000.0)
              .isCloseTo(Math.exp(-0.5), within(0.01));
        });
  }

  @Test
  void notWorseLetsAMemberDriftAcrossAPlateau() {
    Recipe steps = Toys.CLIMB.with("nudge", "fixed");
    assertThat(Toys.visits(steps, 6, 1, 5)).containsExactly(1.0, 5.0, 2.0, 6.0, 2.0, 6.0);
    assertThat(Toys.visits(steps.with("acceptance", "not-worse"), 6, 1, 5))
        .containsExactly(1.0, 5.0, 2.0, 6.0, 3.0, 7.0);
  }

  @Test
  void theCoordinateSearchTriesBothWaysAndHalvesItsStep() {
    assertThat(Toys.visits(Recipe.ofLoop("coordinate-search"), 5, 5))
        .containsExactly(5.0, 6.0, 4.0, 5.5, 4.5);
  }

  @Test
  void theSimplexReflectsContractsAndShrinksOnAPlateau() {
    assertThat(Toys.visits(Recipe.ofLoop("nelder-mead"), 6, 5))
        .containsExactly(5.0, 5.5, 4.5, 5.25, 5.25, 4.75);
  }

  @Test
  void theSimplexFollowsRosenbrocksValley() {
    Problem valley =
        Problem.of(
                x -> 100 * Math.pow(x[1] - x[0] * x[0], 2) + Math.pow(1 - x[0], 2),
                Bounds.cube(2, -5, 5))
            .startingAt(-1.2, 1);
    assertThat(
            Toys.solver(valley)
                .using(Recipe.ofLoop("nelder-mead").with("population", 1))
                .evaluations(400)
                .run()
                .best())
        .isLessThan(1e-10);
  }

  @Test
  void aPerturbationIsAShareOfTheBox() {
    List<Double> visits = Toys.visits(Recipe.ofLoop("perturbation"), 10_000, 5);
    assertThat(
            Math.sqrt(visits.stream().mapToDouble(x -> (x - 5) * (x - 5)).average().orElseThrow()))
        .isCloseTo(0.1, within(0.003));
  }
}
