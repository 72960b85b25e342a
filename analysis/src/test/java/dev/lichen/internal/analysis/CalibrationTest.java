package dev.lichen.internal.analysis;

import static dev.lichen.internal.analysis.MadeUpResults.centred;
import static dev.lichen.internal.analysis.MadeUpResults.noise;
import static dev.lichen.internal.analysis.MadeUpResults.shifted;
import static org.assertj.core.api.Assertions.assertThat;

import dev.lichen.internal.analysis.results.Ablation;
import dev.lichen.internal.analysis.results.Case;
import dev.lichen.internal.analysis.results.Placement;
import dev.lichen.internal.analysis.statistics.Estimate;
import dev.lichen.internal.core.engine.RunResult;
import dev.lichen.run.Result;
import dev.lichen.run.Trace;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.statistics.distribution.NormalDistribution;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Simulates factorials of two changes on three centred and three shifted problems. */
class CalibrationTest {
  private static final int STUDIES = Integer.getInteger("studies", 150);
  private static final List<Case> CASES =
      Stream.of("f", "g", "h").flatMap(name -> Stream.of(centred(name), shifted(name))).toList();
  private static final Trace NO_TRACE = new Trace(new long[0], new double[0]);

  /**
   * Log errors are normal with variance 1. Of that, {@code shared} is a variant's luck with a seed,
   * the same on every problem: what an analysis that took the problems as independent would miss.
   */
  private static List<Effects> simulate(int runs, double shared, double gain) {
    return IntStream.range(0, STUDIES)
        .mapToObj(
            study ->
                MadeUpResults.ablation(
                    Ablation.Design.FACTORIAL,
                    List.of("a", "b"),
                    CASES,
                    runs,
                    (name, problem, run) -> {
                      double power =
                          Math.sqrt(shared) * noise(study, run, name)
                              + Math.sqrt(1 - shared)
                                  * noise(study, run, name, CASES.indexOf(problem))
                              - (name.contains("+a") ? gain : 0);
                      return withPower(power);
                    }))
        .map(Effects::of)
        .toList();
  }

  private static Result withPower(double power) {
    return new RunResult(StrictMath.exp(power), new double[0], 0, 0, 0, false, NO_TRACE);
  }

  private static void assertRare(
      String what, List<Effects> studies, Function<Effects, Stream<Estimate>> family) {
    assertThat(share(what, studies, study -> family.apply(study).anyMatch(Estimate::isSignificant)))
        .as(what)
        .isLessThan(allowed());
  }

  private static double share(String what, List<Effects> studies, Predicate<Effects> test) {
    double share = (double) studies.stream().filter(test).count() / studies.size();
    if (System.getProperty("studies") != null) {
      System.out.println(what + ": " + share);
    }
    return share;
  }

  /** The nominal rate, and two and a half standard errors of the simulation. */
  private static double allowed() {
    return 0.05 + 2.5 * Math.sqrt(0.05 * 0.95 / STUDIES);
  }

  @ParameterizedTest
  @CsvSource({"10,0", "10,0.9", "15,0", "30,0.5"})
  @Tag("full")
  void falseFindingsAreRare(int runs, double shared) {
    List<Effects> studies = simulate(runs, shared, 0);
    String setting = runs + " runs, shared " + shared;
    assertRare("any verdict, " + setting, studies, s -> s.changes().stream().map(Effect::estimate));
    assertRare(
        "any interaction, " + setting,
        studies,
        s -> s.interactions().stream().map(Interaction::estimate));
    assertRare(
        "any single problem, " + setting,
        studies,
        s -> s.changes().stream().flatMap(e -> e.byCase().values().stream()).map(Effect::estimate));
  }

  /** The least favourable setting: one pair on one problem, few runs, and perhaps many ties. */
  @ParameterizedTest
  @CsvSource({"6,0", "8,0", "12,0", "12,1", "30,2"})
  void soAreTheyInTheSmallestStudy(int runs, double floor) {
    List<Effects> studies =
        IntStream.range(0, STUDIES)
            .mapToObj(
                study ->
                    MadeUpResults.ablation(
                            Ablation.Design.ADD_ONE,
                            List.of("a"),
                            List.of(centred("f")),
                            runs,
                            (name, problem, run) -> withPower(noise(study, run, name)))
                        .withFloor(floor))
            .map(Effects::of)
            .toList();
    assertRare(
        "one verdict, " + runs + " runs, floor " + floor,
        studies,
        s -> s.changes().stream().map(Effect::estimate));
  }

  @Test
  @Tag("full")
  void aModerateEffectIsFoundAndItsIntervalHoldsTheTruth() {
    double gain = 0.5;
    double truth = NormalDistribution.of(0, 1).cumulativeProbability(gain / Math.sqrt(2));
    List<Effects> studies = simulate(30, 0, gain);
    assertThat(
            share(
                "power", studies, s -> s.effect("a", Placement.SHIFTED).verdict() == Verdict.HELPS))
        .isGreaterThan(0.9);
    Predicate<Effect> misses =
        e -> {
          double a12 = e.change().equals("a") ? truth : 0.5;
          return a12 < e.low() || a12 > e.high();
        };
    assertThat(share("any interval misses", studies, s -> s.changes().stream().anyMatch(misses)))
        .isLessThan(allowed());
  }
}
