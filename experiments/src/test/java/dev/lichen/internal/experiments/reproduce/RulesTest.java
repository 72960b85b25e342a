package dev.lichen.internal.experiments.reproduce;

import static dev.lichen.internal.experiments.reproduce.MadeUpRuns.STUDY;
import static dev.lichen.internal.experiments.reproduce.MadeUpRuns.function;
import static org.assertj.core.api.Assertions.assertThat;

import dev.lichen.internal.analysis.results.Case;
import dev.lichen.internal.core.text.Numbers;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RulesTest {
  private static final MeasuredAlgorithm A = new MeasuredAlgorithm(STUDY, "a");
  private static final Beats BEATS = new Beats(A, new MeasuredAlgorithm(STUDY, "b"), Floor.USUAL);
  private static final double[] LOW = {1, 2, 3, 4, 5, 6, 7};
  private static final double[] HIGH = {8, 9, 10, 11, 12, 13, 14};
  // Against LOW: U = 6, so z = 18 / sqrt(61.25) and p = 0.021.
  private static final double[] SOMEWHAT_HIGH = {4.5, 5.5, 6.5, 8, 9, 10, 11};
  private static final double[] ZERO = new double[7];

  /**
   * A function for each letter, on which a wins (small letters: narrowly), ties or loses, or both
   * are at 0.
   */
  private static MadeUpRuns runs(String letters) {
    List<Case> cases =
        IntStream.range(0, letters.length())
            .mapToObj(i -> function(letters.substring(i, i + 1) + i, 0, 0))
            .toList();
    return new MadeUpRuns(
        List.of("a", "b"),
        cases,
        (algorithm, problem) ->
            switch (problem.problem().charAt(0)) {
              case 'W' -> algorithm.equals("a") ? LOW : HIGH;
              case 'L' -> algorithm.equals("a") ? HIGH : LOW;
              case 'T' -> LOW;
              case 'l' -> algorithm.equals("a") ? SOMEWHAT_HIGH : LOW;
              case 'w' -> algorithm.equals("a") ? LOW : SOMEWHAT_HIGH;
              default -> ZERO;
            });
  }

  private static Finding judge(Rule rule, MadeUpRuns runs) {
    return rule.judge(runs.against(runs.cases()), Side.CENTRED);
  }

  private static Finding judge(Rule rule, Case problem, double[] a, double[] b) {
    MadeUpRuns runs =
        new MadeUpRuns(List.of("a", "b"), List.of(problem), (name, c) -> name.equals("a") ? a : b);
    return rule.judge(runs.against(runs.cases()), Side.of(problem));
  }

  private static double[] always(double value) {
    return DoubleStream.generate(() -> value).limit(7).toArray();
  }

  @ParameterizedTest
  @CsvSource({
    "WWT, 0, HOLDS, 2/1/0",
    "W000, 0, HOLDS, 1/3/0 (3 level)",
    "WWTT, 0, HOLDS_IN_PART, 2/2/0",
    "WWWL, 0, HOLDS_IN_PART, 3/0/1; loses on L3",
    "WWWL, 1, HOLDS, 3/0/1; the paper concedes 1; loses on L3",
    "TT0, 0, NO_EVIDENCE, 0/3/0 (1 level)",
    "w000, 0, HOLDS, 1/3/0 (3 level)",
    "wTT, 0, NO_EVIDENCE, 0/3/0; uncorrected 1/2/0",
    "WWWWWWWWWWWWWWWWW, 0, HOLDS, 17/0/0",
    "WllTT, 0, NO_EVIDENCE, 1/4/0; uncorrected 1/2/2",
    "WL, 0, NO_EVIDENCE, 1/0/1; loses on L1",
    "TL, 1, DOES_NOT_HOLD, 0/1/1; the paper concedes 1; loses on L1"
  })
  void winsAndLossesDecide(String letters, int conceded, Verdict verdict, String grounds) {
    assertThat(judge(BEATS.conceding(conceded), runs(letters)))
        .isEqualTo(new Finding(verdict, grounds));
  }

  @ParameterizedTest
  @CsvSource({"WWT, HOLDS_SO_FAR", "WW0, HOLDS"})
  void withFewerRunsThanThePaperATieMayHideALoss(String letters, Verdict verdict) {
    MadeUpRuns runs = runs(letters);
    Evidence cut = new Evidence(List.of(), Map.of(STUDY, runs.cases()), Map.of(STUDY, runs), true);
    assertThat(BEATS.judge(cut, Side.CENTRED).verdict()).isEqualTo(verdict);
  }

  @Test
  void differencesBelowTheFloorOrInTheLastDigitsAreTies() {
    Beats deep = new Beats(A, BEATS.rival(), Floor.SOS_FAMILY);
    Case centred = function("f", 0, 0);
    assertThat(judge(deep, centred, always(1e-200), always(1e-100)).verdict())
        .isEqualTo(Verdict.HOLDS);
    assertThat(
            List.of(
                judge(deep, function("f", 0.3, 0), always(1e-200), always(1e-100)),
                judge(BEATS, centred, always(1e-20), always(1e-14)),
                judge(BEATS, centred, always(0.99495905709329), always(0.9949590570933)),
                judge(BEATS, function("f", 0, -12569), always(-12569), always(-12569 + 4e-12))))
        .containsOnly(new Finding(Verdict.NO_EVIDENCE, "0/1/0 (1 level)"));
  }

  @Test
  void steadinessIgnoresHowGoodTheRunsAre() {
    double[] scattered = {1, 2, 3, 4, 5, 6, 7, 8};
    double[] poor = always(50);
    Case problem = function("f", 0, 0);
    assertThat(judge(BEATS.inSteadiness(), problem, poor, scattered).verdict())
        .isEqualTo(Verdict.HOLDS);
    assertThat(judge(BEATS, problem, poor, scattered).verdict()).isEqualTo(Verdict.DOES_NOT_HOLD);
  }

  @Test
  void aRunThatNeverReachesTheTargetIsSlowest() {
    Beats speed = BEATS.in(Measure.SPEED);
    Case problem = function("f", 0, -1);
    assertThat(judge(speed, problem, always(-1), always(-0.9)).verdict()).isEqualTo(Verdict.HOLDS);
    assertThat(judge(speed, problem, LOW, HIGH).grounds()).isEqualTo("0/1/0 (1 level)");
  }

  @ParameterizedTest
  @CsvSource({
    "00, HOLDS, 2 of 2",
    "0T, HOLDS_IN_PART, 1 of 2; misses T1",
    "T, DOES_NOT_HOLD, 0 of 1; misses T0",
    "0L, HOLDS, 1 of 1"
  })
  void reachingCountsTheNamedFunctions(String letters, Verdict verdict, String grounds) {
    Rule rule = new Reaches(A, name -> !name.startsWith("L"), Floor.USUAL);
    assertThat(judge(rule, runs(letters))).isEqualTo(new Finding(verdict, grounds));
  }

  @Test
  void reachingTakesMostRuns() {
    Rule rule = new Reaches(A, name -> true, Floor.USUAL);
    Case problem = function("f", 0, 0);
    assertThat(judge(rule, problem, new double[] {0, 0, 0, 0, 1, 1, 1}, ZERO).verdict())
        .isEqualTo(Verdict.HOLDS);
    assertThat(judge(rule, problem, new double[] {0, 0, 0, 0, 1, 1, 1, 1}, ZERO).verdict())
        .isEqualTo(Verdict.DOES_NOT_HOLD);
  }

  @Test
  void nothingIsJudgedOnAPartOfTheFunctionsOrOnFewRuns() {
    MadeUpRuns some = runs("WW");
    assertThat(BEATS.judge(some.against(runs("WWW").cases()), Side.CENTRED))
        .isEqualTo(new Finding(Verdict.NOT_JUDGED, "only 2 of 3 were run: 2/0/0"));
    assertThat(judge(new Beats(A, new MeasuredAlgorithm(STUDY, "cut"), Floor.USUAL), some))
        .isEqualTo(new Finding(Verdict.NOT_JUDGED, "not run"));
    assertThat(judge(BEATS, function("f", 0, 0), Arrays.copyOf(LOW, 6), Arrays.copyOf(HIGH, 6)))
        .isEqualTo(new Finding(Verdict.NOT_JUDGED, "fewer than 7 runs: 1/0/0"));
  }

  @ParameterizedTest
  @CsvSource({"4, HOLDS", "3.9, DOES_NOT_HOLD", "'', HOLDS"})
  void ourMeanIsSetAgainstTheBestPublishedRival(String rival, Verdict verdict) {
    MadeUpRuns runs = runs("T");
    Evidence evidence =
        runs.against(runs.cases(), mean("A", "0.001"), mean("B", "7"), mean("C", rival));
    Rule rule =
        new MatchesRivals(
            new PublishedTable("", "1", "mean", STUDY, Map.of("A", "a")), "A", figure -> false);
    assertThat(rule.judge(evidence, Side.CENTRED).verdict()).isEqualTo(verdict);
    assertThat(rule.judge(evidence, Side.SHIFTED).verdict()).isEqualTo(Verdict.NOT_JUDGED);
  }

  private static Published mean(String algorithm, String printed) {
    return new Published("", "1", "T0", algorithm, "mean", printed, "");
  }

  @ParameterizedTest
  @CsvSource({
    "f, 0, 8.64, 9.11, REPRODUCES",
    "f, 0, 0.0937, 0.982, WORSE",
    "f, 0, 1.7e-150, 4.5e-143, REPRODUCES",
    "f, 0, 1.7e-150, 5.8e-173, BETTER",
    "f, 0, 4.5e-318, 0, BOTH_OPTIMAL",
    "f, 0, 0, 8.5e-299, REPRODUCES",
    "f, 0, 0, 1e-200, WORSE",
    "f, 0, 8.9e-32, 0, BETTER",
    "colville, 0, 8.9e-32, 0, REPRODUCES",
    "colville, 0, 1.2e-30, 1.7e-20, WORSE",
    "easom, -1, -1, -1, BOTH_OPTIMAL",
    "michalewicz, -9.66015, -9.6498, -9.6549, REPRODUCES",
    "michalewicz, -9.66015, -9.6574, -9.4781, WORSE"
  })
  void valuesAgreeByTheirExponents(
      String name, double optimum, double published, double ours, Agreement agreement) {
    assertThat(Agreement.ofValues(published, ours, function(name, 0, optimum)))
        .isEqualTo(agreement);
  }

  @ParameterizedTest
  @CsvSource({
    "mean, 0.4, a, 1 2 3 3 3 4 1e6, REPRODUCES",
    "mean, 0.4, a, 1 2 3 3 3 4, TOO_FEW_RUNS",
    "mean, 0.4, cut, 1 2 3 3 3 4 5, NOT_RUN",
    "mean, 0.4, '', 1 2 3 3 3 4 5, NOT_RERUN",
    "std, 0.4, a, 1 2 3 3 3 4 5, NOT_JUDGED",
    "value_at_99, 3, a, 1 2 3 3 3 4 5, WORSE",
    "value_at_100, 3, a, 1 2 3 3 3 4 5, REPRODUCES",
    "evaluations_to_5, 50, a, 1 2 3 3 3 4 5, REPRODUCES",
    "evaluations_to_5, 49, a, 1 2 3 3 3 4 5, WORSE",
    "evaluations_to_5, 201, a, 1 2 3 3 3 4 5, BETTER",
    "evaluations_to_4, 100, a, 1 2 3 3 3 4 5, WORSE"
  })
  void aFigureIsComparedWithWhatItMeasures(
      String statistic, String printed, String ours, String finals, Agreement agreement) {
    List<Case> cases = List.of(function("f", 0, 0));
    Evidence evidence =
        new MadeUpRuns(List.of("a"), cases, (name, c) -> Numbers.reals("finals", finals))
            .against(cases, new Published("", "1", "f", "A", statistic, printed, ""));
    PublishedTable sheet =
        new PublishedTable(
            "", "1", statistic, STUDY, ours.isEmpty() ? Map.of() : Map.of("A", ours));
    assertThat(sheet.compare(evidence).get(0).agreement(Side.CENTRED)).isEqualTo(agreement);
  }
}
