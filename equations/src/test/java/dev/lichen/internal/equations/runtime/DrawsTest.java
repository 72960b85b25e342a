package dev.lichen.internal.equations.runtime;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.lichen.math.Rng;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DrawsTest {
  @Test
  void mantegnasSigmaAgreesWithTheClosedForms() {
    assertThat(Draws.sigmaOf(1)).isCloseTo(1, within(1e-13));
    // Gamma(5/2) = 3 sqrt(pi) / 4, and Gamma(5/4) is from tables.
    double ratio = 0.75 * Math.sqrt(Math.PI / 2) / (0.906402477055477 * 1.5 * Math.pow(2, 0.25));
    assertThat(Draws.sigmaOf(1.5)).isCloseTo(Math.pow(ratio, 2.0 / 3), within(1e-13));
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.001, 0.3, 0.5, 0.9})
  void aTossTakesEachCoordinateWithItsChanceAndIndependently(double chance) {
    int dimension = 70, count = 40_000;
    Rng random = new Rng(1);
    Mask mask = new Mask(dimension);
    double[] shares = new double[dimension];
    double squares = 0;
    for (int k = 0; k < count; k++) {
      double[] taken = new double[dimension];
      Arrays.fill(taken, 1);
      mask.toss(chance, random).restore(taken, new double[dimension]);
      Arrays.setAll(shares, d -> shares[d] + taken[d] / count);
      squares += Math.pow(Arrays.stream(taken).sum() - dimension * chance, 2) / count;
      assertThat(-mask.at(k % dimension)).isEqualTo((long) taken[k % dimension]);
    }
    double variance = chance * (1 - chance);
    assertThat(Arrays.stream(shares).boxed())
        .allSatisfy(
            share ->
                assertThat(share).isCloseTo(chance, within(4.5 * Math.sqrt(variance / count))));
    assertThat(squares / (dimension * variance)).isCloseTo(1, within(0.08));
  }
}
