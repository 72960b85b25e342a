package dev.lichen.internal.core.engine;

import dev.lichen.run.Point;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * What equations can ask of a run's past, beyond the public API. Points are kept only if a part
 * asks for them before the run starts.
 */
public final class RunHistory {
  private final EvaluationLog log;
  private final Members members;
  private final PointOrder order;
  private final List<Runnable> atTheEnd = new ArrayList<>();
  private @Nullable BestPoints bestPoints;
  private @Nullable PersonalBests personalBests;
  private long renewals;
  long nanTrials;
  boolean isWatched;
  private @Nullable SourceLine line;

  RunHistory(EvaluationLog log, Members members, PointOrder order) {
    this.log = log;
    this.members = members;
    this.order = order;
  }

  /** The best point so far. It is live. */
  public Point best() {
    return log.bestPoint();
  }

  /** As many as there are members at the start. */
  public BestPoints keepBestPoints() {
    if (bestPoints == null) {
      bestPoints = new BestPoints(members.size(), best().position().length);
    }
    return bestPoints;
  }

  public PersonalBests keepPersonalBests() {
    if (personalBests == null) {
      personalBests = new PersonalBests(members.size(), best().position().length, order);
    }
    return personalBests;
  }

  /** A count that stays the same while the members and their order do. */
  public long changes() {
    return members.changes();
  }

  /** How often a member has started anew, and lost its state. */
  public long renewals() {
    return renewals;
  }

  /** How many trials had a coordinate that was NaN. */
  public long nanTrials() {
    return nanTrials;
  }

  /** Whether anybody asks which line is at work. */
  public boolean isWatched() {
    return isWatched;
  }

  public void workAt(@Nullable SourceLine next) {
    line = next;
  }

  /** The line of equations whose trial is being repaired, evaluated or placed. */
  public Optional<SourceLine> line() {
    return Optional.ofNullable(line);
  }

  public void whenFinished(Runnable action) {
    atTheEnd.add(action);
  }

  void evaluated(double[] position, Candidate score) {
    if (bestPoints != null) {
      bestPoints.offer(position, score);
    }
  }

  void moved(Candidate member) {
    if (personalBests != null) {
      personalBests.offer(member);
    }
  }

  void renewed(Candidate member) {
    renewals++;
    if (personalBests != null) {
      personalBests.reset(member);
    }
  }

  void finish() {
    atTheEnd.forEach(Runnable::run);
  }
}
