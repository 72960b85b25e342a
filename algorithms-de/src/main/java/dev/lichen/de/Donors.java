package dev.lichen.de;

import static java.util.Objects.requireNonNull;

import dev.lichen.internal.core.arithmetic.Indices;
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
  // Indices, so that one draw need not wait for the member that the last one found.
  private final int[] drawn;
  private int count;
  private int self;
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
    this.drawn = new int[most];
  }

  /** Begins a member's mutant, and returns its target. */
  Point begin(Member next, @Nullable RecentTrials newest) {
    member = next;
    self = next.index();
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
    int chosen = bias > 0 ? untakenFrom(random.rank(population.size(), bias)) : uniformOther();
    drawn[count++] = chosen;
    return population.get(chosen);
  }

  private int uniformOther() {
    if (count == 0) {
      return Indices.skipping(random.below(population.size() - 1), self);
    }
    int chosen;
    do {
      chosen = Indices.skipping(random.below(population.size() - 2), self, drawn[0]);
    } while (count > 1 && (chosen == drawn[1] || (count > 2 && isTaken(chosen))));
    return chosen;
  }

  // Drawing again might never end under a high pressure.
  private int untakenFrom(int rank) {
    int place = rank;
    while (isTaken(place)) {
      place = (place + 1) % population.size();
    }
    return place;
  }

  private boolean isTaken(int index) {
    boolean taken = index == self;
    for (int i = 0; i < count; i++) {
      taken |= index == drawn[i];
    }
    return taken;
  }
}
