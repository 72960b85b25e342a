package dev.lichen.internal.core.assembly;

import dev.lichen.error.InputException;
import dev.lichen.internal.core.text.Numbers;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A population size, which may grow with the dimension D: {@code 50}, {@code 18D}, {@code 4+3lnD}
 * or {@code 25sqrtDlnD}.
 */
public record PopulationSize(long fixed, long perDimension, long perLogDimension, long perRootLog) {
  public static final int MAX = 1_000_000;

  private static final long MAX_COORDINATES = 50_000_000;
  private static final Pattern LINEAR = Pattern.compile("(\\d+) ?\\*? ?D");
  private static final Pattern LOGARITHMIC = Pattern.compile("(\\d+)\\+(\\d+)lnD");

  private static final Pattern ROOT_LOGARITHMIC = Pattern.compile("(\\d+)sqrtDlnD");

  public static PopulationSize parse(String text) {
    Matcher root = ROOT_LOGARITHMIC.matcher(text.strip());
    if (root.matches()) {
      return new PopulationSize(0, 0, 0, count(root.group(1)));
    }
    Matcher linear = LINEAR.matcher(text.strip());
    if (linear.matches()) {
      return new PopulationSize(0, count(linear.group(1)), 0, 0);
    }
    Matcher logarithmic = LOGARITHMIC.matcher(text.strip());
    if (logarithmic.matches()) {
      return new PopulationSize(count(logarithmic.group(1)), 0, count(logarithmic.group(2)), 0);
    }
    return new PopulationSize(count(text), 0, 0, 0);
  }

  public int at(int dimension) {
    long size =
        fixed
            + perDimension * dimension
            + (long) (perLogDimension * StrictMath.log(dimension))
            + Math.round(
                perRootLog * Math.max(1, Math.sqrt(dimension) * StrictMath.log(dimension)));
    if (size > MAX || size * dimension > MAX_COORDINATES) {
      throw new InputException(
          "a population of %s in %s dimensions is too large: the limit is %s members, and %s coordinates in all"
              .formatted(
                  Numbers.grouped(size),
                  Numbers.grouped(dimension),
                  Numbers.grouped(MAX),
                  Numbers.grouped(MAX_COORDINATES)));
    }
    return (int) size;
  }

  @Override
  public String toString() {
    if (perRootLog > 0) {
      return perRootLog + "sqrtDlnD";
    }
    if (perDimension > 0) {
      return perDimension + "D";
    }
    return perLogDimension > 0 ? fixed + "+" + perLogDimension + "lnD" : Long.toString(fixed);
  }

  private static long count(String text) {
    return Numbers.whole("population", text, 1, MAX);
  }
}
