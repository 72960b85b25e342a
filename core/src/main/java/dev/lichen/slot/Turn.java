package dev.lichen.slot;

import static java.util.Objects.requireNonNull;

import dev.lichen.math.Rng;
import dev.lichen.run.Member;
import dev.lichen.run.Point;
import dev.lichen.run.Population;
import dev.lichen.run.Run;
import org.jspecify.annotations.Nullable;

/**
 * The context of an operator: the current individual, the best one, and a buffer for the trial
 * vector. A loop makes one, and hands it to a part for each member's turn.
 *
 * <p>Write only to {@link #trial} and {@link #secondTrial}. The other arrays are live positions.
 */
public final class Turn {
  private final Run run;
  private final Rng random;
  private final Population population;
  private final Point leader;
  private final double[] trial;
  private final double[] secondTrial;
  private @Nullable Member member;
  private @Nullable Member partner;
  private double meanValue = Double.NaN;

  /** For loops: creates the turn that all members share. */
  public Turn(Run run) {
    this.run = run;
    this.random = run.random();
    this.population = run.population();
    this.leader = run.newPoint();
    this.trial = new double[run.dimension()];
    this.secondTrial = new double[run.dimension()];
  }

  /** For loops: fixes {@link #meanValue} for the generation. */
  public void beginGeneration() {
    double sum = 0;
    for (int i = 0; i < population.size(); i++) {
      sum += population.get(i).value();
    }
    meanValue = sum / population.size();
  }

  /** For loops: gives the turn to a member. */
  public void begin(Member next) {
    member = next;
    partner = null;
  }

  /** For loops: makes a copy of this point the leader, until the next call. */
  public void follow(Point next) {
    run.copy(next, leader);
  }

  /** Returns the run, for anything that the turn does not offer. */
  public Run run() {
    return run;
  }

  /** Returns the member whose turn it is. */
  public Member member() {
    return requireNonNull(member, "the loop has not begun a turn");
  }

  /** Returns the position of the member whose turn it is. */
  public double[] self() {
    return member().position();
  }

  /**
   * Lets the recipe's {@link Partner}, by default a uniform one, draw another member as the {@link
   * #partner}, and returns its position.
   */
  public double[] randomPartner() {
    return partnerWith(run.partnerOf(member()));
  }

  /** As {@link #randomPartner}, for a part that has a {@link Partner} argument of its own. */
  public double[] choosePartner(Partner rule) {
    return partnerWith(rule.choose(member()));
  }

  private double[] partnerWith(Member drawn) {
    if (drawn.equals(member)) {
      throw new IllegalStateException("a member cannot be its own partner");
    }
    partner = drawn;
    return drawn.position();
  }

  /** Returns the partner that was last drawn in this turn. */
  public Member partner() {
    return requireNonNull(partner, "there is no partner yet: call randomPartner() first");
  }

  /** Returns the best individual's position (the leader's), as it was when the loop chose it. */
  public double[] leader() {
    return leader.position();
  }

  /** Returns the leader's value. */
  public double leaderValue() {
    return leader.value();
  }

  /**
   * Returns the population's mean value at the start of the generation. Where generations are very
   * short, a loop may refresh it only once in as many evaluations as there are members.
   */
  public double meanValue() {
    return meanValue;
  }

  /** Returns an array in which to build a trial. It holds leftovers. */
  public double[] trial() {
    return trial;
  }

  /** Returns a second such array, for building two trials before either is tried. */
  public double[] secondTrial() {
    return secondTrial;
  }

  /** Returns a uniform number between {@code from} and {@code to}. */
  public double uniform(double from, double to) {
    return random.uniform(from, to);
  }

  /**
   * Greedy selection: repairs and evaluates a trial, which {@linkplain Run#challenge replaces} the
   * member if it is better.
   */
  public boolean challengeSelf(double[] point) {
    return run.challenge(member(), point);
  }

  /**
   * Greedy selection: repairs and evaluates a trial, which replaces the {@link #partner} if it is
   * better.
   */
  public boolean challengePartner(double[] point) {
    return run.challenge(partner(), point);
  }

  /**
   * Unconditional replacement: repairs and evaluates a trial, and moves the member there, better or
   * not.
   */
  public void moveSelf(double[] point) {
    run.move(member(), point);
  }
}
