package dev.lichen.internal.equations.syntax;

import dev.lichen.error.InputException;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Explains a line that cannot be read, if it looks like MATLAB, Python or a paper's notation. */
final class PastedCode {
  private static final Pattern GREEK = Pattern.compile("[\\p{IsGreek}&&\\p{L}&&[^\u03C0]]");

  // The mark goes under the end of the first group.
  private record Habit(Pattern pattern, String advice) {
    Habit(String before, String sign, String advice) {
      this(Pattern.compile("(" + before + ")(?:" + sign + ")"), advice);
    }
  }

  private static final List<Habit> HABITS =
      List.of(
          new Habit(
              "^\\s*",
              "(set|base|source|name|define):",
              "this is a key of the recipe, so it must not be indented under the text"),
          new Habit("^\\s*", "%|//", "a comment starts with #"),
          new Habit(
              "^\\s*",
              "(end(if|for|while)?|\\});?$",
              "a block needs no end: its lines are indented, and it ends where they do"),
          new Habit(
              "^\\s*",
              "for\\s*\\(?\\s*\\w+\\s*=|for\\s+\\w+\\s+in\\s+range",
              "write 'each:' to give every member i a turn, 'for k in all:' to go over the members, or 'repeat n:'. Coordinates need no loop: arithmetic works on whole vectors."),
          new Habit(
              "^\\s*",
              "while\\b",
              "there is no while. A loop's text is one generation, which Lichen repeats until the budget is spent. Within it, write 'repeat n:'."),
          new Habit(
              "^\\s*",
              "(def|function|return|import)\\b",
              "a text has no functions of its own. Write its lines alone, and give a trial to challenge(i, ...) or move(i, ...)."),
          new Habit("\\s*", "\\belse\\s*if\\b", "write elif"),
          new Habit(
              "",
              "\\b\\w++[(\\[][^()\\[\\]]*,\\s*:\\s*[)\\]]",
              "write x[i] for the position of member i"),
          new Habit(
              "\\]\\s*|\\[[^()\\[\\],]*+",
              "(?<=\\])\\s*\\[|,",
              "a vector is not taken apart: arithmetic works on all its coordinates at once. To change only some, write where(R() < 0.5, new, old) or where(some(1), new, old)."),
          new Habit(
              "", "\\.[*/^]", "leave out the dot: *, / and ^ already go coordinate by coordinate"),
          new Habit(
              "",
              "\\b(np|numpy|math|Math|random|self)\\.",
              "write a function with no prefix, as in sin(a). Random numbers are r() and R(), or gauss() and Gauss()."),
          new Habit("", "[-+*/]=", "write it out, as in a = a + b"),
          new Habit("", "&", "write 'and'"),
          new Habit(
              "",
              "\\|\\|\\s|\\s\\|\\s",
              "write 'or'. For a length write norm(v), and for an absolute value abs(v)."),
          new Habit("", "\\|", "write abs(v) for an absolute value, and norm(v) for a length"),
          new Habit("", "~=|<>", "write != for 'is not equal'"),
          new Habit("", "~|!(?!=)", "write 'not'"),
          new Habit("", "%", "write mod(a, b) for a remainder, or # for a comment"),
          new Habit("", ";", "leave out the semicolon, and write one statement on each line"),
          new Habit(
              "[\\w)\\]]\\s+",
              "if\\b.*\\belse\\b|\\?",
              "write where(condition, a, b) to choose a value"),
          new Habit("^\\s*(?:el)?if\\b[^=]*[^=<>!]", "=(?!=)[^=]*:\\s*$", "write == to compare"),
          new Habit(
              "^\\s*(?:if|elif|else|for|repeat|each|together)\\b[^:]*+",
              "$",
              "this line needs a colon at its end"));

  private PastedCode() {}

  static Optional<InputException> explain(Source source, String code, int from, int to) {
    for (Habit habit : HABITS) {
      Matcher found = habit.pattern().matcher(code).region(from, to);
      if (found.find()) {
        return Optional.of(source.fault(found.end(1), habit.advice()));
      }
    }
    Matcher greek = GREEK.matcher(code).region(from, to);
    if (!greek.find()) {
      return Optional.empty();
    }
    String letter =
        Character.getName(greek.group().codePointAt(0)).replaceAll(" SYMBOL|.*(LETTER|GREEK) ", "");
    return Optional.of(
        source.fault(
            greek.start(),
            "write names in plain letters, as in "
                + letter.toLowerCase(Locale.ROOT).replace("lamda", "lambda")));
  }
}
