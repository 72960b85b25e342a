package dev.lichen.internal.engine;

/**
 * A stable merge sort of feasible members by value. It has no branch on the values, which could not
 * be predicted.
 */
final class ValueSort {
  private final long[] keys;
  private final Candidate[] given;
  private int[] order;
  private int[] merged;

  ValueSort(int most) {
    keys = new long[most];
    given = new Candidate[most];
    order = new int[most];
    merged = new int[most];
  }

  /** Sorts the first members and returns true, unless one of them is infeasible. */
  boolean sort(Candidate[] members, int size) {
    for (int i = 0; i < size; i++) {
      if (members[i].violation != 0) {
        return false;
      }
      // These order as the values do, with the two zeros equal and NaN last.
      long bits = Double.doubleToLongBits(members[i].value + 0.0);
      keys[i] = bits ^ ((bits >> 63) >>> 1);
      given[i] = members[i];
      order[i] = i;
    }
    for (int width = 1; width < size; width *= 2) {
      for (int from = 0; from < size; from += 2 * width) {
        merge(from, Math.min(size, from + width), Math.min(size, from + 2 * width));
      }
      int[] spare = order;
      order = merged;
      merged = spare;
    }
    for (int i = 0; i < size; i++) {
      members[i] = given[order[i]];
    }
    return true;
  }

  private void merge(int from, int middle, int to) {
    int left = from, right = middle, out = from;
    while (left < middle && right < to) {
      int a = order[left], b = order[right];
      int takeRight = isLess(keys[b], keys[a]);
      merged[out++] = a + (-takeRight & (b - a));
      right += takeRight;
      left += 1 - takeRight;
    }
    while (left < middle) {
      merged[out++] = order[left++];
    }
    while (right < to) {
      merged[out++] = order[right++];
    }
  }

  /** 1 if so and 0 if not, even where the difference overflows. */
  private static int isLess(long a, long b) {
    long difference = a - b;
    return (int) ((difference ^ ((a ^ b) & (difference ^ a))) >>> 63);
  }
}
