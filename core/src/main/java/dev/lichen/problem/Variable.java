package dev.lichen.problem;

import dev.lichen.error.InputException;
import dev.lichen.internal.core.text.Numbers;
import java.util.List;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A variable with a name, and the values that it may take. Immutable. {@link
 * Bounds#of(Variable...)} makes the box to search, in which each allowed value has an equal share.
 *
 * <p>Objectives, constraints, starting points and results all have the variable's own values. A
 * label is held in a {@code double[]} as its place in {@link #labels}, counted from 0.
 */
public final class Variable {
  private static final Pattern NAME = Pattern.compile("[a-zA-Z_]\\w*");
  // What needs no quoting in a line for a program, in a list, in CSV or in a spreadsheet.
  private static final Pattern LABEL =
      Pattern.compile("(?!.*\\.\\.)[\\p{L}\\p{N}_][\\p{L}\\p{M}\\p{N}_.+\\-/:#%]*");

  private final String name;
  private final Coding coding;
  private final List<String> labels;

  private Variable(String name, Supplier<Coding> coding, List<String> labels) {
    if (!NAME.matcher(name).matches()) {
      throw new InputException(
          "'%s' cannot be a variable's name: use ASCII letters, digits and _, and do not begin with a digit"
              .formatted(name));
    }
    this.name = name;
    this.labels = labels;
    try {
      this.coding = coding.get();
    } catch (InputException e) {
      throw e.at("the variable " + name);
    }
  }

  /**
   * Returns a variable that takes any number from {@code lower} to {@code upper}.
   *
   * @throws InputException if the range is empty or not finite, or a formula could not use the name
   */
  public static Variable real(String name, double lower, double upper) {
    return new Variable(name, () -> new Coding.Linear(lower, upper), List.of());
  }

  /**
   * Returns a variable in which each power of ten has an equal share of the search.
   *
   * @throws InputException also if the range is not above 0
   */
  public static Variable log(String name, double lower, double upper) {
    return new Variable(name, () -> new Coding.Logarithmic(lower, upper), List.of());
  }

  /**
   * Returns a variable that takes {@code lower}, {@code lower + step} and so on, up to {@code
   * upper}.
   *
   * @throws InputException also if the steps do not end at {@code upper}
   */
  public static Variable stepped(String name, double lower, double upper, double step) {
    return new Variable(name, () -> new SteppedCoding(lower, upper, step), List.of());
  }

  /**
   * Returns a variable that takes one of these numbers. A search sees them in this order.
   *
   * @throws InputException if there is none, or one is given twice
   */
  public static Variable oneOf(String name, double... values) {
    return new Variable(name, () -> new Coding.Listed(values), List.of());
  }

  /**
   * Returns a variable that takes one of these labels. A search sees them in this order.
   *
   * @throws InputException if there is none, one is given twice, all are numbers, or one is not a
   *     single word that begins with a letter or a digit
   */
  public static Variable oneOf(String name, List<String> labels) {
    List<String> copy = List.copyOf(labels);
    return new Variable(name, () -> placesOf(copy), copy);
  }

  /** Returns its name. */
  public String name() {
    return name;
  }

  /** Returns its labels in their order; none if its values are numbers. */
  public List<String> labels() {
    return labels;
  }

  /** Returns whether it has a step or a list. */
  public boolean isDiscrete() {
    return coding instanceof Coding.Discrete;
  }

  Coding coding() {
    return coding;
  }

  /** Whether its coordinate in the box is its value. */
  boolean isLinear() {
    return coding instanceof Coding.Linear;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Variable that && toString().equals(that.toString());
  }

  @Override
  public int hashCode() {
    return toString().hashCode();
  }

  /** Returns it as {@code --variable} takes it, such as {@code layers=1..8:1}. */
  @Override
  public String toString() {
    return name + "=" + (labels.isEmpty() ? coding : String.join(",", labels));
  }

  private static Coding placesOf(List<String> labels) {
    for (String label : labels) {
      if (label.contains("\uFFFD")) {
        throw new InputException(
            "the label '"
                + label
                + "' lost a letter on its way. Use a locale with UTF-8, or a study file");
      }
      if (!LABEL.matcher(label).matches()) {
        throw new InputException(
            "'%s' cannot be a label. A label begins with a letter or a digit, and has only letters, digits and _ . + - / : # %%. Write _ for a blank"
                .formatted(label));
      }
    }
    Coding.requireEachOnce(labels);
    if (labels.stream().allMatch(Numbers::isDecimal)) {
      throw new InputException("its labels are all numbers: give them as numbers");
    }
    return new Coding.Listed(IntStream.range(0, labels.size()).asDoubleStream().toArray());
  }
}
