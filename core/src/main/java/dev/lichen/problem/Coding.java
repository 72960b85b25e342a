package dev.lichen.problem;

import dev.lichen.error.InputException;
import dev.lichen.internal.core.text.Numbers;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/** Maps one coordinate of the search's box to a variable's values, and back. */
interface Coding {
  /** The coordinate's lower bound. */
  double from();

  /** The coordinate's upper bound. */
  double to();

  double decode(double coordinate);

  /** A coordinate of a value; NaN if it is between or outside the steps, or not in the list. */
  double encode(double value);

  static void requireRange(double lower, double upper) {
    if (!Double.isFinite(lower) || !Double.isFinite(upper)) {
      throw new InputException("its bounds must be finite numbers");
    }
    if (lower > upper) {
      throw new InputException(
          "its lower bound %s is above its upper bound %s"
              .formatted(Numbers.exact(lower), Numbers.exact(upper)));
    }
  }

  static void requireEachOnce(List<String> values) {
    if (values.isEmpty()) {
      throw new InputException("its list of values is empty");
    }
    Set<String> seen = new HashSet<>();
    for (String value : values) {
      if (!seen.add(value)) {
        throw new InputException("its list has " + value + " twice");
      }
    }
  }

  static String range(double lower, double upper) {
    return Numbers.exact(lower) + ".." + Numbers.exact(upper);
  }

  /** The coordinate is the value. */
  record Linear(double from, double to) implements Coding {
    public Linear {
      requireRange(from, to);
    }

    @Override
    public double decode(double coordinate) {
      return coordinate;
    }

    @Override
    public double encode(double value) {
      return value;
    }

    @Override
    public String toString() {
      return range(from, to);
    }
  }

  /** The coordinate is the value's logarithm to base 10. */
  final class Logarithmic implements Coding {
    private static final double LN_10 = StrictMath.log(10);

    private final double lower;
    private final double upper;
    private final double from;
    private final double to;

    Logarithmic(double lower, double upper) {
      requireRange(lower, upper);
      if (lower <= 0) {
        throw new InputException(
            "a log scale needs a range above 0, and its lower bound is " + Numbers.exact(lower));
      }
      this.lower = lower;
      this.upper = upper;
      this.from = StrictMath.log10(lower);
      this.to = StrictMath.log10(upper);
    }

    @Override
    public double from() {
      return from;
    }

    @Override
    public double to() {
      return to;
    }

    @Override
    public double decode(double coordinate) {
      if (coordinate <= from || coordinate >= to) {
        return coordinate <= from ? lower : upper;
      }
      return Math.max(lower, Math.min(upper, StrictMath.exp(coordinate * LN_10)));
    }

    @Override
    public double encode(double value) {
      return StrictMath.log10(value);
    }

    @Override
    public String toString() {
      return range(lower, upper) + ":log";
    }
  }

  /** Value k, counted from 0, has the coordinates from k to k + 1. */
  interface Discrete extends Coding {
    double value(long place);

    /** The place of the allowed value that is nearest to this one. */
    long nearest(double value);

    @Override
    default double from() {
      return 0;
    }

    @Override
    default double decode(double coordinate) {
      return value((long) Math.max(0, Math.min(coordinate, to() - 1)));
    }

    // Another program's 0.1 + 0.2 must count as 0.3.
    @Override
    default double encode(double value) {
      long place = nearest(value);
      double allowed = value(place);
      return Math.abs(value - allowed) <= 4 * Math.ulp(allowed) ? (double) place + 0.5 : Double.NaN;
    }
  }

  /** Numbers in the order in which they were given. */
  final class Listed implements Discrete {
    private final double[] values;

    Listed(double[] given) {
      values = Arrays.stream(given).map(value -> value + 0.0).toArray();
      if (!Arrays.stream(values).allMatch(Double::isFinite)) {
        throw new InputException("its values must be finite numbers");
      }
      requireEachOnce(texts());
    }

    @Override
    public double to() {
      return values.length;
    }

    @Override
    public double value(long place) {
      return values[(int) place];
    }

    @Override
    public long nearest(double value) {
      return IntStream.range(0, values.length)
          .reduce((a, b) -> Math.abs(values[b] - value) < Math.abs(values[a] - value) ? b : a)
          .orElseThrow();
    }

    @Override
    public String toString() {
      return String.join(",", texts());
    }

    private List<String> texts() {
      return Arrays.stream(values).mapToObj(Numbers::exact).toList();
    }
  }
}
