package dev.lichen.problem;

import com.google.common.collect.Iterables;
import dev.lichen.error.InputException;
import dev.lichen.error.RunException;
import dev.lichen.internal.core.text.Numbers;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.LongFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * An objective, its box, and what else is known about it. Immutable: each method that changes
 * something returns a new problem.
 *
 * <pre>{@code
 * Problem.of(x -> x[0] + x[1], Bounds.cube(2, 0, 10)).subjectTo(x -> 4 - x[0] * x[1]).withIntegers(0)
 * }</pre>
 */
public final class Problem {
  /** Makes the objective of one of a run's workers. */
  @FunctionalInterface
  public interface Copies {
    /** Returns a new objective. Workers are counted from 1, and those of a run share its seed. */
    Objective open(long seed, int worker);
  }

  /** How far from 0 an equality may be, unless a problem says otherwise. */
  public static final double USUAL_EQUALITY_TOLERANCE = 1e-4;

  // Only a fresh copy is ever assigned to, before it is returned.
  private Bounds bounds;
  private Copies objectives;
  private boolean allowsWorkers = true;
  private boolean constrained;
  private List<String> ownConstraints = List.of();
  private List<String> addedConstraints = List.of();
  private double equalityTolerance = USUAL_EQUALITY_TOLERANCE;
  private Decoder decoder;
  private boolean maximized;
  private int[] integers = {};
  private List<double[]> startingPoints = List.of();
  private OptionalDouble optimum = OptionalDouble.empty();
  private double @Nullable [] optimalPoint;
  private @Nullable String whyUnshiftable;
  private String fingerprint = "";
  private Function<double[], Map<String, List<List<String>>>> explainer = x -> Map.of();
  private Function<double[], Optional<String>> drawer = x -> Optional.empty();

  private Problem(Copies objectives, Bounds bounds) {
    this.objectives = objectives;
    this.bounds = bounds;
    this.decoder = new Decoder(bounds.variables(), List.of());
  }

  /**
   * Returns the problem of minimising a function that keeps no state, so that runs can share it.
   */
  public static Problem of(Objective objective, Bounds bounds) {
    return new Problem((seed, worker) -> new SharedObjective(objective), bounds);
  }

  /**
   * Returns a problem whose values you work out yourself, and tell to a {@link dev.lichen.Search}.
   */
  public static Problem of(Bounds bounds) {
    return of(
        x -> {
          throw new RunException(
              "this problem has no objective: call search(), and then ask and tell");
        },
        bounds);
  }

  /**
   * Returns a problem that gives each run its own objective, for one with buffers, noise or a
   * process. The factory gets a seed for noise; the run closes the objective. Its values may depend
   * on their order, so it is evaluated one point at a time.
   */
  public static Problem perRun(LongFunction<? extends Objective> factory, Bounds bounds) {
    return perWorker((seed, worker) -> factory.apply(seed), bounds)
        .copy(next -> next.allowsWorkers = false);
  }

  /**
   * As {@link #perRun}, for an objective whose copies give the same values, so that each worker can
   * have one.
   */
  public static Problem perWorker(Copies copies, Bounds bounds) {
    return new Problem(copies, bounds);
  }

  /** Adds the constraint g(x) ≤ 0. What was known of the optimum is dropped. */
  public Problem subjectTo(ToDoubleFunction<double[]> g) {
    return subjectTo("", g);
  }

  /** Likewise, with the name under which results list it. */
  public Problem subjectTo(String name, ToDoubleFunction<double[]> g) {
    return adding(name, g, false);
  }

  /** Adds the constraint h(x) = 0, which is met within the {@link #equalityTolerance}. */
  public Problem subjectToEquality(String name, ToDoubleFunction<double[]> h) {
    return adding(name, h, true);
  }

  /**
   * Sets how far from 0 an equality may be. What was known of the optimum is dropped.
   *
   * @throws InputException if it is negative or not finite
   */
  public Problem withEqualityTolerance(double tolerance) {
    if (!(tolerance >= 0) || Double.isInfinite(tolerance)) {
      throw new InputException(
          "the equality tolerance must be 0 or more, not " + Numbers.exact(tolerance));
    }
    return tolerance == equalityTolerance
        ? this
        : withoutOptimum().copy(next -> next.equalityTolerance = tolerance);
  }

  /**
   * Declares that the objective reports its own {@linkplain Objective#constraints constraints} or
   * violation.
   */
  public Problem constrained() {
    return copy(next -> next.constrained = true);
  }

  /** Likewise, with a name for each constraint that the objective reports. */
  public Problem constrained(List<String> names) {
    return constrained().copy(next -> next.ownConstraints = List.copyOf(names));
  }

  /** Asks for the largest value. What was known of the minimum is dropped. */
  public Problem maximized() {
    return maximized ? this : withoutOptimum().copy(next -> next.maximized = true);
  }

  /**
   * Makes these variables, counted from 0, whole numbers: they are rounded for each evaluation and
   * in the result. What was known of the optimum is dropped.
   *
   * @throws InputException if there is no such variable, or no whole number within its bounds
   */
  public Problem withIntegers(int... variables) {
    return withoutOptimum().copy(next -> next.integers = variables.clone());
  }

