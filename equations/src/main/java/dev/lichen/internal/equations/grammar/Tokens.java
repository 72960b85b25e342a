package dev.lichen.internal.equations.grammar;

import dev.lichen.error.InputException;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A piece of text, read one token at a time. */
public abstract class Tokens {
  private static final Pattern TOKEN =
      Pattern.compile(
          "(?s)[\\s\\h]*+((?<number>(?:\\d++\\.?\\d*+|\\.\\d++)(?:[eE][+-]?\\d++)?)|(?<name>[a-zA-Z_]\\w*+)|\\*\\*|[<>=!]=|.|$)");

  // What a copy from a paper or from Python has in place of the plain signs.
  private static final Map<String, String> SYNONYMS =
      Map.ofEntries(
          Map.entry("**", "^"),
          Map.entry("\u2212", "-"),
          Map.entry("\u2013", "-"),
          Map.entry("\u00D7", "*"),
          Map.entry("\u00B7", "*"),
          Map.entry("\u22C5", "*"),
          Map.entry("\u2217", "*"),
          Map.entry("\u2264", "<="),
          Map.entry("\u2265", ">="),
          Map.entry("\u2260", "!="),
          Map.entry("\u03C0", "pi"));

  private final String noun;
  private final Matcher token;

  /** The noun is what a complaint calls the piece. */
  protected Tokens(String noun, String text, int from, int to) {
    this.noun = noun;
    this.token = TOKEN.matcher(text).region(from, to);
    token.lookingAt();
  }

  /** Returns a complaint that shows a position. */
  public abstract InputException fault(int at, String complaint);

  /** Returns the next token, which is empty at the end. */
  public String peek() {
    return SYNONYMS.getOrDefault(token.group(1), token.group(1));
  }

  public int position() {
    return token.start(1);
  }

  public boolean atNumber() {
    return token.group("number") != null;
  }

  public boolean atName() {
    return token.group("name") != null || peek().equals("pi");
  }

  public String take() {
    String taken = peek();
    token.region(token.end(), token.regionEnd()).lookingAt();
    return taken;
  }

  public boolean takeIf(String expected) {
    boolean found = peek().equals(expected);
    if (found) {
      take();
    }
    return found;
  }

  public void expect(String expected) {
    if (!takeIf(expected)) {
      String hint = atName() || atNumber() || peek().equals("(") ? " (write * to multiply)" : "";
      throw unexpected(expected.isEmpty() ? "an operator" : "'" + expected + "'", hint);
    }
  }

  public InputException unexpected(String expected, String hint) {
    String found = peek().isEmpty() ? "the " + noun + " ends" : "found '" + peek() + "'";
    return fault(position(), "expected " + expected + ", but " + found + hint);
  }

  String noun() {
    return noun;
  }
}
