package dev.lichen.internal.analysis;

import static dev.lichen.internal.analysis.MadeUpResults.centred;
import static dev.lichen.internal.analysis.MadeUpResults.ending;
import static dev.lichen.internal.analysis.MadeUpResults.noise;
import static dev.lichen.internal.analysis.MadeUpResults.shifted;
import static dev.lichen.internal.analysis.results.Placement.CENTRED;
import static dev.lichen.internal.analysis.results.Placement.SHIFTED;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.lichen.internal.analysis.results.Ablation.Design;
import dev.lichen.internal.analysis.results.Case;
import dev.lichen.internal.core.text.Numbers;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleBiFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EffectsTest {
  private static final List<Case> BOTH = List.of(centred("f"), shifted("f"));
  private static final List<Case> ONE = List.of(centred("f"));

  /** Errors of 10 to the given power, with noise that is the same for every variant. */
  private static MadeUpResults study(
      Design design,
      String changes,
      List<Case> cases,
      int runs,
      ToDoubleBiFunction<String, Case> power) {
    return MadeUpResults.ablation(
        design,
        Numbers.words(changes),
        cases,
        runs,
        (name, problem, run) ->
            ending(
                StrictMath.pow(
                    10, power.applyAsDouble(name, problem) + 0.1 * noise(run, problem))));
  }

  private static double has(String name, String change) {
    return name.contains("+" + change) ? 1 : 0;
  }

  @Test
  void tellsHelpfulFromHarmfulFromInertAndCentredFromShifted() {
    Effects effects =
        Effects.of(
            study(
                Design.FACTORIAL,
                "pull harm inert",
                BOTH,
                20,
                (name, c) ->
                    2 * has(name, "harm") + has(name, "pull") * (c.shift() == 0 ? -3 : 1)));
    assertThat(effects.effect("pull", CENTRED).verdict()).isEqualTo(Verdict.HELPS);
    assertThat(effects.effect("pull", CENTRED).gain()).isCloseTo(3, within(1e-9));
    assertThat(effects.effect("pull", SHIFTED).verdict()).isEqualTo(Verdict.HURTS);
    assertThat(effects.effect("harm", SHIFTED).a12()).isZero();
    assertThat(effects.effect("harm", SHIFTED).high()).isBetween(0.1, 0.5);
    Effect inert = effects.effect("inert", CENTRED);
    assertThat(inert.verdict()).isEqualTo(Verdict.NO_EVIDENCE);
    assertThat(inert.a12()).isEqualTo(0.5);
    assertThat(inert.high()).isGreaterThan(0.5);
    assertThat(effects.interactions()).hasSize(6).noneMatch(i -> i.estimate().isSignificant());
  }

  @Test
  void aLeadBelowTheFloorIsNoVictory() {
    MadeUpResults tiny =
        study(Design.ADD_ONE, "a", ONE, 20, (name, c) -> -200 - 100 * has(name, "a"));
    assertThat(Effects.of(tiny).effect("a", CENTRED).verdict()).isEqualTo(Verdict.NO_EVIDENCE);
    assertThat(Effects.of(tiny.withFloor(0)).effect("a", CENTRED).verdict())
        .isEqualTo(Verdict.HELPS);
  }

  /** Six unanimous runs have a two-sided chance of 1/32, and five of 1/16. */
  @ParameterizedTest
  @CsvSource({"1,NO_EVIDENCE", "2,NO_EVIDENCE", "5,NO_EVIDENCE", "6,HELPS"})
  void unanimousRunsMustBeEnoughToRuleOutChance(int runs, Verdict verdict) {
    Effect effect =
        Effects.of(study(Design.ADD_ONE, "a", ONE, runs, (name, c) -> -3 * has(name, "a")))
            .effect("a", CENTRED);
    assertThat(effect.a12()).isEqualTo(1);
    assertThat(effect.verdict()).isEqualTo(verdict);
    assertThat(effect.low() > 0.5).isEqualTo(verdict == Verdict.HELPS);
  }

  @Test
  void effectsThatCancelStayVisible() {
    List<Case> cases = List.of(centred("up"), centred("down"));
    Effect effect =
        Effects.of(
                study(
                    Design.FACTORIAL,
                    "a",
                    cases,
                    20,
                    (name, c) -> has(name, "a") * (c.problem().equals("up") ? 2 : -2)))
            .effect("a", CENTRED);
    assertThat(effect.verdict()).isEqualTo(Verdict.NO_EVIDENCE);
    assertThat(effect.casesWhereIt(Verdict.HELPS)).containsExactly(centred("down"));
    assertThat(effect.casesWhereIt(Verdict.HURTS)).containsExactly(centred("up"));
  }

  /** Here a and b work only together, so the verdict on a depends on what the design asks. */
  @ParameterizedTest
  @CsvSource({"FACTORIAL,0.75,0.75", "ADD_ONE,0.5,0.5", "LEAVE_ONE_OUT,1,1", "PATH,0.5,1"})
  void eachDesignComparesItsOwnPairs(Design design, double a, double b) {
    Effects effects = Effects.of(study(design, "a b", ONE, 20, (name, c) -> -2 * has(name, "a+b")));
    assertThat(effects.changes()).extracting(Effect::a12).containsExactly(a, b);
    assertThat(effects.totals()).extracting(Effect::verdict).containsExactly(Verdict.HELPS);
  }

  @Test
  void findsAnInteraction() {
    Interaction found =
        Effects.of(study(Design.FACTORIAL, "a b", ONE, 20, (name, c) -> -2 * has(name, "a+b")))
            .interactions()
            .get(0);
    assertThat(found.verdict()).isEqualTo("synergy");
    assertThat(found.estimate().value()).isEqualTo(0.5);
    assertThat(found.gain()).isCloseTo(2, within(1e-9));
  }

  @Test
  void aSweepNamesItsBestValueThoughAllBeatTheBase() {
    Map<String, Double> powers =
        Map.of("base", 0.0, "base+p2", -2.0, "base+p5", -4.0, "base+p9", -4.0);
    Effects effects =
        Effects.of(study(Design.SWEEP, "p2 p5 p9", ONE, 20, (name, c) -> powers.get(name)));
    assertThat(effects.changes()).extracting(Effect::a12).containsOnly(1.0);
    assertThat(effects.winners()).containsExactly(new SweepWinner(CENTRED, "p5", List.of("p9")));
  }

  @Test
  void missingVariantsAndRunsAreLeftOut() {
    Effects effects =
        Effects.of(
            MadeUpResults.ablation(
                Design.FACTORIAL,
                List.of("a", "b", "never"),
                ONE,
                20,
                (name, c, run) ->
                    name.contains("never")
                            || name.equals("base+b")
                            || (name.equals("base") && run % 3 == 0)
                        ? null
                        : ending(10 - 5 * has(name, "a") + run / 100.0)));
    assertThat(effects.effect("a", CENTRED).a12()).isEqualTo(1);
    assertThat(effects.effect("a", CENTRED).verdict()).isEqualTo(Verdict.HELPS);
    assertThat(effects.effect("never", CENTRED).isMeasured()).isFalse();
    assertThat(effects.interactions()).isEmpty();
  }
}
