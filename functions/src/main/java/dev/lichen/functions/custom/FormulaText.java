package dev.lichen.functions.custom;

import dev.lichen.error.InputException;
import dev.lichen.internal.core.text.Numbers;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A formula's text, read one token at a time. */
final class FormulaText {
  static final int MAX_LENGTH = 20_000;

  private static final int QUOTED = 20;
  private static final Pattern TOKEN =
      Pattern.compile(
          "(?s)[\\s\\h]*+((?<number>(?:\\d++\\.?\\d*+|\\.\\d++)(?:[eE][+-]?\\d++)?)|(?<name>[a-zA-Z_]\\w*+)|\\*\\*|[<>=!]=|.|$)");
  private static final Map<String, String> SYNONYMS =
      Map.of(
          "**", "^", "\u2212", "-", "\u00D7", "*", "\u00B7", "*", "\u2264", "<=", "\u2265", ">=",
          "\u03C0", "pi");

  private final String text;
  private final Matcher token;

  FormulaText(String text) {
    if (text.length() > MAX_LENGTH) {
      throw new InputException(
          "a formula may have %s characters, and this one has %s"
              .formatted(Numbers.grouped(MAX_LENGTH), Numbers.grouped(text.length())));
    }
    this.text = text;
    this.token = TOKEN.matcher(text);
    token.lookingAt();
  }

  /** Returns the next token, which is empty at the end. */
  String peek() {
    return SYNONYMS.getOrDefault(token.group(1), token.group(1));
  }

  int position() {
    return token.start(1);
  }

  boolean atNumber() {
    return token.group("number") != null;
  }

  boolean atName() {
    return token.group("name") != null || peek().equals("pi");
  }

  String take() {
    String taken = peek();
    token.region(token.end(), text.length()).lookingAt();
    return taken;
  }

  boolean takeIf(String expected) {
    boolean found = peek().equals(expected);
    if (found) {
      take();
    }
    return found;
  }

  void expect(String expected) {
    if (!takeIf(expected)) {
      String hint = atName() || atNumber() || peek().equals("(") ? " (write * to multiply)" : "";
      throw unexpected(expected.isEmpty() ? "an operator" : "'" + expected + "'", hint);
    }
  }

  InputException unexpected(String expected, String hint) {
    String found = peek().isEmpty() ? "the formula ends" : "found '" + peek() + "'";
    return fault(position(), "expected " + expected + ", but " + found + hint);
  }

  /** Returns a complaint that quotes the text around a position. */
  InputException fault(int at, String complaint) {
    int from = Math.max(0, at - QUOTED);
    int to = Math.min(text.length(), at + QUOTED);
    String excerpt =
        (from > 0 ? "..." : "")
            + text.substring(from, to).replaceAll("\\p{Cntrl}", " ")
            + (to < text.length() ? "..." : "");
    return new InputException("at character " + (at + 1) + " of '" + excerpt + "': " + complaint);
  }
}
