package dev.lichen.internal.core.catalogue;

import dev.lichen.error.InputException;
import java.util.Locale;
import java.util.regex.Pattern;

/**
 * The spelling of slots, parts and parameters, which must survive keys such as {@code
 * slot.parameter}.
 */
final class Names {
  private static final Pattern ALLOWED = Pattern.compile("[a-z0-9][a-z0-9-]*");
  private static final Pattern WORD_START = Pattern.compile("(?<=[a-z0-9])(?=[A-Z])|_");

  private Names() {}

  static String checked(String what, String name) {
    if (!ALLOWED.matcher(name).matches()) {
      throw new InputException(
          "the "
              + what
              + " name '"
              + name
              + "' may have only lower-case letters, digits and hyphens");
    }
    return name;
  }

  /** Whether text that may be a number or a name is a name. */
  static boolean isWord(String text) {
    return !text.isBlank() && Character.isLetter(text.strip().charAt(0));
  }

  /** Turns pathLength and PER_COORDINATE into path-length and per-coordinate. */
  static String hyphenated(String javaName) {
    return WORD_START.matcher(javaName).replaceAll("-").toLowerCase(Locale.ROOT);
  }
}
