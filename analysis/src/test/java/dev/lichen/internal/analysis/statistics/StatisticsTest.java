package dev.lichen.internal.analysis.statistics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.lichen.math.Rng;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StatisticsTest {
  private static Jackknife.Sample<Integer> sample(SortedMap<Integer, Integer> runs) {
    return new Jackknife.Sample<>(
        runs.keySet().stream().mapToInt(r -> r).toArray(), List.copyOf(runs.values()));
  }

  private static SortedMap<Integer, Integer> randomRuns(Rng rng) {
    SortedMap<Integer, Integer> runs = new TreeMap<>();
    IntStream.rangeClosed(1, 12)
        .filter(run -> run < 3 || rng.chance(0.8))
        .forEach(run -> runs.put(run, rng.below(5)));
    return runs;
  }

  private static double a12ByCounting(
      Map<Integer, Integer> a, Map<Integer, Integer> b, int leftOut) {
    return a.keySet().stream()
        .filter(i -> i != leftOut)
        .flatMap(
            i ->
                b.keySet().stream()
                    .filter(j -> j != leftOut)
                    .map(j -> b.get(j).compareTo(a.get(i))))
        .mapToDouble(sign -> (1 + sign) / 2.0)
        .average()
        .orElseThrow();
  }

  @Test
  void theJackknifeMatchesLeavingEachRunOutByHand() {
    Rng rng = new Rng(1);
    for (int trial = 0; trial < 100; trial++) {
      SortedMap<Integer, Integer> a = randomRuns(rng);
      SortedMap<Integer, Integer> b = randomRuns(rng);
      double[] left =
          IntStream.rangeClosed(1, 12)
              .filter(run -> a.containsKey(run) || b.containsKey(run))
              .mapToDouble(run -> a12ByCounting(a, b, run))
              .toArray();
      double mean = Arrays.stream(left).average().orElseThrow();
      double squares = Arrays.stream(left).map(v -> (v - mean) * (v - mean)).sum();
      Jackknife fast = Jackknife.ofA12(sample(a), sample(b));
      assertThat(fast.standardError()).isCloseTo(Math.sqrt(squares), within(1e-12));
      Estimate estimate = fast.estimate(1, 0.5);
      assertThat(estimate.value() + 0.5).isCloseTo(a12ByCounting(a, b, 0), within(1e-12));
      assertThat(estimate.low() > 0 || estimate.high() < 0).isEqualTo(estimate.isSignificant());
    }
  }

  /** The studentised range at 5% and infinite degrees of freedom, from the usual tables. */
  @ParameterizedTest
  @CsvSource({"2,2.772", "4,3.633", "10,4.474", "16,4.845"})
  void theCriticalDifferenceFollowsTheStudentisedRange(int k, double range) {
    Friedman test = new Friedman(new double[k], 12, 0, 1);
    assertThat(test.criticalDifference(0.05) / Math.sqrt(k * (k + 1) / 144.0))
        .isCloseTo(range, within(1e-3));
  }

  @Test
  void blocksThatAllTieShowNothing() {
    Friedman test = Friedman.of(List.of(List.of(1, 1, 1), List.of(2, 2, 2)));
    assertThat(test.p()).isEqualTo(1);
    assertThat(test.meanRanks()).containsOnly(2);
  }

  @Test
  void holmStepsDown() {
    assertThat(Holm.adjust(0.04, 0.01, 0.03, 0.6))
        .containsExactly(new double[] {0.09, 0.04, 0.09, 0.6}, within(1e-15));
  }

  @Test
  void summariesSurviveExtremes() {
    assertThat(Summary.of(1e308, 1.2e308, 1.4e308).std()).isCloseTo(2e307, withinPercentage(1e-9));
    assertThat(Summary.of(1e308, 1.4e308).median()).isCloseTo(1.2e308, withinPercentage(1e-9));
    assertThat(Summary.of(Double.NaN, 1, 2))
        .extracting(Summary::best, Summary::median, Summary::worst)
        .containsExactly(1.0, 2.0, Double.NaN);
    assertThat(Summary.of(1, Double.POSITIVE_INFINITY).mean()).isInfinite();
  }

  @Test
  void theSignedRankTestIsExactWithTies() {
    double[] ranks = {1.5, -1.5, 3, 5, 5, -5, 7, 8, 9};
    long asExtreme =
        IntStream.range(0, 1 << ranks.length)
            .mapToDouble(
                signs ->
                    IntStream.range(0, ranks.length)
                        .mapToDouble(i -> (signs >> i & 1) * Math.abs(ranks[i]))
                        .sum())
            .filter(sum -> sum <= 6.5 || sum >= 38.5)
            .count();
    assertThat(SignedRank.of(ranks)).isEqualTo(new SignedRank(38.5, 6.5, asExtreme / 512.0));
  }

  @Test
  void manySignedRanksAreNearlyNormal() {
    // R- = 3240 of 150 ranks: the mean is 5662.5 and the variance 284068.75, so z = 4.5452.
    double[] ranks =
        IntStream.rangeClosed(1, 150).mapToDouble(rank -> rank <= 80 ? -rank : rank).toArray();
    assertThat(SignedRank.of(ranks).p()).isCloseTo(5.49e-6, within(1e-8));
  }
}
