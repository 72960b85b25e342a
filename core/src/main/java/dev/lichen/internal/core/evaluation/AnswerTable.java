package dev.lichen.internal.core.evaluation;

import com.google.common.primitives.Longs;
import java.util.BitSet;

/** One run's answers from a journal, by evaluation, in little memory. */
final class AnswerTable {
  private static final int FIELDS = 5;
  private static final Answer FAILURE = Answer.failure("the journal says that it failed");

  private final BitSet known = new BitSet();
  private final BitSet failed = new BitSet();
  private final BitSet unconfirmed = new BitSet();
  private long[] fields = new long[64 * FIELDS];

  void put(JournalFile.Entry entry, JournalConstraints.Place constraints) {
    long index = entry.index();
    int at = Math.toIntExact(index * FIELDS);
    fields = Longs.ensureCapacity(fields, at + FIELDS, at / 2);
    fields[at] = entry.point();
    fields[at + 1] = Double.doubleToRawLongBits(entry.value());
    fields[at + 2] = Double.doubleToRawLongBits(entry.violation());
    fields[at + 3] = constraints.position();
    fields[at + 4] = constraints.count();
    known.set((int) index);
    unconfirmed.set((int) index);
    failed.set((int) index, entry.kind() == JournalFile.Kind.FAILURE);
  }

  int count() {
    return known.cardinality();
  }

  /** The first evaluation from this one on that has an answer; -1 if none has. */
  int next(long index) {
    return index < known.length() ? known.nextSetBit((int) index) : -1;
  }

  boolean hasGaps() {
    return count() < known.length();
  }

  boolean hasFailureBefore(long index) {
    return !failed.isEmpty() && failed.nextSetBit(0) < index;
  }

  boolean areConfirmed() {
    return unconfirmed.isEmpty();
  }

  void confirm() {
    unconfirmed.clear();
  }

  void dropUnconfirmed() {
    drop((BitSet) unconfirmed.clone());
  }

  /** Drops the failures after the last good answer, if there are so many, or nothing else. */
  void dropLastFailures(int fewest) {
    BitSet good = (BitSet) known.clone();
    good.andNot(failed);
    BitSet last = (BitSet) failed.clone();
    last.clear(0, good.length());
    if (good.isEmpty() || last.cardinality() >= fewest) {
      drop(last);
    }
  }

  boolean has(long index) {
    return index < known.length() && known.get((int) index);
  }

  long point(long index) {
    return fields[(int) index * FIELDS];
  }

  Answer answer(long index, JournalFile file) {
    int at = (int) index * FIELDS;
    return failed.get((int) index)
        ? FAILURE
        : new Answer(
            Double.longBitsToDouble(fields[at + 1]),
            Double.longBitsToDouble(fields[at + 2]),
            JournalConstraints.read(
                file, new JournalConstraints.Place(fields[at + 3], (int) fields[at + 4])),
            null);
  }

  private void drop(BitSet indices) {
    known.andNot(indices);
    failed.andNot(indices);
    unconfirmed.andNot(indices);
  }
}
