package dev.lichen.de;

import dev.lichen.run.Member;
import dev.lichen.run.MemberState;
import dev.lichen.run.Point;
import dev.lichen.run.Population;
import dev.lichen.run.Run;
import dev.lichen.slot.Param;
import dev.lichen.slot.Part;
import java.util.stream.Stream;

/** Ways to keep DE's successful trials. */
final class Replacements {
  private static final String TIES = "whether a trial that ties with its target is accepted";

  private Replacements() {}

  private static boolean isTie(Run run, Point a, Point b) {
    return !run.isBetter(a, b) && !run.isBetter(b, a);
  }

  @Part(
      name = "parent",
      source = DePlugin.DE,
      help =
          "each member is a target once, and all trials are built before any takes its target's place")
  static final class Parent implements Replacement {
    private final Run run;
    private final boolean ties;
    private final boolean challenge;
    private final Point other;

    Parent(
        Run run,
        @Param(value = "true", help = TIES) boolean ties,
        @Param(
                value = "false",
                help =
                    "whether a trial is a challenge, on which the recipe's slot crossover acts too")
            boolean challenge) {
      this.run = run;
      this.ties = ties;
      this.challenge = challenge;
      this.other = run.newPoint();
    }

    @Override
    public void offer(Member member, Point target, double[] trial, Archive archive) {
      if (challenge) {
        challenge(member, trial, archive);
        return;
      }
      run.evaluate(trial, member.position(), other);
      if (run.accepts(member, other, member) || (ties && isTie(run, other, member))) {
        if (run.isBetter(other, member)) {
          archive.add(member.position());
        }
        run.copy(other, member);
      }
    }

    @Override
    public boolean challenges() {
      return challenge;
    }

    private void challenge(Member member, double[] trial, Archive archive) {
      if (archive.isInUse()) {
        run.copy(member, other);
      }
      boolean moved = ties ? run.challengeOrTie(member, trial) : run.challenge(member, trial);
      if (moved && archive.isInUse() && run.isBetter(member, other)) {
        archive.add(other.position());
      }
    }
  }

  @Part(
      name = "newest",
      source = DePlugin.LSRTDE,
      help =
          "targets are drawn from the newest accepted points, and the members are the best so far")
  static final class Newest implements Replacement {
    private final Run run;
    private final boolean ties;
    private final RecentTrials recent;
    private final MemberState<Boolean> met;
    private final Point[] accepted;
    private int waiting;
    private int newcomers;

    Newest(Run run, @Param(value = "true", help = TIES) boolean ties) {
      this.run = run;
      this.ties = ties;
      this.recent = new RecentTrials(run);
      this.accepted =
          Stream.generate(run::newPoint).limit(run.population().size()).toArray(Point[]::new);
      this.met = run.newMemberState(member -> ++newcomers > 0);
    }

    @Override
    public RecentTrials beginGeneration() {
      newcomers = 0;
      for (int i = 0; i < run.population().size(); i++) {
        met.of(run.population().get(i));
      }
      // At the start, and after a restart has scattered every member.
      if (newcomers == run.population().size()) {
        recent.restart();
      }
      recent.beginGeneration();
      return recent;
    }

    @Override
    public void offer(Member member, Point target, double[] trial, Archive archive) {
      Point child = accepted[waiting];
      run.evaluate(trial, target.position(), child);
      if (run.accepts(member, child, target) || (ties && isTie(run, child, target))) {
        archive.add(target.position());
        recent.add(child);
        waiting++;
      }
    }

    /** The members become the best of themselves and the accepted trials. */
    @Override
    public void endGeneration() {
      Population population = run.population();
      population.sort();
      Points.sort(accepted, waiting, run);
      for (int rank = 0; rank < waiting; rank++) {
        Member loser = population.get(population.size() - 1 - rank);
        if (!run.isBetter(accepted[rank], loser)) {
          break;
        }
        run.copy(accepted[rank], loser);
      }
      waiting = 0;
    }
  }
}
