package dev.lichen.baselines;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * CMA-ES's default weights and learning rates (Hansen 2016, table 1).
 *
 * @param weights one for each rank: positive for the first {@code mu}, then at most 0
 * @param chiN the expected length of a standard normal vector
 */
record CmaRates(
    int mu,
    double[] weights,
    double muEff,
    double cSigma,
    double dSigma,
    double cc,
    double c1,
    double cMu,
    double chiN) {

  /** With the covariance's two learning rates multiplied by {@code learning}. */
  static CmaRates of(int n, int lambda, double learning) {
    int mu = lambda / 2;
    double[] raw =
        IntStream.rangeClosed(1, lambda)
            .mapToDouble(rank -> StrictMath.log((lambda + 1) / (2.0 * rank)))
            .toArray();
    double[] good = Arrays.copyOf(raw, mu);
    double[] bad = Arrays.copyOfRange(raw, mu, lambda);
    double muEff = effectiveCount(good);
    double cSigma = (muEff + 2) / (n + muEff + 5);
    double dSigma = 1 + 2 * Math.max(0, Math.sqrt((muEff - 1) / (n + 1)) - 1) + cSigma;
    double cc = (4 + muEff / n) / (n + 4 + 2 * muEff / n);
    double c1 = learning * 2 / ((n + 1.3) * (n + 1.3) + muEff);
    double cMu =
        Math.min(1 - c1, learning * 2 * (muEff - 2 + 1 / muEff) / ((n + 2) * (n + 2) + muEff));
    double negativeSum =
        Math.min(
            Math.min(1 + c1 / cMu, 1 + 2 * effectiveCount(bad) / (muEff + 2)),
            (1 - c1 - cMu) / (n * cMu));
    double goodScale = 1 / sum(good);
    double badScale = -negativeSum / sum(bad);
    double[] weights = Arrays.stream(raw).map(w -> w * (w > 0 ? goodScale : badScale)).toArray();
    double chiN = Math.sqrt(n) * (1 - 1 / (4.0 * n) + 1 / (21.0 * n * n));
    return new CmaRates(mu, weights, muEff, cSigma, dSigma, cc, c1, cMu, chiN);
  }

  private static double effectiveCount(double[] weights) {
    return sum(weights) * sum(weights) / Vectors.dot(weights, weights, 0);
  }

  private static double sum(double[] values) {
    double sum = 0;
    for (double value : values) {
      sum += value;
    }
    return sum;
  }
}
