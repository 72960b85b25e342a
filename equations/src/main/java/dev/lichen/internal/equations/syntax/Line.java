package dev.lichen.internal.equations.syntax;

import dev.lichen.error.InputException;
import dev.lichen.internal.core.text.Numbers;
import dev.lichen.internal.equations.grammar.Tokens;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** The tokens of one statement. It goes on over a line's end while a bracket is open. */
final class Line extends Tokens {
  static final int MOST_CHARACTERS = 10_000;
  static final int MOST_LINES = 300;
  static final int MOST_TOKENS = 400;
  static final int LONGEST_TOKEN = 60;

  private static final Pattern COMMENT = Pattern.compile("#[^\n]*");

  final String indent;
  final int end;
  private final Source source;
  private final String code;
  private final int start;
  private int taken;

  private Line(Source source, String code, int start, int end) {
    super("line", code, start, end);
    this.source = source;
    this.code = code;
    this.start = start;
    this.end = end;
    this.indent = code.substring(start, position());
  }

  /** Those that are not empty. */
  static List<Line> of(Source source) {
    if (source.text().length() > MOST_CHARACTERS) {
      throw source.fault(
          MOST_CHARACTERS, "a text may have " + Numbers.grouped(MOST_CHARACTERS) + " characters");
    }
    String code =
        COMMENT.matcher(source.text()).replaceAll(comment -> " ".repeat(comment.group().length()));
    List<Line> lines = new ArrayList<>();
    for (int start = 0; start < code.length(); ) {
      int end = endOf(source, code, start);
      Line line =
          new Line(
              source, code, start, start + code.substring(start, end).stripTrailing().length());
      if (!line.peek().isEmpty()) {
        lines.add(line);
      }
      if (lines.size() > MOST_LINES) {
        throw source.fault(line.position(), "a text may have " + MOST_LINES + " lines");
      }
      start = end + 1;
    }
    return lines;
  }

  private static int endOf(Source source, String code, int start) {
    int open = 0, outermost = start;
    for (int at = start; at < code.length(); at++) {
      char next = code.charAt(at);
      if (next == '(' || next == '[') {
        outermost = open++ == 0 ? at : outermost;
      } else if (next == ')' || next == ']') {
        open = Math.max(0, open - 1);
      } else if (next == '\n' && open == 0) {
        return at;
      }
    }
    if (open > 0) {
      throw source.fault(outermost, "this bracket is never closed");
    }
    return code.length();
  }

  /** What is left of it, with no comment. */
  String rest() {
    return code.substring(position(), end);
  }

  String comment() {
    return source.text().substring(end, source.endOfLine(end)).replaceFirst("^\\s*#*", "").strip();
  }

  @Override
  public String take() {
    if (++taken > MOST_TOKENS) {
      throw source.fault(
          position(),
          "a line may have "
              + MOST_TOKENS
              + " names, numbers and signs. Give a part of it a name.");
    }
    requireShortToken();
    return super.take();
  }

  private void requireShortToken() {
    if (peek().length() > LONGEST_TOKEN) {
      throw source.fault(
          position(), "a name or a number may have " + LONGEST_TOKEN + " characters");
    }
  }

  @Override
  public InputException unexpected(String expected, String hint) {
    requireShortToken();
    return PastedCode.explain(source, code, start, end)
        .orElseGet(() -> super.unexpected(expected, hint));
  }

  @Override
  public InputException fault(int at, String complaint) {
    return source.fault(at, complaint);
  }
}
