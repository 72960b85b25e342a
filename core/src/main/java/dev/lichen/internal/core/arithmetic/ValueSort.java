package dev.lichen.internal.core.arithmetic;

/**
 * A stable sort of numbers, with the two zeros equal and NaN last. It has no branch on the values,
 * which could not be predicted.
 */
public final class ValueSort {
  private static final int RUN = 8;

  private final long[] given;
  private long[] keys;
  private long[] mergedKeys;
  private int[] order;
  private int[] mergedOrder;

  public ValueSort(int most) {
    given = new long[most];
    keys = new long[most];
    mergedKeys = new long[most];
    order = new int[most];
    mergedOrder = new int[most];
  }

  public void set(int index, double value) {
    long bits = Double.doubleToLongBits(value + 0.0);
    given[index] = bits ^ ((bits >> 63) >>> 1);
  }

  /**
   * Returns the indices of the first values, that of the least first. The next call overwrites
   * them.
   */
  public int[] sort(int count) {
    for (int from = 0; from < count; from += RUN) {
      placeByCounting(from, Math.min(count, from + RUN));
    }
    for (int width = RUN; width < count; width *= 2) {
      for (int from = 0; from < count; from += 2 * width) {
        merge(from, Math.min(count, from + width), Math.min(count, from + 2 * width));
      }
      long[] spareKeys = keys;
      keys = mergedKeys;
      mergedKeys = spareKeys;
      int[] spare = order;
      order = mergedOrder;
      mergedOrder = spare;
    }
    return order;
  }

  // More comparisons than merging makes, but none waits for another.
  private void placeByCounting(int from, int to) {
    for (int i = from; i < to; i++) {
      int place = from;
      for (int j = from; j < to; j++) {
        place += isLess(given[j], given[i] + ((j - i) >>> 31));
      }
      keys[place] = given[i];
      order[place] = i;
    }
  }

  private void merge(int from, int middle, int to) {
    int left = from, right = middle, out = from;
    for (; left < middle && right < to; out++) {
      int takeRight = isLess(keys[right], keys[left]);
      int taken = left + (-takeRight & (right - left));
      mergedKeys[out] = keys[taken];
      mergedOrder[out] = order[taken];
      right += takeRight;
      left += 1 - takeRight;
    }
    int rest = left < middle ? left : right;
    System.arraycopy(keys, rest, mergedKeys, out, to - out);
    System.arraycopy(order, rest, mergedOrder, out, to - out);
  }

  /** 1 if so and 0 if not, even where the difference overflows. */
  private static int isLess(long a, long b) {
    long difference = a - b;
    return (int) ((difference ^ ((a ^ b) & (difference ^ a))) >>> 63);
  }
}
