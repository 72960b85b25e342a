package dev.lichen.internal.equations.runtime;

import dev.lichen.error.RunException;
import dev.lichen.internal.core.engine.RunHistory;
import dev.lichen.internal.core.engine.RunState;
import dev.lichen.internal.core.engine.SourceLine;
import dev.lichen.internal.core.text.Numbers;
import dev.lichen.run.Batch;
import dev.lichen.run.Member;
import dev.lichen.run.Point;
import java.util.Arrays;
import java.util.Map;

/** Carries out a text's effects: at once, or as a batch when a {@code together} ends. */
public final class Effects implements Batch {
  public static final int CHALLENGE = 0;
  public static final int MOVE = 1;
  public static final int POOL = 2;
  public static final int PROBE = 3;

  static final int NO_SITE = -1;

  private static final int MOST_WAITING = 10_000;
  private static final int MOST_WAITING_A_MEMBER = 100;

  private static final class Effect {
    final double[] trial;
    int kind;
    int site;
    Member member;

    Effect(int dimension, Member member) {
      this.trial = new double[dimension];
      this.member = member;
    }
  }

  final Pool pool;
  private final RunState run;
  private final RunHistory history;
  private final Warnings warnings;
  private final Map<Integer, SourceLine> lines;
  private final Point probed;
  private final double[] trial;
  private final int mostWaiting;

  private boolean isDeferring;
  private Effect[] waiting = new Effect[1];
  private int count;
  private boolean challenges;

  // The batch is the waiting effects from this one on.
  private int first;
  private final long[] lastBatchOf;
  private long batches;

  private long nanTrials;
  private int lastSite;

  Effects(RunState run, MemberWords members, Warnings warnings, Map<Integer, SourceLine> lines) {
    this.run = run;
    this.lines = lines;
    this.probed = run.newPoint();
    this.history = run.history();
    this.warnings = warnings;
    this.pool = new Pool(run, members, this::attribute);
    this.trial = new double[run.dimension()];
    this.mostWaiting = MOST_WAITING + MOST_WAITING_A_MEMBER * run.population().size();
    this.lastBatchOf = new long[run.population().size() + 1];
  }

  /** The array in which to build the next effect's trial. */
  public double[] nextTrial() {
    return isDeferring ? next().trial : trial;
  }

  /**
   * Returns whether a challenge moved the member. For a pooled or probed point, the member is its
   * maker.
   */
  public boolean make(int kind, Member member, int site) {
    if (count + pool.size() >= mostWaiting) {
      throw new RunException(
          "%s: more than %s points are waiting, under 'together:' or in the pool"
              .formatted(warnings.placeOf(site), Numbers.grouped(mostWaiting)));
    }
    if (isDeferring) {
      Effect effect = waiting[count++];
      effect.kind = kind;
      effect.member = member;
      effect.site = site;
      challenges |= kind == CHALLENGE;
      return false;
    }
    nanTrials = history.nanTrials();
    return carryOut(kind, member, trial, site);
  }

  @Override
  public double[] trial(int index) {
    // In a batch, the last trial has been repaired since.
    noteNan();
    lastSite = waiting[first + index].site;
    attribute(lastSite);
    return waiting[first + index].trial;
  }

  @Override
  public double[] parent(int index) {
    return waiting[first + index].member.position();
  }

  @Override
  public void settle(int index, double[] repaired) {
    noteNan();
    Effect effect = waiting[first + index];
    carryOut(effect.kind, effect.member, repaired, effect.site);
  }

  @Override
  public boolean challenges() {
    return challenges;
  }

  void defer() {
    isDeferring = true;
  }

  void carryOutDeferred() {
    isDeferring = false;
    nanTrials = history.nanTrials();
    for (first = 0; first < count; ) {
      int end = run.repairReadsParent() ? firstRepeat() : count;
      run.carryOut(this, end - first);
      first = end;
    }
    count = 0;
    challenges = false;
  }

  /**
   * A member's second trial must wait, since the first may move the parent that its repair reads.
   */
  private int firstRepeat() {
    batches++;
    for (int k = first; k < count; k++) {
      int place = waiting[k].member.index() + 1;
      if (lastBatchOf[place] == batches) {
        return k;
      }
      lastBatchOf[place] = waiting[k].kind >= POOL ? 0 : batches;
    }
    return count;
  }

  private Effect next() {
    if (count == waiting.length) {
      waiting = Arrays.copyOf(waiting, 2 * count);
    }
    if (waiting[count] == null) {
      waiting[count] = new Effect(trial.length, run.population().get(0));
    }
    return waiting[count];
  }

  private boolean carryOut(int kind, Member member, double[] point, int site) {
    lastSite = site;
    attribute(site);
    boolean moved = false;
    switch (kind) {
      case CHALLENGE -> moved = run.challenge(member, point);
      case MOVE -> run.move(member, point);
      case POOL -> pool.add(member, point, site);
      default -> run.evaluate(point, member.position(), probed);
    }
    noteNan();
    attribute(NO_SITE);
    return moved;
  }

  /** Tells an audit or an inspection which line is at work. */
  private void attribute(int site) {
    if (history.isWatched()) {
      history.workAt(lines.get(site));
    }
  }

  private void noteNan() {
    if (nanTrials != history.nanTrials()) {
      nanTrials = history.nanTrials();
      warnings.note(Warnings.Kind.COORDINATE, lastSite);
    }
  }
}
