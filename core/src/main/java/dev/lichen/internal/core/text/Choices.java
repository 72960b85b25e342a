package dev.lichen.internal.core.text;

import dev.lichen.error.InputException;
import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import org.apache.commons.text.similarity.LevenshteinDistance;

/** Messages for a name that is not among the known ones. */
public final class Choices {
  private static final int MOST_LISTED = 30;

  private Choices() {}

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
