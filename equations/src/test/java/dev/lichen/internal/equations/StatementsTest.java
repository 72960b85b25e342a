package dev.lichen.internal.equations;

import static dev.lichen.internal.equations.Texts.loop;
import static dev.lichen.internal.equations.Texts.solver;
import static dev.lichen.internal.equations.Texts.trials;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.common.primitives.Doubles;
import dev.lichen.Lichen;
import dev.lichen.Solver;
import dev.lichen.error.RunException;
import dev.lichen.problem.Bounds;
import dev.lichen.problem.Problem;
import dev.lichen.recipe.Recipe;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class StatementsTest {
  private static double[] firsts(double[][] trials) {
    return Arrays.stream(trials).mapToDouble(x -> x[0]).toArray();
  }

  @Test
  void aLineRunsWhereItStands() {
    assertThat(firsts(trials("B = x[best]\neach: move(i, B - 1)", 5)))
        .containsExactly(-2, -2, -2, -2, -3);
    assertThat(firsts(trials("each:\n  B = x[best]\n  move(i, B - 1)", 4)))
        .containsExactly(-2, -3, -4, -5);
    assertThat(firsts(trials("together: move(i, x[best] - 1)", 5)))
        .containsExactly(-2, -2, -2, -2, -3);
  }

  @Test
  void aNamedDrawIsOneDrawAndAnAssignmentCopies() {
    assertThat(trials("a = R()\nb = a\na = a + 1\npool(round(a - b) + (b - b))", 1)[0])
        .containsExactly(1, 1);
  }

  @Test
  void aChallengeSaysWhetherItMoved() {
    String text =
        "each:\n  if challenge(i, 2): move(i, 10)\n  elif f[i] > 2 or challenge(i, 30): move(i, 20)\n  else: move(i, 40)";
    assertThat(firsts(trials(text, 7))).containsExactly(2, 20, 2, 10, 2, 30, 40);
  }

  @Test
  void repeatsCountAndGoOverMembersAsTheyWere() {
    assertThat(
            firsts(
                trials(
                    "s = 0\nrepeat 2.5:\n  s = s + 1\n  for k in top(2): move(k, x[k] + 10 * s)",
                    4)))
        .containsExactly(9, 11, 23, 24);
  }

  @Test
  void keepsAndCarriesOutliveTheGeneration() {
    String text =
        "keep v = 10 * f[i]\ncarry z = f[worst]\nz = z + 1\neach:\n  v[i] = v[i] + z\n  challenge(i, v[i])";
    assertThat(firsts(trials(text, 6))).containsExactly(43, 83, 23, 133, 57, 97);
  }

  @Test
  void aPersonalBestOutlivesAWorseMove() {
    assertThat(
            firsts(
                trials(
                    "move(ranked(2), -9)\nm = best\nmove(m, 50)\nchallenge(m, pbest[m] + record(2))",
                    3)))
        .containsExactly(-9, 50, -10);
  }

  @Test
  void pooledPointsReplaceTheWorstWhenTheSweepEndsAndStartAnew() {
    String text =
        "keep home = x[i]\neach: pool(where(f[worst] == 12, f[i], 100))\neach: challenge(i, 50 + home[i] + pbest[i])";
    // (3, 3) replaces the member of value 12, and then (1, 1) that of value 7.
    assertThat(firsts(trials(text, 8))).containsExactly(3, 7, 1, 12, 52, 52, 48, 56);
  }

  @Test
  void aProbeCountsButMovesNobody() {
    assertThat(firsts(trials("probe(-50)\nprobe(record + x[best])", 2))).containsExactly(-50, -51);
  }

  @Test
  void eachPermutationGivesEveryMemberOnceInASweep() {
    double[] drawn = firsts(trials("together: probe(f[permuted()])", 4 * 2_400));
    Map<List<Double>, Integer> counts = new HashMap<>();
    for (int start = 0; start < drawn.length; start += 4) {
      counts.merge(Doubles.asList(drawn).subList(start, start + 4), 1, Integer::sum);
    }
    // Each of the 24 is expected 100 times, with a standard deviation of 10.
    assertThat(counts)
        .hasSize(24)
        .allSatisfy(
            (order, count) -> {
              assertThat(order).containsExactlyInAnyOrder(3.0, 7.0, 1.0, 12.0);
              assertThat(count).isBetween(60, 140);
            });
  }

  @Test
  void ownNamesHideWords() {
    assertThat(
            trials(
                "mean = mean + 1\nr = 2\nf = 3\nD = 4\npool(mean + r * r(1, 1) + f * f[best] + D)",
                1)[0])
        .containsExactly(11.75, 14);
  }

  @Test
  void layoutDoesNotMatter() {
    String plain = "each:\n  y = x[i] + R()\n  challenge(i, y)";
    String saved =
        "  # a comment\r\n\r\n  each:  \r\n  \ty = (x[i]  # it goes on\r\n + R())\r\n  \tchallenge(i,\u00a0y)\r\n";
    assertThat(trials(saved, 20)).isDeepEqualTo(trials(plain, 20));
  }

  @Test
  void aControlIsAskedOnceInATurn() {
    Recipe recipe =
        loop("param a = 2 in 0..90\neach:\n  challenge(i, a + 10)\n  challenge(i, a + 10)");
    assertThat(firsts(trials(recipe.with("mine.a", 5), 1))).containsExactly(15);
    assertThat(firsts(trials(recipe.with("mine.a", "10 * f[i]"), 8)))
        .containsExactly(40, 40, 80, 80, 20, 20, 100, 100);
    double[] drawn = firsts(trials(recipe.with("mine.a", "r(0, 9)"), 4));
    assertThat(drawn[0]).isEqualTo(drawn[1]).isNotEqualTo(drawn[2]);
    assertThat(firsts(trials(recipe.with("mine.a", "0 / 0"), 1))).containsExactly(12);
  }

  @Test
  void aTurnHasItsLoopsLeader() {
    Recipe recipe =
        Lichen.recipe("sos")
            .define("step", "move(i, leader - 1)")
            .with("mutualism", "step")
            .with("commensalism", "none")
            .with("parasitism", "none");
    assertThat(firsts(trials(recipe, 3))).containsExactly(-2, -3, -4);
    assertThat(firsts(trials(recipe.with("sos.leader", "generation"), 3)))
        .containsExactly(-2, -2, -2);
  }

  @Test
  void aMutationGivesTheBitsOfTheBuiltInOne() {
    Recipe de = Lichen.recipe("de");
    assertThat(
            trials(
                de.define("own", "mutant = donor() + F * (donor() - donor())")
                    .with("de.mutation", "own"),
                200))
        .isDeepEqualTo(trials(de, 200));
    Recipe lshade = Lichen.recipe("lshade");
    String pbest = "a = donor()\nmutant = target + F * (elite() - target) + F * (a - archived())";
    assertThat(trials(lshade.define("own", pbest).with("lshade.mutation", "own"), 200))
        .isDeepEqualTo(trials(lshade, 200));
  }

  @ParameterizedTest
  @ValueSource(strings = {"clamp", "midpoint", "redraw"})
  void workersChangeNoBitEvenIfAMemberHasSeveralTrials(String boundary) {
    String text =
        "together:\n  move(other(), x[i] + 9 * Gauss())\n  challenge(i, 9 * Gauss())\n  pool(9 * Gauss())";
    Solver solver =
        Lichen.minimize(Problem.of(x -> Math.abs(x[0] - 1) + x[1] * x[1], Bounds.cube(2, -5, 5)))
            .using(loop(text).with("boundary", boundary).with("population", 6))
            .evaluations(500);
    assertThat(solver.workers(3).run()).isEqualTo(solver.run());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "repeat 1e300: y = 1\npool(1)",
        "if 0: pool(1)",
        "together: repeat 1e9: move(i, 1)",
        "repeat 1e9: repeat 1e9: y = sum(1 for k in all)\npool(1)"
      })
  void aTextThatDoesNotEvaluateIsStopped(String text) {
    assertThatThrownBy(() -> solver(loop(text), 100, new ArrayList<>()).run())
        .isInstanceOf(RunException.class)
        .hasMessageMatching(
            "mine, line 1: .*(without evaluating|are waiting).*|the recipe evaluated nothing.*");
  }
}
