package dev.lichen.internal.experiments.reproduce;

import static dev.lichen.internal.experiments.reproduce.MadeUpRuns.STUDY;
import static org.assertj.core.api.Assertions.assertThat;

import dev.lichen.Lichen;
import dev.lichen.internal.analysis.results.Case;
import dev.lichen.internal.core.text.Numbers;
import dev.lichen.problem.ProblemRequest;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PublishedDesignsTest {
  private static final PublishedTable SHEET =
      new PublishedTable("", "1", Statistic.BEST_DESIGN, STUDY, Map.of("A", "a"));

  /** The figure is 5.25, and a run that ends at 4 or less is infeasible. */
  @ParameterizedTest
  @CsvSource({
    "5.254 6 6 7 7 7 7, HOLDS, '5.254 7.000 7 of 7 1 of 7 reproduces'",
    "5.246 5.25 6 6 7 7 7, HOLDS, '5.246 6.000 7 of 7 2 of 7 reproduces'",
    "5.256 6 6 7 7 7 7, DOES_NOT_HOLD, '5.256 7.000 7 of 7 0 of 7 no, ours is worse'",
    "5.244 6 6 7 7 7 7, HOLDS, '5.244 7.000 7 of 7 1 of 7 no, ours is better'",
    "1 2 6 7 8 9 10, DOES_NOT_HOLD, '6.000 9.000 5 of 7 0 of 7 no, ours is worse'",
    "1 2 3 4 5.25 6 7, HOLDS, '5.250 infeasible 3 of 7 1 of 7 reproduces'",
    "1 1 1 1 1 1 1, DOES_NOT_HOLD, 'infeasible infeasible 0 of 7 0 of 7 no, ours is worse'",
    "5.25 6, NOT_JUDGED, '5.250 5.625 2 of 2 1 of 2 too few runs'"
  })
  void onlyAFeasibleRunThatRoundsToTheFigureReachesIt(String finals, Verdict verdict, String row) {
    List<Case> cases = List.of(MadeUpRuns.function("f", 0, 5.25));
    Evidence evidence =
        new MadeUpRuns(List.of("a"), cases, (name, c) -> Numbers.reals("finals", finals), 4)
            .against(cases, new Published("", "1", "f", "A", Statistic.BEST_DESIGN, "5.25", ""));
    Rule rule = new ReachesDesigns(SHEET);
    assertThat(DesignTable.of(SHEET.compare(evidence)).replaceAll(" +", " "))
        .contains("f 5.25 " + row);
    assertThat(rule.judge(evidence, Side.CENTRED).verdict()).isEqualTo(verdict);
    assertThat(rule.judge(evidence, Side.SHIFTED).verdict()).isEqualTo(Verdict.NOT_JUDGED);
  }

  @Test
  void eachFigureIsTheBestKnownValueRoundedAndSaysWhereItIsFrom() {
    assertThat(Published.of(Paper.named("sos")))
        .hasSize(8)
        .allSatisfy(
            figure -> {
              assertThat(
                      Lichen.problem(ProblemRequest.of(figure.problem())).optimum().orElseThrow())
                  .isBetween(figure.lowest(), figure.highest());
              assertThat(figure.note())
                  .startsWith(figure.problem().equals("truss-72") ? "From memory" : "Second hand");
            });
  }
}
