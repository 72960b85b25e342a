package dev.lichen.functions.competition;

import dev.lichen.problem.Objective;
import java.util.Arrays;

/** Gallagher's Gaussian peaks (BBOB f21 and f22), as a shape of the rotated point. */
final class Gallagher {
  private final double[] heights;
  private final double[] logHeights;
  private final Centres rotatedCentres;

  Gallagher(BbobInstance instance, Matrix rotation) {
    int n = instance.dimension();
    double[][] centres = centres(instance);
    int peaks = centres.length;
    int[] conditionOrder = BbobRandom.order(peaks - 1, instance.seed());
    double firstExponent = instance.function() == 21 ? 0.5 : 1;
    heights = new double[peaks];
    double[][] weights = new double[peaks][];
    double[][] rotated = new double[peaks][n];
    for (int k = 0; k < peaks; k++) {
      heights[k] = k == 0 ? 10 : 1.1 + 8.0 * (k - 1) / (peaks - 2);
      double condition =
          StrictMath.pow(1000, k == 0 ? firstExponent : conditionOrder[k - 1] / (peaks - 2.0));
      weights[k] =
          Arrays.stream(BbobRandom.order(n, instance.seed() + 1000L * k))
              .mapToDouble(place -> StrictMath.pow(condition, place / (n - 1.0) - 0.5) / (2 * n))
              .toArray();
      rotation.apply(centres[k], rotated[k]);
    }
    rotatedCentres = new Centres(rotated, (k, i) -> weights[k][i]);
    logHeights = Arrays.stream(heights).map(StrictMath::log).toArray();
  }

  /** Returns the peaks' centres, the highest first. */
  static double[][] centres(BbobInstance instance) {
    int n = instance.dimension();
    double reach = instance.function() == 21 ? 5 : 4.9;
    double[][] centres = new double[instance.function() == 21 ? 101 : 21][n];
    double[] u = BbobRandom.uniform(centres.length * n, instance.seed());
    for (int k = 0; k < centres.length; k++) {
      for (int i = 0; i < n; i++) {
        centres[k][i] = (k == 0 ? 0.8 : 1) * (2 * reach * u[k * n + i] - reach);
      }
    }
    return centres;
  }

  /** Returns the shape for one run. */
  Objective open() {
    double[] decays = rotatedCentres.newDistances();
    Oscillation oscillation = new Oscillation(1);
    return z -> {
      rotatedCentres.measure(z, decays);
      // Comparing logarithms leaves one exponential to compute, not one a peak.
      int highest = 0;
      for (int k = 1; k < heights.length; k++) {
        if (logHeights[k] - decays[k] > logHeights[highest] - decays[highest]) {
          highest = k;
        }
      }
      return Shapes.square(
          oscillation.of(10 - heights[highest] * StrictMath.exp(-decays[highest])));
    };
  }
}
