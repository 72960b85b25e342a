package dev.lichen.internal.analysis.results;

import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A problem at one dimension, shift and instance.
 *
 * @param problem the label that tables show
 * @param definition the problem's name in the catalogue, such as bbob-f3
 * @param dimension 0 if unknown
 * @param instance 0 if the problem has no instances
 * @param optimum the best possible value, if known
 */
public record Case(
    String problem,
    String definition,
    int dimension,
    double shift,
    int instance,
    Placement placement,
    OptionalDouble optimum,
    boolean maximized,
    boolean constrained) {
  /** Returns its number in a suite, if it is one of the suite's functions and not shifted. */
  public OptionalInt numberIn(String suite) {
    Matcher name = Pattern.compile(suite + "-f(\\d{1,3})").matcher(definition);
    return name.matches() && shift == 0
        ? OptionalInt.of(Integer.parseInt(name.group(1)))
        : OptionalInt.empty();
  }
}
