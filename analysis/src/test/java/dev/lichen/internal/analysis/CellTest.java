package dev.lichen.internal.analysis;

import static dev.lichen.internal.analysis.MadeUpResults.centred;
import static dev.lichen.internal.analysis.MadeUpResults.ending;
import static dev.lichen.internal.analysis.MadeUpResults.infeasible;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.lichen.internal.analysis.results.Case;
import dev.lichen.internal.analysis.results.Placement;
import dev.lichen.internal.analysis.results.Results;
import dev.lichen.internal.analysis.statistics.Summary;
import dev.lichen.internal.core.engine.RunResult;
import dev.lichen.run.Result;
import dev.lichen.run.Trace;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class CellTest {
  private static final Scale ERRORS = new Scale(OptionalDouble.of(0), false, 1e-8);

  private static MadeUpResults results(Case problem, Result... runs) {
    return new MadeUpResults(
        List.of("a"), List.of(problem), runs.length, (a, c, run) -> runs[run - 1]);
  }

  private static Cell cell(Results results) {
    return Cells.of(results).stream().findFirst().orElseThrow();
  }

  private static List<Standing> standings(Scale scale, double... values) {
    return Arrays.stream(values).mapToObj(value -> scale.standing(value, 0)).toList();
  }

  private static Result history(long[] evaluations, double... values) {
    return new RunResult(
        values[values.length - 1], new double[1], 0, 100, 0, false, new Trace(evaluations, values));
  }

  @Test
  void runsAreOrderedByViolationThenValueWithNanWorst() {
    List<Standing> bestFirst =
        Stream.of(
                ending(-1),
                ending(0),
                ending(5),
                ending(Double.POSITIVE_INFINITY),
                ending(Double.NaN),
                infeasible(-9, 0.1),
                infeasible(-99, 0.2),
                infeasible(-999, Double.NaN))
            .map(result -> ERRORS.standing(result, OptionalDouble.empty()))
            .toList();
    assertThat(bestFirst).isSorted().doesNotHaveDuplicates();
  }

  @Test
  void roundingBelowTheOptimumTiesWithTheFloor() {
    assertThat(ERRORS.standing(-1e-15, 0)).isEqualByComparingTo(ERRORS.standing(1e-9, 0));
    assertThat(ERRORS.beatsOptimum(-1e-15)).isFalse();
    assertThat(ERRORS.beatsOptimum(-1e-6)).isTrue();
  }

  @Test
  void maximisingMirrorsMinimising() {
    Scale up = new Scale(OptionalDouble.of(10), true, 1e-8);
    assertThat(Comparison.of(up, standings(up, 9, 8, 6), standings(up, 7, 0)))
        .isEqualTo(Comparison.of(ERRORS, standings(ERRORS, 1, 2, 4), standings(ERRORS, 3, 10)))
        .extracting(Comparison::a12)
        .isEqualTo(5 / 6.0);
    Case profit =
        new Case("p", "p", 1, 0, 0, Placement.UNKNOWN, OptionalDouble.empty(), true, false);
    Summary values = cell(results(profit, ending(1), ending(7), ending(4))).values().orElseThrow();
    assertThat(List.of(values.best(), values.median(), values.worst(), values.std()))
        .containsExactly(7.0, 4.0, 1.0, 3.0);
  }

  @Test
  void infeasibleValuesAreNotResults() {
    Cell cell = cell(results(centred("f"), ending(2), infeasible(0, 1), ending(4)));
    assertThat(cell.values().orElseThrow().best()).isEqualTo(2);
    assertThat(cell.values().orElseThrow().mean()).isEqualTo(3);
    assertThat(cell.attainment().orElseThrow().successRate()).isZero();
    assertThat(cell(results(centred("f"), infeasible(0, 1))).values()).isEmpty();
  }

  @Test
  void tracesGiveEvaluationsToTargetAndValuesAtBudgets() {
    Cell cell =
        cell(
            results(
                    centred("f"),
                    history(new long[] {1, 20, 90}, 8, 1e-9, 0),
                    history(new long[] {1, 40}, 6, 1e-8),
                    history(new long[] {1, 30}, 4, 2))
                .withCheckpoints(19L, 20L, 101L));
    assertThat(cell.attainment()).contains(new Attainment(2 / 3.0, 30, (20 + 40 + 100) / 2.0));
    assertThat(cell.checkpointMedians()).containsExactly(6.0, 4.0, Double.NaN);
  }

  @Test
  void targetsAreCountedPerDimension() {
    // Of the 51 targets, 0.9 reaches the 11 from 100 to 1.
    Results results =
        results(
            centred("f"),
            history(new long[] {1, 50}, 500, 0.9),
            history(new long[] {1, 100}, 500, 0));
    TargetsReached reached =
        TargetsReached.of(results, results.algorithms().get(0), List.of(cell(results)));
    int last = reached.effort().length - 1;
    assertThat(reached.effort()[last]).isEqualTo(10);
    assertThat(reached.shares()[0]).isZero();
    assertThat(reached.shares()[last - 1]).isCloseTo(11 / 102.0, within(1e-12));
    assertThat(reached.shares()[last]).isCloseTo(62 / 102.0, within(1e-12));
  }
}
