package dev.lichen.internal.equations.runtime;

import dev.lichen.math.Rng;
import java.util.Arrays;
import java.util.stream.IntStream;

/** A random choice of coordinates, as a bit for each. Most crossovers are made of these. */
public final class Mask {
  // So many nearly always decide all 32, and the test for the end is then predicted.
  private static final int TOSSES_BETWEEN_TESTS = 8;

  private final int[] words;
  private final int[] coordinates;

  public Mask(int dimension) {
    words = new int[(dimension + 31) / 32];
    coordinates = IntStream.range(0, dimension).toArray();
  }

  /**
   * Takes each coordinate with a chance. One draw tosses a coin for each of 32 coordinates, and a
   * coordinate whose first head is the k-th toss is taken if the chance's k-th binary digit is 1.
   */
  public Mask toss(double chance, Rng random) {
    for (int word = 0; word < words.length; word++) {
      int taken = chance >= 1 ? -1 : 0, undecided = ~taken;
      // Its first 62 digits, from the highest bit on. NaN has none.
      long digits = (long) (Math.max(0, Math.min(1, chance)) * 0x1p62) << 2;
      while (undecided != 0 && digits != 0) {
        for (int k = 0; k < TOSSES_BETWEEN_TESTS; k++, digits <<= 1) {
          int heads = (int) (Double.doubleToRawLongBits(1 + random.uniform()) >> 20);
          taken |= undecided & heads & (int) (digits >> 63);
          undecided &= ~heads;
        }
      }
      words[word] = taken;
    }
    return this;
  }

  /** Takes a number of coordinates. */
  public Mask some(double wanted, Rng random) {
    int count = Numeric.count(wanted, 0, coordinates.length);
    random.sample(coordinates, count);
    Arrays.fill(words, 0);
    for (int k = 0; k < count; k++) {
      words[coordinates[k] >> 5] |= 1 << coordinates[k];
    }
    return this;
  }

  public Mask and(Mask other) {
    for (int word = 0; word < words.length; word++) {
      words[word] &= other.words[word];
    }
    return this;
  }

  public Mask or(Mask other) {
    for (int word = 0; word < words.length; word++) {
      words[word] |= other.words[word];
    }
    return this;
  }

  /** All ones if a coordinate is taken, or else 0. */
  public long at(int d) {
    return -(long) (words[d >> 5] >>> d & 1);
  }

  /** Gives the coordinates that are not taken their values from another vector. */
  public void restore(double[] vector, double[] from) {
    for (int word = 0; word < words.length; word++) {
      int beyond = Math.max(0, 32 * word + 32 - vector.length);
      for (int left = ~words[word] & (-1 >>> beyond); left != 0; left &= left - 1) {
        int d = 32 * word + Integer.numberOfTrailingZeros(left);
        vector[d] = from[d];
      }
    }
  }
}
