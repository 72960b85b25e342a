package dev.lichen.parts;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.common.base.Splitter;
import dev.lichen.Lichen;
import dev.lichen.problem.Bounds;
import dev.lichen.problem.Problem;
import dev.lichen.recipe.Recipe;
import dev.lichen.run.Member;
import dev.lichen.run.Run;
import dev.lichen.slot.Control;
import dev.lichen.slot.Loop;
import dev.lichen.slot.Param;
import dev.lichen.slot.Part;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each control is asked and told by hand, through a loop that does nothing else. */
class ControlsTest {
  private static final int BUDGET = 1_000;

  /** What a test does in each generation. */
  interface Script {
    void play(Run run, Control control);
  }

  @Part(name = "asking")
  record Asking(Run run, Script script, @Param(value = "0.5", min = 0, max = 1) Control x)
      implements Loop {
    @Override
    public void generation() {
      script.play(run, x);
    }
  }

  /** The objective is the coordinate, and every member starts at 1,000. */
  private static void play(String settings, Script script) {
    Recipe recipe = Recipe.ofLoop("asking").with("population", 2);
    for (String setting : Splitter.on(' ').split(settings)) {
      String[] pair = setting.split("=", 2);
      recipe = recipe.with("asking." + pair[0], pair[1]);
    }
    Lichen.minimize(
            Problem.of(x -> x[0], Bounds.cube(1, -1e6, 1e6)).startingAt(1000).startingAt(1000))
        .plugin(registry -> registry.parts(Asking.class))
        .using(recipe)
        .bindings(binder -> binder.bind(Script.class).toInstance(script))
        .evaluations(BUDGET)
        .run();
  }

  private static void gain(Run run, double gain) {
    Member member = run.population().get(0);
    run.challenge(member, new double[] {member.value() - gain});
  }

  /** Uses the value for a trial with this gain. */
  private static void use(Run run, Control control, double value, double gain) {
    control.next(run.population().get(0));
    control.revise(run.population().get(0), value);
    gain(run, gain);
  }

  /** The value in each generation, after each of which the script has run. */
  private static List<Double> course(String settings, Script script) {
    List<Double> values = new ArrayList<>();
    play(
        settings,
        (run, control) -> {
          values.add(control.next(run.population().get(1)));
          script.play(run, control);
        });
    return values;
  }

  private static double[] sortedDraws(String settings) {
    DoubleStream.Builder values = DoubleStream.builder();
    play(
        settings,
        (run, control) -> {
          for (int i = 0; i < 40; i++) {
            values.add(control.next(run.population().get(0)));
          }
          gain(run, -1);
        });
    return values.build().sorted().toArray();
  }

  @ParameterizedTest
  @CsvSource({
    "x=linear x.from=0.9 x.to=0.4, 250, 0.775",
    "x=linear, 900, 0.1",
    "x=geometric x.from=0.81 x.to=0.01, 500, 0.09",
    "'x=staged x.values=0.1,0.2,1 x.shares=1,1,2', 249, 0.1",
    "'x=staged x.values=0.1,0.2,1 x.shares=1,1,2', 250, 0.2",
    "'x=staged x.values=0.1,0.2,1 x.shares=1,1,2', 500, 1"
  })
  void timedControlsFollowTheBudgetWithinTheRange(
      String settings, int evaluations, double expected) {
    assertThat(course(settings, (run, control) -> gain(run, 1)).get(evaluations - 2))
        .isCloseTo(expected, within(1e-12));
  }

  /**
   * A stable number of index 2 is normal with the variance 2, and the logistic map has the arcsine
   * law.
   */
  @ParameterizedTest
  @CsvSource({
    "x=uniform x.from=0.2 x.to=0.6, 0.25, 0.3",
    "x=normal, 0.8413, 0.6",
    "x=cauchy, 0.75, 0.6",
    "x=cauchy x.spread=9, 0.4, 0",
    "x=levy x.scale=0.1 x.index=1, 0.5, 0.1",
    "x=levy x.scale=0.1 x.index=2, 0.6827, 0.1414",
    "x=chaotic, 0.25, 0.1464",
    "x=own x.chance=0.4, 0.1, 0.25",
    "x=own x.chance=0.4, 0.79, 0.5"
  })
  void randomControlsHaveTheirQuantiles(String settings, double share, double expected) {
    double[] draws = sortedDraws(settings);
    assertThat(draws[(int) (share * draws.length)]).isCloseTo(expected, within(0.012));
    assertThat(draws[0]).isNotNegative();
    assertThat(draws[draws.length - 1]).isLessThanOrEqualTo(1);
  }

  private static void twoSuccessesAndAFailure(Run run, Control control) {
    use(run, control, 0.2, 3);
    use(run, control, 0.8, 1);
    use(run, control, 0.9, -1);
  }

  @ParameterizedTest
  @CsvSource({
    // (3 * 0.04 + 0.64) / (3 * 0.2 + 0.8)
    "x=history x.memory=1 x.spread=0, 0.542857142857",
    "x=history x.memory=1 x.spread=0 x.mean=arithmetic, 0.35",
    "x=history x.memory=1 x.spread=0 x.mean=arithmetic x.blend=0.5, 0.425",
    "'x=history x.memory=1 x.spread=0 x.caps=0.5,0.3', 0.3",
    "'x=history x.memory=1 x.spread=0 x.floors=0.5,0.7', 0.7",
    "x=history x.memory=1 x.spread=0 x.anchor=0.9, 0.9",
    // 0.9 * 0.5 + 0.1 * (0.04 + 0.64) / (0.2 + 0.8)
    "x=running-mean x.spread=0, 0.518",
    // tanh(2 / 3) and 1 - exp(-2 / 3)
    "x=success-rate x.slope=1, 0.582782945348",
    "x=success-rate x.slope=1 x.curve=exponential, 0.486582880967"
  })
  void learningControlsFollowTheLastGeneration(String settings, double expected) {
    assertThat(course(settings, ControlsTest::twoSuccessesAndAFailure).get(1))
        .isCloseTo(expected, within(1e-11));
  }

  @ParameterizedTest
  @CsvSource({"learnt, 0.9", "lasting, 0"})
  void aCentreWhereOnlyZeroSucceededCanStayZero(String zero, double later) {
    List<Double> values =
        course(
            "x=history x.memory=1 x.spread=0 x.zero=" + zero,
            (run, control) -> use(run, control, run.generation() == 1 ? 0 : 0.9, 1));
    assertThat(values.get(1)).isZero();
    assertThat(values.get(5)).isCloseTo(later, within(1e-12));
  }

  @Test
  void aMemberKeepsItsOwnValueUnlessItsTrialIsWorse() {
    List<Double> own = new ArrayList<>();
    List<Double> others =
        course(
            "x=own x.chance=0",
            (run, control) -> {
              use(
                  run,
                  control,
                  0.1 * Math.min(3, run.generation()),
                  run.generation() == 2 ? -1 : 1);
              own.add(control.next(run.population().get(0)));
            });
    assertThat(own).startsWith(0.1, 0.1, 0.1 * 3);
    assertThat(others).containsOnly(0.5);
  }
}
