package dev.lichen.run;

import dev.lichen.math.Rng;
import dev.lichen.problem.Bounds;
import java.util.OptionalDouble;
import java.util.function.Function;

/**
 * One recipe on one problem with one seed and one budget, as its parts see it. A part gets it as a
 * constructor argument.
 *
 * <p>Every method that takes a {@code trial} repairs it in place, evaluates it and counts that.
 * When the budget is spent or the target reached, the method does not return, so parts check
 * nothing. Trials are copied when kept: reuse the array.
 */
public interface Run {
  /** Returns the number of variables. */
  int dimension();

  /** Returns the box. */
  Bounds bounds();

  /**
   * Returns whether a variable has whole numbers, a step or a list, so that a small move changes
   * nothing.
   */
  boolean isDiscrete(int d);

  /** Returns the only source of randomness that a part may use. */
  Rng random();

  /** Returns the population. In a constructor only its size can be read. */
  Population population();

  /**
   * Evaluates the members that a schedule has {@linkplain dev.lichen.slot.Schedule#defersPopulation
   * deferred}, if any.
   */
  void evaluatePopulation();

  /** Returns the evaluations used so far. */
  long evaluations();

  /** Returns the evaluations allowed. */
  long budget();

  /** Returns the share of the budget used so far, from 0 to 1. */
  default double progress() {
    return (double) evaluations() / budget();
  }

  /** Returns the number of the present generation, counted from 1. */
  long generation();

  /**
   * Returns the best possible {@link Point#value}, if known. Results say when a part asked for it.
   */
  OptionalDouble knownOptimum();

  /**
   * In a constructor, states the smallest population that the part can work with.
   *
   * @throws dev.lichen.error.InputException if the population is smaller
   */
  void requirePopulation(int minimum, String reason);

  /** Returns whether {@code a} is strictly better than {@code b}. NaN ranks worst. */
  boolean isBetter(Point a, Point b);

  /** Returns how often a member has moved to a better point, so that a part can tell what paid. */
  long successes();

  /** Makes {@code to} equal to the best point so far, which need not be a member, at no cost. */
  void copyBest(Point to);

  /** Returns another member, chosen by the recipe's slot {@code partner}. */
  Member partnerOf(Member member);

  /**
   * Judges an evaluated trial as {@link #challenge} does, but moves nobody. It tells the controls
   * that gave the member values how the trial fared.
   *
   * @param rival what the trial is compared with; usually the member itself
   */
  boolean accepts(Member member, Point trial, Point rival);

  /**
   * Greedy selection: evaluates the trial, and moves the member there if the recipe's slot {@code
   * acceptance} says so, by default if it is strictly better. Returns whether it moved.
   */
  boolean challenge(Member member, double[] trial);

  /** Greedy selection, as in {@link #challenge}, but a trial that ties is always accepted. */
  boolean challengeOrTie(Member member, double[] trial);

  /** Unconditional replacement: moves the member to the trial, better or not. */
  void move(Member member, double[] trial);

  /**
   * Re-initialises the member: moves it to a uniform random point, and forgets all its {@link
   * MemberState}.
   */
  void respawn(Member member);

  /**
   * Evaluates a trial into a point from {@link #newPoint}, and moves nobody.
   *
   * @param parent where the trial came from, which some boundary repairs need
   */
  void evaluate(double[] trial, double[] parent, Point into);

  /**
   * Makes {@code to}, a member or a point from {@link #newPoint}, equal to {@code from}, at no
   * cost.
   */
  void copy(Point from, Point to);

  /**
   * Returns a point outside the population, worse than any evaluated one. Make it once and reuse
   * it.
   */
  Point newPoint();

  /** Returns state that follows each member, whichever phase moves or reorders it. */
  <T> MemberState<T> newMemberState(Function<Member, T> initial);

  /**
   * Batch evaluation: builds, repairs and settles {@code count} trials, each step in their order.
   * With workers, all are built before any is settled, unless a general part makes them depend on
   * each other.
   */
  void carryOut(Batch batch, int count);
}
