package dev.lichen.functions.custom;

import dev.lichen.error.InputException;
import dev.lichen.internal.core.text.Numbers;
import dev.lichen.internal.equations.grammar.Tokens;

/** A formula's text, read one token at a time. */
final class FormulaText extends Tokens {
  static final int MAX_LENGTH = 20_000;

  private static final int QUOTED = 20;
  private final String text;

  FormulaText(String text) {
    super("formula", text, 0, text.length());
    if (text.length() > MAX_LENGTH) {
      throw new InputException(
          "a formula may have %s characters, and this one has %s"
              .formatted(Numbers.grouped(MAX_LENGTH), Numbers.grouped(text.length())));
    }
    this.text = text;
  }

  /** Returns a complaint that quotes the text around a position. */
  @Override
  public InputException fault(int at, String complaint) {
    int from = Math.max(0, at - QUOTED);
    int to = Math.min(text.length(), at + QUOTED);
    String excerpt =
        (from > 0 ? "..." : "")
            + text.substring(from, to).replaceAll("\\p{Cntrl}", " ")
            + (to < text.length() ? "..." : "");
    return new InputException("at character " + (at + 1) + " of '" + excerpt + "': " + complaint);
  }
}
