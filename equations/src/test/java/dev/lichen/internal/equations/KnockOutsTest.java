package dev.lichen.internal.equations;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lichen.internal.core.text.TextOrigin;
import dev.lichen.internal.equations.dissect.KnockOuts;
import dev.lichen.internal.equations.dissect.KnockOuts.KnockOut;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class KnockOutsTest {
  private static List<KnockOut> of(String text) {
    return KnockOuts.of(new Equations(text, TextOrigin.of("a")).checkedAsMeant());
  }

  /** The second column has the trial without each piece. */
  @ParameterizedTest
  @CsvSource(
      delimiterString = " -> ",
      textBlock =
          """
      x[i] + 2 * (leader - x[i]) - 3 * (mean - x[i]) -> x[i] - 3 * (mean - x[i]); x[i] + 2 * (leader - x[i])
      2 * (leader - x[i]) + x[i] -> x[i]
      0.1 * leader + x[i] -> x[i]
      x[i] - 0.1 * leader -> x[i]
      2 * (mean - x[i]) - 3 * (leader - x[i]) -> -(3 * (leader - x[i])); 2 * (mean - x[i])
      (x[i] + leader) / 2 + (mean - 2 * abs(x[i])) -> (x[i] + leader) / 2
      leader + x[i] - mean -> leader
      x[i] - mean + leader -> leader
      x[i] + (leader - mean) + t -> x[i] + t; x[i] + (leader - mean)
      t * x[i] + (1 - t) * leader + 2 * (mean - x[i]) -> t * x[i] + (1 - t) * leader
      2 * leader - x[i] + t -> 2 * leader - x[i]
      leader - x[i] - t * abs(mean) -> -(t * abs(mean)); leader - x[i]
      where(t, x[i] - t * mean, 1) -> where(1, x[i] - t * mean, 1); where(0, x[i] - t * mean, 1); where(t, x[i], 1)
      x[i] * (R() - 0.5) -> x[i] * (r() - 0.5)
      x[i] * levy(1.5) * Pick(1, 2) -> x[i] * Levy(1.5) * Pick(1, 2); x[i] * levy(1.5) * pick(1, 2)
      where(t > 1 and t < 5, x[i], x[pick(i, best)]) -> where(1, x[i], x[pick(i, best)]); where(0, x[i], x[pick(i, best)])
      x[i] * (x[i] > 0) -> x[i] * 1; x[i] * 0
      """)
  void findsThePiecesOfATrial(String trial, String without) {
    List<KnockOut> found = of("move(i, " + trial + ")");
    assertThat(found.get(0).text()).startsWith("if 0:\n  move(i, ");
    assertThat(found.stream().skip(1).map(piece -> piece.text().replaceAll("^move\\(i, |\\)$", "")))
        .containsExactly(without.split("; "));
  }

  @Test
  void aTestThatEvaluatesKeepsItsEffect() {
    assertThat(
            of("if challenge(i, 0): y = 1").stream()
                .map(piece -> piece.text().lines().findFirst().orElseThrow()))
        .containsExactly("if challenge(i, 0) or 1:", "if challenge(i, 0) and 0:", "if 0:");
  }

  @Test
  void twoEffectsOfALineAreToldApart() {
    List<KnockOut> found = of("if not challenge(i, 0): challenge(i, 1)");
    assertThat(found.stream().skip(2).map(KnockOut::piece))
        .containsExactly("the first challenge", "the second challenge");
    assertThat(found.get(1).normalForm())
        .isEqualTo(found.get(3).normalForm())
        .isNotEqualTo(found.get(2).normalForm());
  }

  @Test
  void knockOutsThatAreOneAlgorithmHaveOneNormalForm() {
    List<KnockOut> found = of("move(i, 1)\ny = Gauss()\nif t > 2:\n  move(i, y)");
    assertThat(found.stream().map(piece -> piece.line() + " " + piece.piece()))
        .containsExactly(
            "1 the move",
            "2 the draw Gauss() (against gauss)",
            "3 the test t > 2 (against always true)",
            "3 the test t > 2 (against always false)",
            "4 the move");
    assertThat(found.stream().map(KnockOut::normalForm).skip(2))
        .containsExactly("move(i, 1)\ny = Gauss()\nmove(i, y)", "move(i, 1)", "move(i, 1)");
  }
}
