package dev.lichen.internal.core.variables;

import com.google.common.base.Splitter;
import dev.lichen.error.InputException;
import dev.lichen.internal.core.text.Numbers;
import dev.lichen.problem.Bounds;
import dev.lichen.problem.Variable;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads variables as {@link Variable#toString} and {@link Bounds#toString} write them. */
public final class VariableText {
  /** The option of a problem that lists them. */
  public static final String OPTION = "variables";

  private static final Pattern RANGE = Pattern.compile("(?s)([^:]*?)\\.\\.([^:]*)(?::(.*))?");
  private static final String FORMS =
      "Write NAME=LOWER..UPPER, NAME=LOWER..UPPER:log, NAME=LOWER..UPPER:STEP or NAME=A,B,C";

  private VariableText() {}

  /** Reads variables with semicolons between them. */
  public static Bounds box(String text) {
    List<String> each = Splitter.on(';').trimResults().omitEmptyStrings().splitToList(text);
    if (each.isEmpty()) {
      throw new InputException("the list of variables is empty");
    }
    return Bounds.of(each.stream().map(VariableText::variable).toArray(Variable[]::new));
  }

  /** The box of this text, unless that has only corners. */
  public static Optional<Bounds> ofBoxText(String text) {
    return text.contains("=") ? Optional.of(box(text)) : Optional.empty();
  }

  public static Variable variable(String text) {
    int equals = text.indexOf('=');
    if (equals < 0 || text.contains("...")) {
      throw new InputException("'" + text + "' is not a variable. " + FORMS);
    }
    String name = text.substring(0, equals).strip(), values = text.substring(equals + 1).strip();
    Matcher range = RANGE.matcher(values);
    if (!range.matches()) {
      // Lest a range in another tool's spelling be taken for one label.
      if (values.matches("[-+\\d.eE]+(:[-+\\w.]+)+|[\\d.]+-[\\d.]+")) {
        throw new InputException("'" + text + "' looks like a range. " + FORMS);
      }
      return listed(
          name, values.isEmpty() ? List.of() : Splitter.on(',').trimResults().splitToList(values));
    }
    double lower = Numbers.real("the lower bound of " + name, range.group(1).strip());
    double upper = Numbers.real("the upper bound of " + name, range.group(2).strip());
    String rest = range.group(3);
    if (rest == null) {
      return Variable.real(name, lower, upper);
    }
    if (rest.contains(":")) {
      throw new InputException(
          "the variable " + name + " cannot have both a log scale and a step. List its values");
    }
    return rest.strip().equals("log")
        ? Variable.log(name, lower, upper)
        : Variable.stepped(
            name,
            lower,
            upper,
            Numbers.real("the step of " + name + ", unless it is log,", rest.strip()));
  }

  /** A list of numbers if every word is one, and else of labels. */
  public static Variable listed(String name, List<String> words) {
    return words.stream().allMatch(Numbers::isDecimal)
        ? Variable.oneOf(
            name,
            words.stream().mapToDouble(word -> Numbers.real("a value of " + name, word)).toArray())
        : Variable.oneOf(name, words);
  }
}
