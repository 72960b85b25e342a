package dev.lichen.internal.analysis.output;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;

/** Numbers for people to read. */
public final class Rounded {
  private Rounded() {}

  /** Writes four significant digits. */
  public static String of(double value) {
    return of(value, 4);
  }

  /** Writes so many significant digits, with an exponent if the number is very small or large. */
  public static String of(double value, int digits) {
    if (!Double.isFinite(value)) {
      return Double.toString(value);
    }
    if (value == 0) {
      return "0";
    }
    BigDecimal rounded = new BigDecimal(value).round(new MathContext(digits)).stripTrailingZeros();
    int exponent = rounded.precision() - rounded.scale() - 1;
    if (exponent >= -3 && exponent < digits) {
      return rounded.toPlainString();
    }
    if (exponent >= digits && exponent < 6) {
      return fixed(value, 0);
    }
    return rounded.movePointLeft(exponent).stripTrailingZeros().toPlainString() + "e" + exponent;
  }

  /** Writes so many decimals. */
  public static String fixed(double value, int decimals) {
    return Double.isFinite(value)
        ? new BigDecimal(value).setScale(decimals, RoundingMode.HALF_EVEN).toPlainString()
        : Double.toString(value);
  }

  /** Writes so many decimals, with a sign unless they are all zero. */
  public static String signed(double value, int decimals) {
    String text = fixed(value, decimals);
    return Double.parseDouble(text) > 0 ? "+" + text : text;
  }
}
