package dev.lichen.gso;

import dev.lichen.run.Member;
import dev.lichen.run.MemberState;
import dev.lichen.run.Point;
import dev.lichen.run.Run;
import dev.lichen.slot.Control;
import dev.lichen.slot.Param;
import dev.lichen.slot.Part;
import dev.lichen.slot.Producer;
import dev.lichen.slot.Turn;

@Part(
    name = "classic",
    source = GsoPlugin.GSO,
    help = "scans ahead, right and left, and turns its head if it finds nothing")
final class ClassicProducer implements Producer {
  /** A member's unbroken series of failed scans. */
  private static final class Streak {
    final Head before;
    int failures;
    long round;

    Streak(int dimension) {
      before = new Head(dimension);
    }
  }

  private final Run run;
  private final Heads heads;
  private final Control reach;
  private final MemberState<Streak> streaks;
  private final Head right;
  private final Head left;
  private final double[] r2;
  private final Point seen;
  private final Point found;
  private long generation;
  // Counts only the generations in which anybody produced.
  private long round;

  ClassicProducer(
      Run run,
      Heads heads,
      @Param(
              value = "1",
              min = 0,
              usual = {0.01, 2},
              help = "scales the scanning distance, l_max")
          Control reach) {
    this.run = run;
    this.heads = heads;
    this.reach = reach;
    this.streaks = run.newMemberState(member -> new Streak(run.dimension()));
    this.right = new Head(run.dimension());
    this.left = new Head(run.dimension());
    this.r2 = new double[run.dimension() - 1];
    this.seen = run.newPoint();
    this.found = run.newPoint();
  }

  @Override
  public void produce(Turn turn) {
    Head head = heads.of(turn.member());
    Streak streak = streakOf(turn.member());
    if (streak.failures == 0) {
      streak.before.become(head);
    }
    Head best = scan(turn, head);
    if (run.accepts(turn.member(), found, turn.member())) {
      run.copy(found, turn.member());
      head.become(best);
      streak.failures = 0;
    } else if (++streak.failures == heads.patience()) {
      head.become(streak.before);
      streak.failures = 0;
    } else {
      head.become(right); // phi + r2 alpha_max, since alpha_max is theta_max / 2
    }
  }

  /** Leaves the best of the three points in {@link #found}, and returns the head that saw it. */
  private Head scan(Turn turn, Head ahead) {
    double distance = run.random().gaussian() * reach.next(turn.member()) * heads.maxDistance();
    Head.drawShares(r2, run.random());
    right.become(ahead);
    right.turn(r2, heads.maxTurn());
    left.become(ahead);
    left.turn(r2, -heads.maxTurn());

    look(turn, ahead, distance, found);
    Head best = findsBetter(turn, right, distance) ? right : ahead;
    return findsBetter(turn, left, distance) ? left : best;
  }

  private boolean findsBetter(Turn turn, Head side, double distance) {
    look(turn, side, distance, seen);
    boolean better = run.isBetter(seen, found);
    if (better) {
      run.copy(seen, found);
    }
    return better;
  }

  private void look(Turn turn, Head head, double distance, Point into) {
    head.project(turn.self(), distance, turn.trial());
    run.evaluate(turn.trial(), turn.self(), into);
  }

  /** A round in another role ends a streak. */
  private Streak streakOf(Member member) {
    if (generation != run.generation()) {
      generation = run.generation();
      round++;
    }
    Streak streak = streaks.of(member);
    if (streak.round < round - 1) {
      streak.failures = 0;
    }
    streak.round = round;
    return streak;
  }
}
