package dev.lichen.internal.core.text;

import com.google.common.base.CharMatcher;
import com.google.common.base.Splitter;
import dev.lichen.error.InputException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Numbers as users type them, and as text that reads back to the same double. */
public final class Numbers {
  private static final Pattern DECIMAL =
      Pattern.compile("[+-]?(\\d+\\.?\\d*|\\.\\d+)([eEdD][+-]?\\d{1,9})?");
  // Fortran writes 1.5D+03, and 1.5+100 when the letter does not fit.
  private static final Pattern FORTRAN_EXPONENT =
      Pattern.compile("(?<=\\.\\d{1,40})(?=[+-]\\d{3}$)");
  private static final Pattern INFINITY =
      Pattern.compile("(?i)[+-]?(\\.?inf(inity|16|32)?|1\\.#inf0*|∞)");
  private static final Pattern NOT_A_NUMBER =
      Pattern.compile("(?i)[+-]?(\\.?nan(16|32|q|\\(\\w*\\))?|1\\.#(ind|qnan)0*)");
  private static final Pattern NO_VALUE =
      Pattern.compile("(?i)na(_real_|_integer_)?|missing|nothing|none|null");
  private static final Pattern JULIA_EXPONENT = Pattern.compile("(?<=\\d)f(?=[+-]?\\d+$)");
  private static final Pattern DIGIT_GROUPING = Pattern.compile("(?<=\\d)_(?=\\d)");
  private static final Splitter LIST =
      Splitter.on(CharMatcher.anyOf(", \t\n\u000b\f\r").precomputed()).omitEmptyStrings();
  private static final CharMatcher FORTRAN_LETTER = CharMatcher.anyOf("dD");
  private static final int LONGEST_NUMBER = 400;

  private Numbers() {}

  /** Whether it has the form of a finite number with a decimal point, such as -1.5e3. */
  public static boolean isDecimal(String text) {
    return text.length() <= LONGEST_NUMBER && DECIMAL.matcher(text).matches();
  }

  /** Reads a finite number. {@code what} names it in the complaint. */
  public static double real(String what, String text) {
    double value = Double.parseDouble(decimal(what, text, "a number"));
    if (!Double.isFinite(value)) {
      throw new InputException(what + " is too large for a double: " + text);
    }
    return value;
  }

  /** Reads a number as programs print it. It may be infinite, and "no value" is NaN. */
  public static double printed(String what, String word) {
    return NO_VALUE.matcher(word).matches()
        ? Double.NaN
        : nonFinite(word)
            .orElseGet(() -> real(what, JULIA_EXPONENT.matcher(word).replaceFirst("e")));
  }

  /** Reads the spellings of NaN and the infinities, and nothing else. */
  public static OptionalDouble nonFinite(String word) {
    if (INFINITY.matcher(word).matches()) {
      return OptionalDouble.of(
          word.startsWith("-") ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY);
    }
    return NOT_A_NUMBER.matcher(word).matches()
        ? OptionalDouble.of(Double.NaN)
        : OptionalDouble.empty();
  }

  /** Reads finite numbers separated by commas or blanks. */
  public static double[] reals(String what, String text) {
    return words(text).stream().mapToDouble(word -> real(what, word)).toArray();
  }

  /** Splits a list at commas and blanks. */
  public static List<String> words(String text) {
    return LIST.splitToList(text);
  }

  /** Reads a whole number within limits; {@code 3e5} and {@code 100_000} count as whole. */
  public static long whole(String what, String text, long min, long max) {
    BigDecimal value = new BigDecimal(decimal(what, text, "a whole number"));
    if (value.compareTo(BigDecimal.valueOf(min)) < 0
        || value.compareTo(BigDecimal.valueOf(max)) > 0) {
      throw new InputException(
          what + " must be from " + grouped(min) + " to " + grouped(max) + ", not " + text);
    }
    if (value.stripTrailingZeros().scale() > 0) {
      throw new InputException(what + " must be a whole number, not " + text);
    }
    return value.longValue();
  }

  /** Reads true or false, also spelt yes, no, on or off. */
  public static boolean flag(String what, String text) {
    return switch (text.strip().toLowerCase(Locale.ROOT)) {
      case "true", "yes", "on" -> true;
      case "false", "no", "off" -> false;
      default -> throw new InputException(what + " must be true or false, not '" + text + "'");
    };
  }

  /** Writes a double so that it reads back to the same bits, with the same text on every JVM. */
  public static String exact(double value) {
    if (!Double.isFinite(value)) {
      return Double.toString(value);
    }
    if (value == 0) {
      return 1 / value < 0 ? "-0.0" : "0";
    }
    // Double.toString changed its digits in Java 19.
    BigDecimal full = new BigDecimal(value);
    BigDecimal shortest = full;
    for (int digits = 15; digits <= 17; digits++) {
      shortest = full.round(new MathContext(digits)).stripTrailingZeros();
      if (Double.parseDouble(shortest.toString()) == value) {
        break;
      }
    }
    boolean plain = Math.abs(value) >= 1e-4 && Math.abs(value) < 1e15;
    return plain ? shortest.toPlainString() : shortest.toString().replace('E', 'e');
  }

  /** Writes a point, its coordinates separated by blanks. */
  public static String exact(double[] values) {
    return Arrays.stream(values).mapToObj(Numbers::exact).collect(Collectors.joining(" "));
  }

  /** Writes a count with commas between thousands, for messages. */
  public static String grouped(long count) {
    return String.format(Locale.ROOT, "%,d", count);
  }

  private static String decimal(String what, String text, String expected) {
    if (isDecimal(text)) {
      return FORTRAN_LETTER.replaceFrom(text, 'e');
    }
    String bare = DIGIT_GROUPING.matcher(text.strip().replace('\u2212', '-')).replaceAll("");
    if (INFINITY.matcher(bare).matches()) {
      throw new InputException(what + " must be finite, not " + text);
    }
    bare = bare.length() > LONGEST_NUMBER ? bare : FORTRAN_EXPONENT.matcher(bare).replaceFirst("e");
    if (!isDecimal(bare)) {
      String hint = bare.contains(",") ? " (write a decimal point, and no commas)" : "";
      throw new InputException(what + " must be " + expected + ", not '" + text + "'" + hint);
    }
    return FORTRAN_LETTER.replaceFrom(bare, 'e');
  }
}
