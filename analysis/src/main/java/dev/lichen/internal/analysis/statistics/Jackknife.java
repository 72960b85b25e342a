package dev.lichen.internal.analysis.statistics;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.statistics.distribution.TDistribution;

/**
 * A weighted sum of A12 - 0.5 values, and how it moves when one run number is left out everywhere.
 * Runs with the same number share their seed, so the run number is the independent unit.
 */
public final class Jackknife {
  /** Sums of fractions that should cancel leave less than this. */
  private static final double ROUNDING = 1e-12;

  private double value;
  private double[] moves = new double[0];
  private final BitSet runs = new BitSet();
  private final BitSet differing = new BitSet();

  /** A sample: ascending run numbers, and the value of each. */
  public record Sample<T extends Comparable<T>>(int[] runs, List<T> values) {}

  /** Returns A12 - 0.5 for two samples, neither of them empty, in O(n log n). */
  public static <T extends Comparable<T>> Jackknife ofA12(Sample<T> first, Sample<T> second) {
    int n = first.runs().length;
    int m = second.runs().length;
    // A pooled rank less the rank in one's own sample counts the better values in the other.
    double[] pooled = Ranks.pooled(first.values(), second.values());
    double[] amongFirst = Ranks.of(first.values());
    double[] amongSecond = Ranks.of(second.values());
    double wins = IntStream.range(0, m).mapToDouble(j -> pooled[n + j] - amongSecond[j]).sum();
    double a12 = wins / ((double) n * m);

    Jackknife result = new Jackknife();
    result.value = a12 - 0.5;
    Arrays.stream(first.runs()).forEach(result.runs::set);
    Arrays.stream(second.runs()).forEach(result.runs::set);
    result.moves = new double[result.runs.length()];
    for (int run : result.runs.stream().toArray()) {
      int i = Arrays.binarySearch(first.runs(), run);
      int j = Arrays.binarySearch(second.runs(), run);
      double winsLeft = wins;
      winsLeft -= i < 0 ? 0 : m - (pooled[i] - amongFirst[i]);
      winsLeft -= j < 0 ? 0 : pooled[n + j] - amongSecond[j];
      boolean inBoth = i >= 0 && j >= 0;
      if (inBoth) {
        winsLeft += (1 + Math.signum(pooled[n + j] - pooled[i])) / 2; // it was taken off twice
      }
      double pairsLeft = (i < 0 ? n : n - 1.0) * (j < 0 ? m : m - 1.0);
      result.moves[run] = (pairsLeft == 0 ? 0.5 : winsLeft / pairsLeft) - a12;
      result.differing.set(run, !inBoth || pooled[i] != pooled[n + j]);
    }
    return result;
  }

  /**
   * Returns the fewest runs with which one estimate in a family of this size can be significant.
   */
  public static int fewestRuns(int family) {
    int runs = 1;
    while (signFlipBound(runs) * family >= Estimate.ALPHA) {
      runs++;
    }
    return runs;
  }

  /** Adds a multiple of another sum to this one. */
  public void add(Jackknife other, double weight) {
    if (moves.length < other.moves.length) {
      moves = Arrays.copyOf(moves, other.moves.length);
    }
    for (int run = 0; run < other.moves.length; run++) {
      moves[run] += weight * other.moves[run];
    }
    value += weight * other.value;
    runs.or(other.runs);
    differing.or(other.differing);
  }

  /**
   * Returns the sum with its t interval, corrected after Bonferroni.
   *
   * @param family the number of estimates that share the risk of a false finding
   * @param limit the largest size that the sum can have
   */
  public Estimate estimate(int family, double limit) {
    int n = runs.cardinality();
    double effect = Math.abs(value) < ROUNDING ? 0 : value;
    if (n < 2) {
      return n == 0 ? Estimate.NONE : new Estimate(effect, -limit, limit, 1, n);
    }
    double tail = Estimate.ALPHA / family / 2;
    TDistribution t = TDistribution.of(n - 1);
    double error = standardError();
    double reach = t.inverseSurvivalProbability(tail) * error;
    double p = effect == 0 ? 1 : 2 * t.survivalProbability(Math.abs(effect) / error);

    // With too few runs for any verdict, the spread that they happen to show means little.
    boolean tooFew = n < fewestRuns(family);
    double low = tooFew ? -limit : effect - reach;
    double high = tooFew ? limit : effect + reach;

    // A few runs can all agree by chance, and then show no variance. So the interval also holds the
    // effect that is left if some contrary runs have gone unseen: none, at the sign-flip bound.
    if (effect != 0) {
      int evidence = differing.cardinality();
      double diluted = effect * (1 - 2 * unseenShare(evidence, tail));
      low = Math.min(low, diluted);
      high = Math.max(high, diluted);
      p = Math.max(p, signFlipBound(evidence));
    } else if (error < ROUNDING && !tooFew) {
      high = unseenShare(n, tail) * limit;
      low = -high;
    }
    return new Estimate(
        effect, Math.max(-limit, low), Math.min(limit, high), Math.min(1, p * family), n);
  }

  /**
   * Without the usual factor (n - 1) / n, with which ten runs give 6% of false findings, not 5%.
   */
  double standardError() {
    int n = runs.cardinality();
    double mean = runs.stream().mapToDouble(run -> moves[run]).sum() / n;
    double squares = runs.stream().mapToDouble(run -> moves[run] - mean).map(d -> d * d).sum();
    return Math.sqrt(squares);
  }

  /** The smallest two-sided p-value that swapping the two sides of each run can give. */
  private static double signFlipBound(int runs) {
    return Math.scalb(1.0, 1 - runs);
  }

  /** The upper confidence limit for the chance of an event that none of these runs showed. */
  private static double unseenShare(int runs, double tail) {
    return 1 - StrictMath.pow(tail, 1.0 / runs);
  }
}
