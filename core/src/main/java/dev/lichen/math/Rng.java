package dev.lichen.math;

import dev.lichen.internal.core.arithmetic.Lanes;
import org.apache.commons.rng.core.source64.SplitMix64;
import org.apache.commons.rng.core.source64.XoShiRo256PlusPlus;
import org.jspecify.annotations.Nullable;

/** A run's random numbers (xoshiro256++). The same seed gives the same bits everywhere. */
public final class Rng {
  private final XoShiRo256PlusPlus bits;
  private double spareGaussian = Double.NaN;
  private @Nullable Lanes squares;
  private int pairs;

  /** Creates a generator. Parts use their run's, and never one of their own. */
  public Rng(long seed) {
    SplitMix64 expander = new SplitMix64(seed);
    bits =
        new XoShiRo256PlusPlus(expander.next(), expander.next(), expander.next(), expander.next());
  }

  /** Returns the seed of the numbered stream that belongs to {@code seed}. */
  public static long derive(long seed, long stream) {
    return new SplitMix64(new SplitMix64(seed).next() + stream).next();
  }

  /** Returns a uniform number in [0, 1). */
  public double uniform() {
    return (bits.next() >>> 11) * 0x1.0p-53;
  }

  /** Returns a uniform number between {@code from} and {@code to}. */
  public double uniform(double from, double to) {
    return from + (to - from) * uniform();
  }

  /** Returns true with the given probability. */
  public boolean chance(double probability) {
    return uniform() < probability;
  }

  /** Returns a uniform integer from 0 to {@code bound - 1}; {@code bound} must be positive. */
  public int below(int bound) {
    if (bound <= 0) {
      throw new IllegalArgumentException("nothing to draw from: the bound is " + bound);
    }
    // Scaling 63 bits needs no division, and its bias is under 2^-32.
    return (int) Math.multiplyHigh(bits.next() >>> 1, 2L * bound);
  }

  /**
   * Returns a rank r from 0 to {@code count - 1}, with the weight exp(-pressure r / count). A
   * pressure of 0 gives a uniform one.
   */
  public int rank(int count, double pressure) {
    if (!(pressure > 0)) {
      return below(count);
    }
    double share = -StrictMath.log1p(uniform() * StrictMath.expm1(-pressure)) / pressure;
    return Math.min(count - 1, (int) (share * count));
  }

  /** Returns a standard normal number (Marsaglia's polar method). */
  public double gaussian() {
    double spare = spareGaussian;
    if (!Double.isNaN(spare)) {
      spareGaussian = Double.NaN;
      return spare;
    }
    double u;
    double v;
    double square;
    do {
      u = uniform(-1, 1);
      v = uniform(-1, 1);
      square = u * u + v * v;
    } while (square >= 1 || square == 0);
    double scale = Math.sqrt(-2 * StrictMath.log(square) / square);
    spareGaussian = v * scale;
    return u * scale;
  }

  /** Fills an array with what as many calls of {@link #gaussian} would return, and is quicker. */
  public void gaussians(double[] into) {
    int from = into.length > 0 && !Double.isNaN(spareGaussian) ? 1 : 0;
    if (from == 1) {
      into[0] = gaussian();
    }
    int count = (into.length - from) / 2;
    if (squares == null || pairs < count) {
      squares = new Lanes(count);
      pairs = count;
    }
    // A pair outside the circle is overwritten. A branch for that would often be mispredicted.
    for (int k = 0; k < count; ) {
      double u = uniform(-1, 1), v = uniform(-1, 1), square = u * u + v * v;
      into[from + 2 * k] = u;
      into[from + 2 * k + 1] = v;
      squares.set(k, square);
      k += square == 0 ? 0 : (int) (Double.doubleToRawLongBits(square - 1) >>> 63);
    }
    double[] logs = squares.log();
    for (int k = 0; k < count; k++) {
      double u = into[from + 2 * k], v = into[from + 2 * k + 1];
      double scale = Math.sqrt(-2 * logs[k] / (u * u + v * v));
      into[from + 2 * k] = u * scale;
      into[from + 2 * k + 1] = v * scale;
    }
    if (from + 2 * count < into.length) {
      into[into.length - 1] = gaussian();
    }
  }

  /** Returns a standard Cauchy number. */
  public double cauchy() {
    return StrictMath.tan(Math.PI * (uniform() - 0.5));
  }

  /**
   * Moves a uniform sample of {@code count} entries, in random order, to the front of {@code pool}.
   * A count of {@code pool.length} shuffles it.
   */
  public void sample(int[] pool, int count) {
    for (int i = 0; i < count; i++) {
      int pick = i + below(pool.length - i);
      int picked = pool[pick];
      pool[pick] = pool[i];
      pool[i] = picked;
    }
  }
}
