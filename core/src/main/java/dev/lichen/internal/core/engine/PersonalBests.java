package dev.lichen.internal.core.engine;

import dev.lichen.run.Member;
import dev.lichen.run.Point;
import java.util.Arrays;

/** The best point on which each member has stood, whichever part moved it there. */
public final class PersonalBests {
  private final PointOrder order;
  private final Candidate[] byId;

  PersonalBests(int members, int dimension, PointOrder order) {
    this.order = order;
    byId = new Candidate[members];
    Arrays.setAll(byId, id -> new Candidate(new double[dimension], Candidate.OUTSIDE));
  }

  public Point of(Member member) {
    return byId[((Candidate) member).id];
  }

  void offer(Candidate member) {
    Candidate best = byId[member.id];
    if (best.moves == 0 || order.isBetter(member, best)) {
      reset(member);
    }
  }

  void reset(Candidate member) {
    byId[member.id].become(member.position, member);
  }
}
