package dev.lichen.internal.equations.runtime;

import dev.lichen.internal.core.engine.RunState;
import dev.lichen.run.Member;
import dev.lichen.run.Point;
import java.util.ArrayList;
import java.util.List;

/** Evaluated points that wait to replace the worst members. */
final class Pool {
  private final RunState run;
  private final MemberWords members;
  private final List<Point> points = new ArrayList<>();
  private final List<Member> makers = new ArrayList<>();

  Pool(RunState run, MemberWords members) {
    this.run = run;
    this.members = members;
  }

  int size() {
    return makers.size();
  }

  /** The maker's controls are told how the point fares. */
  void add(Member maker, double[] trial) {
    if (points.size() == size()) {
      points.add(run.newPoint());
    }
    run.evaluate(trial, maker.position(), points.get(size()));
    makers.add(maker);
  }

  /** Tries the points from a place on, in their order, and drops them. */
  void release(int from) {
    for (int k = from; k < size(); k++) {
      Member worst = members.worst();
      if (run.accepts(makers.get(k), points.get(k), worst)) {
        run.copy(points.get(k), worst);
        run.renew(worst);
      }
    }
    while (size() > from) {
      makers.remove(size() - 1);
    }
  }
}