  /**
   * Adds a point, in the variables' own values, that takes the place of one member of the first
   * population.
   *
   * @throws InputException if it is not in the box, or a variable cannot take its value
   */
  public Problem startingAt(double... point) {
    return copy(
        next ->
            next.startingPoints =
                Stream.concat(startingPoints.stream(), Stream.of(point.clone())).toList());
  }

  /** States the best possible value, from which errors are measured. */
  public Problem withOptimum(double value) {
    return copy(next -> next.optimum = OptionalDouble.of(value));
  }

  /** States the best possible value and a point that has it. */
  public Problem withOptimum(double value, double[] point) {
    return withOptimum(value).copy(next -> next.optimalPoint = point.clone());
  }

  /** Forgets the optimum, as after a change that may have moved it. */
  public Problem withoutOptimum() {
    return copy(Problem::forgetOptimum);
  }

  /**
   * Searches another box. The optimum is kept only if it is sure to hold there: its point is
   * inside, and an {@linkplain #unshiftable unshiftable} problem's box has not grown.
   *
   * @throws InputException if the dimension differs
   */
  public Problem within(Bounds box) {
    if (box.dimension() != dimension()) {
      throw new InputException(
          "the box has " + box.dimension() + " dimensions, the problem " + dimension());
    }
    boolean grows =
        IntStream.range(0, dimension())
            .anyMatch(d -> box.lower(d) < bounds.lower(d) || box.upper(d) > bounds.upper(d));
    boolean shrinks =
        IntStream.range(0, dimension())
            .anyMatch(d -> box.lower(d) > bounds.lower(d) || box.upper(d) < bounds.upper(d));
    boolean holds =
        (!box.isLinear() || !bounds.isLinear())
            ? box.variables().equals(bounds.variables())
            : optimalPoint == null
                ? !grows && !shrinks
                : box.contains(optimalPoint) && !(grows && whyUnshiftable != null);
    return (holds ? this : withoutOptimum()).copy(next -> next.bounds = box);
  }

  /**
   * Declares that {@link #shifted} makes no sense here. The reason follows "cannot be shifted: ".
   */
  public Problem unshiftable(String reason) {
    return copy(next -> next.whyUnshiftable = reason);
  }

  /**
   * Returns f(x - o) in the same box, with o_d = fraction (U_d - L_d) (2 frac(0.618... d) - 1).
   *
   * @throws InputException if the problem is unshiftable, or its optimum would leave the box
   */
  public Problem shifted(double fraction) {
    if (fraction == 0) {
      return this;
    }
    if (whyUnshiftable != null) {
      throw new InputException("cannot be shifted: " + whyUnshiftable);
    }
    if (!bounds.isLinear()) {
      throw new InputException("cannot be shifted: a variable has a log scale, a step or a list");
    }
    double[] offset = ShiftedObjective.offset(bounds, fraction);
    double[] moved =
        optimalPoint()
            .map(x -> IntStream.range(0, x.length).mapToDouble(d -> x[d] + offset[d]).toArray())
            .orElse(null);
    if (moved != null && !bounds.contains(moved)) {
      throw new InputException(
          "cannot be shifted by " + Numbers.exact(fraction) + ": its optimum would leave the box");
    }
    return copy(
        next -> {
          next.objectives =
              (seed, worker) -> new ShiftedObjective(objectives.open(seed, worker), offset);
          next.optimalPoint = moved;
        });
  }

  /**
   * States a digest of the data or program behind the objective. A study reuses a stored run only
   * while it is unchanged.
   */
  public Problem withFingerprint(String digest) {
    return copy(next -> next.fingerprint = digest);
  }

  /** Sets what {@link #explain} returns. */
  public Problem explainedBy(Function<double[], Map<String, List<List<String>>>> tables) {
    return copy(next -> next.explainer = tables);
  }

  /** Returns tables, by name and header row first, that say what a solution means; often none. */
  public Map<String, List<List<String>>> explain(double[] solution) {
    return explainer.apply(solution);
  }

  /** Sets what {@link #draw} returns. */
  public Problem drawnBy(Function<double[], String> svg) {
    return copy(next -> next.drawer = x -> Optional.of(svg.apply(x)));
  }

  /** Returns a picture of a solution as an SVG document, if the problem can draw one. */
  public Optional<String> draw(double[] solution) {
    return drawer.apply(solution);
  }

  /** Opens the objective for one run; the caller closes it. The seed drives any noise. */
  public Objective open(long seed) {
    return open(seed, 1);
  }

  /** Opens the objective for one of a run's workers, counted from 1. */
  public Objective open(long seed, int worker) {
    Objective opened = objectives.open(seed, worker);
    return constrained ? new SummedObjective(opened, equalityTolerance) : opened;
  }

  /** Returns whether several points can be evaluated at once. */
  public boolean allowsWorkers() {
    return allowsWorkers;
  }

  /** Returns the box. */
  public Bounds bounds() {
    return bounds;
  }

  /** Returns the number of variables. */
  public int dimension() {
    return bounds.dimension();
  }

