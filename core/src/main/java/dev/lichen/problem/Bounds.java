package dev.lichen.problem;

import static dev.lichen.internal.core.arithmetic.KernelSelector.kernels;

import com.google.common.base.Joiner;
import dev.lichen.error.InputException;
import dev.lichen.internal.core.text.Numbers;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The box in which a problem is searched. Immutable. For a {@link Variable} with a log scale, a
 * step or a list, a side of the box is not the range of its values: see {@link Problem#decode}.
 */
public final class Bounds {
  /** The largest dimension that Lichen accepts. */
  public static final int MAX_DIMENSION = 100_000;

  // Leaves room for the sums and differences of coordinates that parts compute.
  private static final double MAX_MAGNITUDE = 1e150;
  private static final Pattern NUMBERED = Pattern.compile("x_?(\\d{1,9})");

  private final double[] lower;
  private final double[] upper;
  private final List<Variable> variables;
  // Whatever is closer than the radius to the centre is within every coordinate's bounds.
  private final double sureCentre;
  private final double sureRadius;

  private Bounds(double[] lower, double[] upper, List<Variable> variables) {
    this.variables = variables;
    this.lower = lower;
    this.upper = upper;
    double from = Arrays.stream(lower).max().orElseThrow();
    double to = Arrays.stream(upper).min().orElseThrow();
    this.sureCentre = (from + to) / 2;
    this.sureRadius = Math.min(sureCentre - from, to - sureCentre);
  }

  /**
   * Returns the box [lower, upper] in every coordinate.
   *
   * @throws InputException as {@link #of} does
   */
  public static Bounds cube(int dimension, double lower, double upper) {
    checkDimension(dimension);
    double[] lowers = new double[dimension];
    double[] uppers = new double[dimension];
    Arrays.fill(lowers, lower);
    Arrays.fill(uppers, upper);
    return of(lowers, uppers);
  }

  /**
   * Returns the box with these corners. A lower bound may equal its upper bound.
   *
   * @throws InputException if the dimension is not from 1 to {@link #MAX_DIMENSION}, a bound is not
   *     within ±1e150, or a lower bound is above its upper bound
   */
  public static Bounds of(double[] lower, double[] upper) {
    return checked(lower.clone(), upper.clone(), List.of());
  }

  /**
   * Returns the box in which these variables are searched.
   *
   * @throws InputException if there is none, a name is used twice, or one has the name that a
   *     formula gives to another, such as {@code x2} for the first
   */
  public static Bounds of(Variable... variables) {
    Set<String> names = new HashSet<>();
    for (int d = 0; d < variables.length; d++) {
      String name = variables[d].name();
      if (!names.add(name)) {
        throw new InputException("two variables have the name " + name);
      }
      Matcher numbered = NUMBERED.matcher(name);
      int number = numbered.matches() ? Integer.parseInt(numbered.group(1)) : d + 1;
      if (number != d + 1 && number >= 1 && number <= variables.length) {
        throw new InputException(
            "variable number %s cannot have the name %s, which in a formula means variable number %s"
                .formatted(d + 1, name, number));
      }
    }
    return checked(
        Stream.of(variables).mapToDouble(variable -> variable.coding().from()).toArray(),
        Stream.of(variables).mapToDouble(variable -> variable.coding().to()).toArray(),
        List.of(variables));
  }

  private static Bounds checked(double[] lower, double[] upper, List<Variable> variables) {
    if (lower.length != upper.length) {
      throw new InputException(
          "there are " + lower.length + " lower bounds but " + upper.length + " upper bounds");
    }
    checkDimension(lower.length);
    for (int d = 0; d < lower.length; d++) {
      if (!(Math.abs(lower[d]) <= MAX_MAGNITUDE && Math.abs(upper[d]) <= MAX_MAGNITUDE)) {
        throw new InputException(
            "the bounds of x" + (d + 1) + " must be finite numbers, from -1e150 to 1e150");
      }
      if (lower[d] > upper[d]) {
        throw new InputException(
            "the lower bound %s of x%s is above its upper bound %s"
                .formatted(Numbers.exact(lower[d]), d + 1, Numbers.exact(upper[d])));
      }
    }
    return new Bounds(lower, upper, variables);
  }

  private static void checkDimension(int dimension) {
    Numbers.whole("the dimension", Integer.toString(dimension), 1, MAX_DIMENSION);
  }

  /** Returns the variables that it was made of; none if it was made of corners. */
  public List<Variable> variables() {
    return variables;
  }

  /**
   * Returns a point's values by name and in order, each a {@code Double} or, for a label, a {@code
   * String}. Variables with no names are {@code x1}, {@code x2} and so on.
   *
   * @param x as an objective gets it, or a result has it
   */
  public Map<String, Object> named(double[] x) {
    Map<String, Object> values = new LinkedHashMap<>();
    for (int d = 0; d < x.length; d++) {
      List<String> labels = variables.isEmpty() ? List.of() : variables.get(d).labels();
      values.put(
          variables.isEmpty() ? "x" + (d + 1) : variables.get(d).name(),
          labels.isEmpty() ? x[d] : labels.get((int) x[d]));
    }
    return Collections.unmodifiableMap(values);
  }

  /** Whether every coordinate is its variable's value. */
  boolean isLinear() {
    return variables.stream().allMatch(Variable::isLinear);
  }

  /** Returns the number of variables. */
  public int dimension() {
    return lower.length;
  }

  /** Returns the lower bound of coordinate {@code d}, counted from 0. */
  public double lower(int d) {
    return lower[d];
  }

  /** Returns the upper bound of coordinate {@code d}, counted from 0. */
  public double upper(int d) {
    return upper[d];
  }

  /** Returns upper minus lower for coordinate {@code d}. */
  public double width(int d) {
    return upper[d] - lower[d];
  }

  /** Returns whether the point is in the box. One with a NaN coordinate is not. */
  public boolean contains(double[] point) {
    // This runs for every evaluation, and in a cube the first test nearly always settles it.
    if (kernels().areNear(point, lower.length, sureCentre, sureRadius)) {
      return true;
    }
    for (int d = 0; d < lower.length; d++) {
      if (!(point[d] >= lower[d] && point[d] <= upper[d])) {
        return false;
      }
    }
    return true;
  }

  /** Returns the nearest value within the bounds of coordinate {@code d}; NaN becomes the lower. */
  public double clamp(int d, double value) {
    return value > upper[d] ? upper[d] : value >= lower[d] ? value : lower[d];
  }

  @Override
  public String toString() {
    if (!variables.isEmpty()) {
      return Joiner.on("; ").join(variables);
    }
    List<String> ranges =
        IntStream.range(0, lower.length)
            .mapToObj(d -> "[" + Numbers.exact(lower[d]) + ", " + Numbers.exact(upper[d]) + "]")
            .toList();
    return ranges.stream().distinct().count() == 1 ? ranges.get(0) : String.join(" x ", ranges);
  }
}
