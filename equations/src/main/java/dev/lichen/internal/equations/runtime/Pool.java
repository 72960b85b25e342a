package dev.lichen.internal.equations.runtime;

import dev.lichen.internal.core.engine.RunState;
import dev.lichen.run.Member;
import dev.lichen.run.Point;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntConsumer;

/** Evaluated points that wait to replace the worst members. */
final class Pool {
  private final RunState run;
  private final MemberWords members;
  private final IntConsumer attribute;
  private final List<Entry> entries = new ArrayList<>();
  private int size;

  private static final class Entry {
    final Point point;
    Member maker;
    int site;

    Entry(Point point, Member maker) {
      this.point = point;
      this.maker = maker;
    }
  }

  /** The last argument is told the site whose point is being tried. */
  Pool(RunState run, MemberWords members, IntConsumer attribute) {
    this.run = run;
    this.members = members;
    this.attribute = attribute;
  }

  int size() {
    return size;
  }

  /** The maker's controls are told how the point fares. */
  void add(Member maker, double[] trial, int site) {
    if (entries.size() == size) {
      entries.add(new Entry(run.newPoint(), maker));
    }
    Entry entry = entries.get(size++);
    entry.maker = maker;
    entry.site = site;
    run.evaluate(trial, maker.position(), entry.point);
  }

  /** Tries the points from a place on, in their order, and drops them. */
  void release(int from) {
    for (int k = from; k < size; k++) {
      Entry entry = entries.get(k);
      Member worst = members.worst();
      if (run.accepts(entry.maker, entry.point, worst)) {
        attribute.accept(entry.site);
        run.copy(entry.point, worst);
        run.renew(worst);
        attribute.accept(Effects.NO_SITE);
      }
    }
    size = from;
  }
}
