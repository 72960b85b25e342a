package dev.lichen.internal.core.evaluation;

import dev.lichen.internal.core.evaluation.JournalFile.Entry;
import dev.lichen.internal.core.evaluation.JournalFile.Kind;
import dev.lichen.problem.Constraints;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * An answer's constraints as entries of a journal. They can be many times the size of the answers,
 * so they stay in the file until they are replayed.
 */
final class JournalConstraints {
  /** Where an answer's constraints begin in the file, and their number. */
  record Place(long position, int count) {
    static final Place NONE = new Place(0, 0);

    int entries() {
      return (count + 1) / 2;
    }
  }

  // The unbroken row of one answer's entries that was read last.
  private Place row = Place.NONE;
  private long index;
  private long end;

  static List<Entry> entries(int run, long index, Constraints all) {
    List<Entry> entries = new ArrayList<>();
    for (int j = 0; j < all.count(); j += 2) {
      int second = Math.min(j + 1, all.count() - 1);
      long layout =
          4L * all.count() + (all.isEquality(j) ? 1 : 0) + (all.isEquality(second) ? 2 : 0);
      entries.add(new Entry(run, index, layout, all.value(j), all.value(second), Kind.CONSTRAINTS));
    }
    return entries;
  }

  static ConstraintVector read(JournalFile file, Place place) {
    if (place.count() == 0) {
      return ConstraintVector.NONE;
    }
    // The run copies the values into a vector that has the problem's tolerance.
    ConstraintVector all = new ConstraintVector(0);
    for (Entry entry : file.entriesAt(place.position(), place.entries())) {
      all.add(entry.value(), (entry.point() & 1) != 0);
      if (all.count() < place.count()) {
        all.add(entry.violation(), (entry.point() & 2) != 0);
      }
    }
    return all;
  }

  void note(Entry constraints, long position) {
    if (position != end || constraints.index() != index) {
      row = new Place(position, (int) (constraints.point() / 4));
      index = constraints.index();
    }
    end = position + JournalFile.ENTRY_BYTES;
  }

  /** The constraints of the answer at this position, unless some are lost. */
  Optional<Place> before(Entry answer, long position) {
    long start = position - (long) row.entries() * JournalFile.ENTRY_BYTES;
    return position == end && answer.index() == index && start >= row.position()
        ? Optional.of(new Place(start, row.count()))
        : Optional.empty();
  }
}
