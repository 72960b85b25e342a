package dev.lichen.internal.equations;

import static dev.lichen.internal.equations.Texts.trials;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WordsTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
      x[i]; 1; 2
      x[best] + 10 * x[worst]; 39; 82
      x[ranked(2)]; 1; 2
      x[ranked(0)] + x[ranked(99)]; 3; 10
      f[i] + 10 * rank[i]; 23; 23
      rank[worst] + better(best, i) + 10 * better(i, i); 5; 5
      (i == best) + 2 * (i != best) + 4 * (i == ranked(2)); 6; 6
      mean; 1.75; 4
      leader + record + pbest[i]; -1; 6
      record(3); 3; 4
      (upper + lower) / 2; 50; 50
      100 * progress + t + N * D; 89; 89
      -2^2 + 2^-1 + 2^3^0; -1.5; -1.5
      10 - 4 - 3 + 12 / 6 / 2; 4; 4
      2 \u00d7 x[i] \u2212 x[i] ** 2; 1; 0
      cos(pi * x[i]) + ln(e); 0; 2
      max(x[i], 1.5, 0) + min(x[i], 1.5); 2.5; 3.5
      mod(-x[i], 3) + hypot(3, 4) + pow(2, x[i]); 9; 10
      clip(x[worst], x[i], 5); 4; 5
      norm(x[ranked(3)]) + sum(x[worst] - 1); 15; 15
      where(x[i] > 1, 5, x[worst]); 4; 5
      where(x[i] > 1, 1 / (x[i] - 1), 7); 7; 1
      where(f[i] < 0, x[best], 6); 6; 6
      x[where(f[i] > 0, worst, best)]; 4; 8
      (x[i] <= 1) + 2 * (x[i] >= 2) + 4 * (x[i] == 2) + 8 * (x[i] != 2); 9; 6
      (x[i] + 0 * R() <= 1) + 2 * (x[i] + 0 * R() >= 2) + 4 * (x[i] + 0 * R() == 2); 1; 6
      (0 * R() / 0 < 1) + (0 * R() / 0 > 1) + (-0 * R() < 0) + where(x[i] * 0 / 0, 5, 0); 0; 0
      (x[i] > 1 and 1) + 2 * (x[i] > 1 or 0) + 4 * (not x[i] > 1); 4; 3
      (2 and 3) + 2 * (0 or 0) + 4 * (not 0) + 8 * (1 or 1 and 0); 13; 13
      sum(f[k] for k in all); 23; 23
      sum(x[k] for k in top(2.9)); 0; 4
      sum(1 for k in top(0)) + sum(1 for k in top(0.1 * 30)); 3; 3
      min(x[k] for k in all) + 10 * max(f[k] for k in top(3)); 69; 72
      sum(sum(better(k, m) for k in all) for m in all); 6; 6
      x[argmin(norm(x[k] - 3) for k in all)]; 3; 4
      x[argmax(sqrt(7 - f[k]) for k in all)]; -1; 2
      x[roulette(k == worst for k in all)]; 4; 8
      x[other(i, best, worst)]; 3; 4
      some(2) + some(0) + (R() < 1) + (R() < 0) + (R() > 0) + (R() < 0 / 0); 3; 3
      where(some(2) and R() < 0, 1, x[i] + 1) + where(some(0) or R() < 1, 10, 0); 12; 13
      r(3, 3) + R(x[i], x[i]) + pick(10) + Pick(x[i], x[i]); 15; 17
      """)
  void hasItsMeaning(String term, double first, double second) {
    assertThat(trials("each: challenge(i, " + term + ")", 1)[0])
        .containsExactly(new double[] {first, second}, within(1e-12));
  }

  /** The last two columns are the chance of the condition in a coordinate, and in both at once. */
  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
      r() < 0.3; 0.3; 0.3
      R() < 0.3; 0.3; 0.09
      R() >= 0.9; 0.1; 0.01
      0.3 > R(); 0.3; 0.09
      R(-2, 2) < 1; 0.75; 0.5625
      r(-2, 2) < 1; 0.75; 0.75
      gauss() < 1; 0.8413; 0.8413
      Gauss() < 1; 0.8413; 0.7079
      cauchy() < 1; 0.75; 0.75
      Cauchy() < 1; 0.75; 0.5625
      levy(1) < 1; 0.75; 0.75
      Levy(1) < 1; 0.75; 0.5625
      pick(1, 2, 3, 4) == 3; 0.25; 0.25
      Pick(1, 2, 3, 4) == 3; 0.25; 0.0625
      some(1); 0.5; 0
      R() < 0.5 or some(1); 0.75; 0.5
      mixed() == x[worst]; 0.25; 0.0625
      other() == worst; 0.25; 0.25
      other(best, best) == worst; 0.3333; 0.3333
      partner() == i; 0; 0
      roulette(f[k] for k in all) == worst; 0.5217; 0.5217
      roulette(0 for k in top(2)) == best; 0.5; 0.5
      """)
  void drawsWithItsChances(String condition, double one, double both) {
    int count = 20_000;
    double[][] trials = trials("each: challenge(i, 50 + (" + condition + "))", count);
    // Four standard errors at most.
    double error = 4 * 0.5 / Math.sqrt(count);
    assertThat(Arrays.stream(trials).filter(x -> x[1] == 51).count() / (double) count)
        .isCloseTo(one, within(error));
    assertThat(Arrays.stream(trials).filter(x -> x[0] + x[1] == 102).count() / (double) count)
        .isCloseTo(both, within(error));
  }
}
