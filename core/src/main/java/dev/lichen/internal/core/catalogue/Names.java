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

  // It starts with a letter, or has an operator that is not the sign of a number or its exponent.
  private static final Pattern CONTROL =
      Pattern.compile("(?s)[-\u2212]?\\p{L}.*|.*[(*/^<>\u00D7\u00B7].*|.*[^eE][-+\u2212].*");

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

  /** Whether text that may be a number, a name or an expression is not meant as a number. */
  static boolean isControl(String text) {
    return CONTROL.matcher(text.strip()).matches();
  }

  /** Turns pathLength and PER_COORDINATE into path-length and per-coordinate. */
  static String hyphenated(String javaName) {
    return WORD_START.matcher(javaName).replaceAll("-").toLowerCase(Locale.ROOT);
  }
}
