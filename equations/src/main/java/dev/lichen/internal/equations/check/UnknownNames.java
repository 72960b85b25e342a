package dev.lichen.internal.equations.check;

import dev.lichen.internal.core.text.Choices;
import dev.lichen.internal.equations.syntax.Statement;
import dev.lichen.internal.equations.syntax.Term;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Says what the writer of an unknown name most likely meant. */
final class UnknownNames {
  private static final List<Map.Entry<String, String>> FROM_PAPERS =
      List.of(
          Map.entry(
              "rand|rnd|random|uniform|unifrnd|rand\\d|U",
              "Write r() for one random number, or R() for one in each coordinate. Papers write rand for both, and the results differ a lot."),
          Map.entry(
              "randn|normal|normrnd|gaussian",
              "Write gauss() for one normal number, or Gauss() for one in each coordinate."),
          Map.entry(
              "randi|randint|randperm|choice",
              "Write other(i) for a random member, or pick(1, 2) for one of some numbers."),
          Map.entry(
              "T|G|(?i:t_?max|max_?(iter(ations?)?|it|gen|fes?|t)|(iter|g)_?max)",
              "Write progress in place of t / T. It is the share of the evaluations that is spent."),
          Map.entry(
              "(?i)it|iter|iteration|gen|generation",
              "The generation is t. Write progress in place of t / T."),
          Map.entry("X|(?i:xi|x_i|pos|positions?|pop)", "Write x[i] for the position of member i."),
          Map.entry(
              "(?i)x_?best|g_?best|best_?(x|pos)",
              "Write x[best] for the best member's position, or record for the best point so far."),
          Map.entry(
              "(?i)fit|fitness|fobj|cost|eval|evaluate",
              "A member's value is f[i]. To evaluate a point, give it to challenge(i, ...), move(i, ...) or pool(...)."),
          Map.entry("(?i)[lu]b|x_?(min|max)", "The bounds are lower and upper."),
          Map.entry(
              "n|d|(?i:dim|np|n_?pop|pop_?size)",
              "The number of members is N, and the dimension is D."),
          Map.entry("(?i)true|false", "Write 1 for true and 0 for false."),
          Map.entry(
              "gamma|tgamma",
              "For Mantegna's steps write levy(beta) or Levy(beta), which compute sigma themselves."),
          Map.entry("zeros|ones", "A number spreads over a vector, so write 0 or 1."),
          Map.entry(
              "all|top", "It stands only after 'in', as in 'for k in all' or 'for k in top(3)'."));

  private UnknownNames() {}

  static String explain(String name, Word.Form form, Set<String> own, List<Statement> text) {
    List<Word> otherwise = Words.named(name);
    if (form == Word.Form.CALL && Words.AGGREGATES.contains(name)) {
      return "%s goes over members, as in %<s(f[k] for k in all)".formatted(name);
    }
    if (form == Word.Form.NAME && isSet(name, text)) {
      return "%s has no value yet. Set it on an earlier line. To use its value from the last time, declare it at the top: carry %<s = 0"
          .formatted(name);
    }
    if (!otherwise.isEmpty()) {
      return "write "
          + spellings(otherwise)
          + (name.equals("f") && form == Word.Form.CALL
              ? ". To evaluate a point, give it to challenge, move or pool."
              : "");
    }
    if (own.contains(name)) {
      return form == Word.Form.CALL
          ? "%s is no function. To multiply, write %<s * (...)".formatted(name)
          : "%s has one value, so it takes no [...]. To have one for each member, declare it at the top: keep %<s = 0"
              .formatted(name);
    }
    List<String> known =
        Stream.concat(
                own.stream().sorted(),
                Words.all().stream().filter(word -> word.form() == form).map(Word::name))
            .distinct()
            .toList();
    return "unknown name '"
        + name
        + "'."
        + FROM_PAPERS.stream()
            .filter(habit -> name.matches(habit.getKey()))
            .map(habit -> " " + habit.getValue())
            .findFirst()
            .orElseGet(
                () ->
                    form == Word.Form.INDEX && isSet(name, text)
                        ? " To have one for each member, declare it at the top: keep %s = 0"
                            .formatted(name)
                        : Choices.advice(name, known));
  }

  static String spellings(List<Word> words) {
    return words.stream().map(Word::spelling).collect(Collectors.joining(" or "));
  }

  private static boolean isSet(String name, List<Statement> text) {
    return text.stream()
        .flatMap(Statement::all)
        .anyMatch(
            line ->
                line instanceof Statement.Assignment set
                    && ((set.target() instanceof Term.Name plain && plain.name().equals(name))
                        || (set.target() instanceof Term.Index kept
                            && kept.name().equals(name)
                            && Words.named(name).isEmpty())));
  }
}
