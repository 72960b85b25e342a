package dev.lichen.internal.core.variables;

import com.google.common.collect.Lists;
import dev.lichen.error.InputException;
import dev.lichen.internal.core.text.Choices;
import dev.lichen.internal.core.text.Numbers;
import dev.lichen.problem.Bounds;
import dev.lichen.problem.Variable;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * A point as users read and write it: numbers and labels, with blanks between them.
 *
 * @param values each a {@code Double} or a label
 */
public record PointText(List<Object> values) {
  public static PointText of(Map<String, Object> named) {
    return new PointText(List.copyOf(named.values()));
  }

  public static String of(Bounds box, double[] x) {
    return box.variables().isEmpty() ? Numbers.exact(x) : of(box.named(x)).toString();
  }

  /** Reads values with commas or blanks between them. {@code what} names one in a complaint. */
  public static double[] read(Bounds box, String what, String text) {
    List<Variable> variables = box.variables();
    List<String> words = Numbers.words(text);
    if (variables.isEmpty() || words.isEmpty()) {
      return Numbers.reals(what, text);
    }
    try {
      if (words.size() != variables.size()) {
        throw new InputException(
            "'%s' has %s values, and needs one for each of %s"
                .formatted(
                    text.strip(),
                    words.size(),
                    String.join(", ", Lists.transform(variables, Variable::name))));
      }
      return IntStream.range(0, words.size())
          .mapToDouble(d -> value(variables.get(d), words.get(d)))
          .toArray();
    } catch (InputException e) {
      throw e.at(what);
    }
  }

  /** One of a point's values. */
  public static String word(Object value) {
    return value instanceof Double number ? Numbers.exact(number) : value.toString();
  }

  @Override
  public String toString() {
    return String.join(" ", Lists.transform(values, PointText::word));
  }

  private static double value(Variable variable, String word) {
    List<String> labels = variable.labels();
    return labels.isEmpty()
        ? Numbers.real(variable.name(), word)
        : labels.indexOf(Choices.oneOf("label of " + variable.name(), word, labels));
  }
}
