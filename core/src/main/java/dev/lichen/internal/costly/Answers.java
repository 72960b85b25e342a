package dev.lichen.internal.costly;

import com.google.common.primitives.Longs;
import java.util.BitSet;

/** One run's answers from a journal, by evaluation, in little memory. */
final class Answers {
  private static final int FIELDS = 3;

  private final BitSet known = new BitSet();
  private final BitSet failed = new BitSet();
  private long[] fields = new long[64 * FIELDS];

  void put(long index, long point, Answer answer) {
    int at = Math.toIntExact(index * FIELDS);
    fields = Longs.ensureCapacity(fields, at + FIELDS, at / 2);
    fields[at] = point;
    fields[at + 1] = Double.doubleToRawLongBits(answer.value());
    fields[at + 2] = Double.doubleToRawLongBits(answer.violation());
    known.set((int) index);
    failed.set((int) index, answer.failed());
  }

  boolean has(long index) {
    return index < known.length() && known.get((int) index);
  }

  long point(long index) {
    return fields[(int) index * FIELDS];
  }

  Answer answer(long index) {
    int at = (int) index * FIELDS;
    return new Answer(
        Double.longBitsToDouble(fields[at + 1]),
        Double.longBitsToDouble(fields[at + 2]),
        failed.get((int) index));
  }
}
