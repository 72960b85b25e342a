package dev.lichen.parts;

import com.google.inject.Inject;
import com.google.inject.Singleton;
import dev.lichen.run.Member;
import dev.lichen.run.Run;
import org.jspecify.annotations.Nullable;

/**
 * Lets two histories that are asked for the same member, one after the other, read the same entry.
 */
@Singleton
final class MemoryEntry {
  private final Run run;
  private @Nullable Object drawer;
  private @Nullable Member member;
  private long drawnAt;
  private int size;
  private int entry;

  @Inject
  MemoryEntry(Run run) {
    this.run = run;
  }

  int of(Object history, Member asked, int entries) {
    if (history.equals(drawer)
        || !asked.equals(member)
        || entries != size
        || drawnAt != run.evaluations()) {
      drawer = history;
      member = asked;
      drawnAt = run.evaluations();
      size = entries;
      entry = run.random().below(entries);
    }
    return entry;
  }
}
