package dev.lichen.de;

import dev.lichen.math.Rng;
import dev.lichen.run.Run;
import dev.lichen.slot.Part;
import java.util.stream.IntStream;

/** DE's crossovers. In each, one coordinate always comes from the mutant. */
final class Recombinations {
  private Recombinations() {}

  @Part(
      name = "binomial",
      source = DePlugin.DE,
      help = "each coordinate comes from the mutant with the chance CR")
  record Binomial(Run run) implements Recombination {
    @Override
    public int cross(double[] mutant, double[] target, double cr) {
      int forced = run.random().below(mutant.length);
      return toss(mutant, target, 0, forced, cr)
          + 1
          + toss(mutant, target, forced + 1, mutant.length, cr);
    }

    private int toss(double[] mutant, double[] target, int from, int to, double cr) {
      Rng random = run.random();
      int taken = 0;
      for (int d = from; d < to; d++) {
        // All ones if the coordinate is the mutant's. A branch here would be mispredicted half the
        // time.
        long mask = Double.doubleToRawLongBits(random.uniform() - cr) >> 63;
        mutant[d] =
            Double.longBitsToDouble(
                (Double.doubleToRawLongBits(mutant[d]) & mask)
                    | (Double.doubleToRawLongBits(target[d]) & ~mask));
        taken -= (int) mask;
      }
      return taken;
    }
  }

  @Part(
      name = "binomial-count",
      source = DePlugin.DE,
      help =
          "the same distribution, but it draws how many stay the target's and then which; quicker at a fixed, high CR")
  static final class BinomialCount implements Recombination {
    private final Rng random;
    private final int[] coordinates;
    // The weights of keeping at most 0, 1, 2, ... of the target's coordinates.
    private final double[] sums;
    private double rate = Double.NaN;

    BinomialCount(Run run) {
      this.random = run.random();
      this.coordinates = IntStream.range(0, run.dimension()).toArray();
      this.sums = new double[run.dimension()];
    }

    @Override
    public int cross(double[] mutant, double[] target, double cr) {
      if (cr != rate) {
        rate = cr;
        weigh(1 - cr);
      }
      // One loop finds the count and draws the coordinates, since each loop's end is mispredicted.
      double ball = random.uniform() * sums[sums.length - 1];
      int kept = 0;
      for (; kept < sums.length - 1 && sums[kept] <= ball; kept++) {
        int pick = kept + random.below(coordinates.length - kept), d = coordinates[pick];
        coordinates[pick] = coordinates[kept];
        coordinates[kept] = d;
        mutant[d] = target[d];
      }
      return mutant.length - kept;
    }

    // Worked outwards from the likeliest count, where nothing can overflow.
    private void weigh(double p) {
      int n = sums.length - 1;
      int mode = Math.min(n, (int) ((n + 1) * p));
      sums[mode] = 1;
      for (int k = mode; k < n; k++) {
        sums[k + 1] = sums[k] * (n - k) / (k + 1) * p / (1 - p);
      }
      for (int k = mode; k > 0; k--) {
        sums[k - 1] = sums[k] * k / (n - k + 1) * (1 - p) / p;
      }
      for (int k = 1; k <= n; k++) {
        sums[k] += sums[k - 1];
      }
    }
  }

  @Part(
      name = "exponential",
      source = DePlugin.DE,
      help =
          "a run of neighbouring coordinates comes from the mutant, and goes on with the chance CR")
  record Exponential(Run run) implements Recombination {
    @Override
    public int cross(double[] mutant, double[] target, double cr) {
      int start = run.random().below(mutant.length);
      int taken = 1;
      while (taken < mutant.length && run.random().chance(cr)) {
        taken++;
      }
      for (int k = taken; k < mutant.length; k++) {
        int d = (start + k) % mutant.length;
        mutant[d] = target[d];
      }
      return taken;
    }
  }
}
