package dev.lichen.internal.core.text;

import dev.lichen.error.InputException;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.apache.commons.text.similarity.LevenshteinDistance;

/** Checks a name against the known ones, and complains if it is not among them. */
public final class Choices {
  private static final int MOST_LISTED = 30;

  private Choices() {}

  /** Returns the name, and complains unless it is one of the choices. */
  public static String oneOf(String what, String given, Collection<String> choices) {
    if (!choices.contains(given)) {
      throw unknown(what, given, choices);
    }
    return given;
  }

  /** Returns the choice that has this name, and complains if there is none. */
  public static <T> T named(String what, String given, List<T> choices, Function<T, String> name) {
    List<String> names = choices.stream().map(name).toList();
    return choices.get(names.indexOf(oneOf(what, given, names)));
  }

  /** Complains of an unknown {@code what}, with the nearest choice and the list of choices. */
  public static InputException unknown(String what, String given, Collection<String> choices) {
    return new InputException("unknown " + what + " '" + given + "'." + advice(given, choices));
  }

  /** The sentences that follow a complaint: a suggestion if one is near, then the choices. */
  public static String advice(String given, Collection<String> choices) {
    if (choices.isEmpty()) {
      return " There are none to choose from.";
    }
    String listed = choices.stream().limit(MOST_LISTED).collect(Collectors.joining(", "));
    int more = choices.size() - MOST_LISTED;
    return nearest(given, choices).map(name -> " Did you mean '" + name + "'?").orElse("")
        + " Choices: "
        + listed
        + (more > 0 ? ", and " + more + " more." : ".");
  }

  private static Optional<String> nearest(String given, Collection<String> choices) {
    String typed = given.toLowerCase(Locale.ROOT);
    LevenshteinDistance edits = new LevenshteinDistance(Math.min(4, typed.length() / 4 + 1));
    return choices.stream()
        .filter(choice -> edits.apply(typed, choice) >= 0)
        .min(Comparator.comparingInt(choice -> edits.apply(typed, choice)))
        .or(
            () ->
                choices.stream().filter(c -> typed.length() > 2 && c.contains(typed)).findFirst());
  }
}
