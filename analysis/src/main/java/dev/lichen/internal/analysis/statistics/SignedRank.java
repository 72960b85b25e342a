package dev.lichen.internal.analysis.statistics;

import java.util.Arrays;
import org.apache.commons.statistics.distribution.NormalDistribution;

/**
 * Wilcoxon's two-sided signed-rank test. The library's gives up the exact p-value at the first tie.
 *
 * @param better R+, the sum of the ranks of the differences in favour
 * @param worse R-, that of those against
 */
public record SignedRank(double better, double worse, double p) {
  private static final int MOST_EXACT = 100;

  /** Tests the ranks of the differences that are not zero, each with its difference's sign. */
  public static SignedRank of(double[] signedRanks) {
    double better = Arrays.stream(signedRanks).filter(rank -> rank > 0).sum();
    double worse = 0 - Arrays.stream(signedRanks).filter(rank -> rank < 0).sum();
    double tail =
        signedRanks.length <= MOST_EXACT
            ? chanceOfAtMost(Math.min(better, worse), signedRanks)
            : NormalDistribution.of(
                    0, Math.sqrt(Arrays.stream(signedRanks).map(rank -> rank * rank).sum()))
                .survivalProbability(Math.abs(better - worse));
    return new SignedRank(better, worse, Math.min(1, 2 * tail));
  }

  /** Over all ways to give the ranks signs. They are doubled, since ties make halves. */
  private static double chanceOfAtMost(double sum, double[] signedRanks) {
    double[] chances = new double[(int) (2 * sum) + 1];
    chances[0] = 1;
    for (double rank : signedRanks) {
      int step = (int) (2 * Math.abs(rank));
      for (int total = chances.length - 1; total >= 0; total--) {
        chances[total] = (chances[total] + (total >= step ? chances[total - step] : 0)) / 2;
      }
    }
    return Arrays.stream(chances).sum();
  }
}