  /** Returns whether a point can be infeasible. */
  public boolean isConstrained() {
    return constrained;
  }

  /** Returns how far from 0 an equality may be. */
  public double equalityTolerance() {
    return equalityTolerance;
  }

  /**
   * Returns the names of its constraints, with an empty one for each that has none.
   *
   * @param count how many there are, which only an evaluation shows
   */
  public List<String> constraintNames(int count) {
    int own = count - addedConstraints.size();
    return IntStream.range(0, count)
        .mapToObj(
            j ->
                own >= 0 && j >= own
                    ? addedConstraints.get(j - own)
                    : Iterables.get(ownConstraints, j, ""))
        .toList();
  }

  /** Returns whether larger values are better. */
  public boolean isMaximized() {
    return maximized;
  }

  /** Returns whether any variable is a whole number. */
  public boolean hasIntegers() {
    return integers.length > 0;
  }

  /** Returns whether a variable, counted from 0, is a whole number, or has a step or a list. */
  public boolean isDiscrete(int d) {
    return IntStream.of(integers).anyMatch(whole -> whole == d)
        || (!bounds.variables().isEmpty() && bounds.variables().get(d).isDiscrete());
  }

  /** Rounds the integer variables of a point in place, to whole numbers within their bounds. */
  public void round(double[] point) {
    for (int d : integers) {
      double whole = Math.floor(point[d] + 0.5);
      point[d] =
          Math.max(Math.ceil(bounds.lower(d)), Math.min(Math.floor(bounds.upper(d)), whole)) + 0.0;
    }
  }

  /**
   * Turns a point of the {@linkplain #bounds box} into the one that the objective gets, in place:
   * the {@link Variable}s take their own values, and integers are {@linkplain #round rounded}.
   */
  public void decode(double[] point) {
    decoder.decode(point);
    round(point);
  }

  /**
   * Returns a point of the box that {@link #decode} turns into these values, apart from rounding.
   *
   * @throws InputException if a value is not in its variable's list, or not one of its steps
   */
  public double[] encode(double[] x) {
    return decoder.encode(x);
  }

  /** Returns copies of the starting points. */
  public List<double[]> startingPoints() {
    return startingPoints.stream().map(double[]::clone).toList();
  }

  /** Returns the best possible value, if it is known. */
  public OptionalDouble optimum() {
    return optimum;
  }

  /** Returns a point that has the best possible value, if one is known. */
  public Optional<double[]> optimalPoint() {
    return Optional.ofNullable(optimalPoint).map(double[]::clone);
  }

  /** Returns what {@link #withFingerprint} stated, or the empty string. */
  public String fingerprint() {
    return fingerprint;
  }

  private Problem adding(String name, ToDoubleFunction<double[]> constraint, boolean isEquality) {
    Problem next = constrained().withoutOptimum();
    next.addedConstraints = Stream.concat(addedConstraints.stream(), Stream.of(name)).toList();
    next.objectives =
        (seed, worker) ->
            new ConstrainedObjective(
                objectives.open(seed, worker), constraint, isEquality, dimension());
    return next;
  }

  private void forgetOptimum() {
    optimum = OptionalDouble.empty();
    optimalPoint = null;
  }

  private Problem copy(Consumer<Problem> change) {
    Problem next = new Problem(objectives, bounds);
    next.allowsWorkers = allowsWorkers;
    next.constrained = constrained;
    next.maximized = maximized;
    next.integers = integers;
    next.startingPoints = startingPoints;
    next.optimum = optimum;
    next.optimalPoint = optimalPoint;
    next.whyUnshiftable = whyUnshiftable;
    next.fingerprint = fingerprint;
    next.explainer = explainer;
    next.drawer = drawer;
    next.ownConstraints = ownConstraints;
    next.addedConstraints = addedConstraints;
    next.equalityTolerance = equalityTolerance;
    change.accept(next);
    next.validate();
    next.decoder = new Decoder(next.bounds.variables(), next.startingPoints);
    return next;
  }

  private void validate() {
    for (int d : integers) {
      if (d < 0 || d >= dimension()) {
        throw new InputException(
            "x" + (d + 1) + " cannot be an integer: the variables are x1 to x" + dimension());
      }
      if (!bounds.variables().isEmpty() && !bounds.variables().get(d).isLinear()) {
        throw new InputException(
            "x" + (d + 1) + " cannot be an integer: it has a log scale, a step or a list");
      }
      if (Math.ceil(bounds.lower(d)) > bounds.upper(d)) {
        throw new InputException(
            "x" + (d + 1) + " cannot be an integer: none lies within its bounds");
      }
    }
    for (double[] point : startingPoints) {
      requireDimension("the starting point", point);
      if (bounds.variables().isEmpty() && !bounds.contains(point)) {
        throw new InputException(
            "the starting point " + Numbers.exact(point) + " is outside the box " + bounds);
      }
    }
    if (optimalPoint != null) {
      requireDimension("the optimal point", optimalPoint);
    }
  }

  private void requireDimension(String what, double[] point) {
    if (point.length != dimension()) {
      throw new InputException(
          what + " has " + point.length + " coordinates, the problem " + dimension());
    }
  }
}
