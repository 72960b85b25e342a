package dev.lichen.de;

import static java.util.Objects.requireNonNull;

import dev.lichen.math.Rng;
import dev.lichen.run.Member;
import dev.lichen.run.Point;
import dev.lichen.run.Population;
import dev.lichen.run.Run;
import dev.lichen.slot.Control;
import org.jspecify.annotations.Nullable;

/**
 * The positions from which one mutant is built. They are live: read them, and never write to them.
 */
public final class Donors {
  private final Rng random;
  private final Population population;
  private final Archive archive;
  private final Control eliteShare;
  private final Control pressure;
  private final boolean isUnbiased;
  private final boolean sorted;
  private final Member[] drawn;
  private int count;
  private @Nullable RecentTrials recent;
  private @Nullable Member member;
  private @Nullable Point target;
  private @Nullable Member elite;

  Donors(Run run, Archive archive, Control eliteShare, Control pressure, boolean sorted, int most) {
    this.random = run.random();
    this.population = run.population();
    this.archive = archive;
    this.eliteShare = eliteShare;
    this.pressure = pressure;
    this.isUnbiased = pressure.constant().orElse(1) == 0;
    this.sorted = sorted;
    this.drawn = new Member[most];
  }

  /** Begins a member's mutant, and returns its target. */
  Point begin(Member next, @Nullable RecentTrials newest) {
    member = next;
    recent = newest;
    count = 0;
    elite = null;
    target = newest == null ? next : newest.draw(0);
    return target;
  }

  /** Returns the member whose trial this is, for asking a {@link Control}. */
  public Member member() {
    return requireNonNull(member);
  }

  /** Returns the position that the trial will challenge. */
  public double[] target() {
    return requireNonNull(target).position();
  }

  /** Returns the best member's position. */
  public double[] best() {
    return population.best().position();
  }

  /** Draws uniformly from the loop's best share {@code p} of the members, and from two at least. */
  public double[] elite(boolean mayBeTarget) {
    int size = (int) Math.max(2, Math.round(eliteShare.next(member()) * population.size()));
    Member chosen;
    do {
      int rank = random.below(size);
      chosen = sorted ? population.get(rank) : population.ranked(rank);
    } while (!mayBeTarget && chosen.equals(target));
    elite = chosen;
    return chosen.position();
  }

  /**
   * Draws one that is neither the target nor drawn before; a better one more often, if the loop has
   * a {@code pressure}.
   */
  public double[] other() {
    double bias = isUnbiased ? 0 : pressure.next(member());
    return (recent != null ? recent.draw(bias) : otherMember(bias)).position();
  }

  /**
   * Draws uniformly from the archive and from the members that are neither the target nor drawn
   * before.
   */
  public double[] otherOrArchived() {
    int place = random.below(archive.size() + population.size() - 1 - count);
    if (place < archive.size()) {
      return archive.get(place);
    }
    return (recent == null
            ? otherMember(0)
            : population.randomOther(elite == null ? member() : elite))
        .position();
  }

  private Member otherMember(double bias) {
    if (count == drawn.length) {
      throw new IllegalStateException("the mutation draws more donors than it states");
    }
    Member chosen = bias > 0 ? untakenFrom(random.rank(population.size(), bias)) : uniformOther();
    drawn[count++] = chosen;
    return chosen;
  }

  private Member uniformOther() {
    if (count == 0) {
      return population.randomOther(member());
    }
    Member chosen;
    do {
      chosen = population.randomOther(member(), drawn[0]);
    } while (isTaken(chosen));
    return chosen;
  }

  // Drawing again might never end under a high pressure.
  private Member untakenFrom(int rank) {
    int place = rank;
    while (isTaken(population.get(place))) {
      place = (place + 1) % population.size();
    }
    return population.get(place);
  }

  private boolean isTaken(Member candidate) {
    boolean taken = candidate.equals(member);
    for (int i = 0; i < count; i++) {
      taken |= candidate.equals(drawn[i]);
    }
    return taken;
  }
}
