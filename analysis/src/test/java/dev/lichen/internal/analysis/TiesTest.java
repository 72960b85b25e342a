package dev.lichen.internal.analysis;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.Lists;
import dev.lichen.internal.analysis.results.Ablation.Design;
import dev.lichen.internal.analysis.results.Case;
import dev.lichen.internal.analysis.results.Placement;
import dev.lichen.internal.analysis.statistics.Ranks;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class TiesTest {
  // Round numbers, at which rounding to some digits would split a tie; and one at the floor.
  private static final double[] LEVELS = {1e-8, 0.1, 1, 1.5, 2, 2.5, 3, 229.284382708487};

  private static List<Object> verdicts(long seed, int ulps) {
    List<Case> cases =
        Stream.of(
                OptionalDouble.empty(),
                OptionalDouble.of(0),
                OptionalDouble.of(2300),
                OptionalDouble.of(-1e6))
            .map(
                optimum ->
                    new Case("f" + optimum, "f", 2, 0, 0, Placement.SHIFTED, optimum, false, false))
            .toList();
    Analysis analysis =
        Analysis.of(
            MadeUpResults.ablation(
                Design.FACTORIAL,
                List.of("a", "b"),
                cases,
                12,
                (name, problem, run) -> {
                  double luck =
                      MadeUpResults.noise(seed, name, problem.problem())
                          + 0.4 * MadeUpResults.noise(seed, name, problem.problem(), run);
                  double value =
                      problem.optimum().orElse(0)
                          + LEVELS[Math.min(LEVELS.length - 1, (int) Math.abs(3 * luck))];
                  return MadeUpResults.ending(
                      value
                          + Math.ulp(value)
                              * Math.rint(ulps * MadeUpResults.noise(run, name, seed)));
                }));
    return List.of(
        analysis.cells().stream()
            .flatMap(cell -> analysis.pairwise().of(cell).stream())
            .map(test -> List.of(test.comparison().a12(), test.pHolm(), test.verdict()))
            .toList(),
        analysis.cells().stream()
            .map(cell -> cell.attainment().map(Attainment::successRate))
            .toList(),
        analysis.cells().algorithms().stream()
            .map(analysis.ranking().orElseThrow()::meanRank)
            .toList(),
        analysis.acrossProblems(),
        analysis.effects().orElseThrow().changes().stream().map(Effect::estimate).toList());
  }

  @Property(tries = 150, seed = "1")
  void aFewUnitsInTheLastPlaceChangeNoVerdict(@ForAll long seed) {
    assertThat(verdicts(seed, 4)).isEqualTo(verdicts(seed, 0));
  }

  @Test
  void closeNeighboursTieInAnyOrderAndOthersDoNot() {
    Scale scale = new Scale(OptionalDouble.empty(), false, 0);
    List<Standing> runs =
        Stream.of(1 + 16e-13, 1.0, 1 + 1e-11, 1 + 8e-13, 1e-300, 1e-200)
            .map(value -> scale.standing(value, 0))
            .toList();
    assertThat(Ranks.of(Ties.among(runs))).containsExactly(4, 4, 6, 4, 1, 2);
    assertThat(Ranks.of(Ties.among(Lists.reverse(runs)))).containsExactly(2, 1, 4, 6, 4, 4);
  }
}
