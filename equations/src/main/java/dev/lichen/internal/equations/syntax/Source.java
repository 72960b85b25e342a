package dev.lichen.internal.equations.syntax;

import com.google.common.base.CharMatcher;
import dev.lichen.error.InputException;
import dev.lichen.internal.core.text.TextOrigin;

/** A text and where it was written. A position is an offset in the text. */
public record Source(String text, TextOrigin origin) {
  private static final int WIDEST_QUOTE = 90;

  public Source {
    text = text.replace("\r\n", "\n").replace('\r', '\n').replace('\u00a0', ' ');
  }

  /** The line of a position within the text, from 1. */
  public int lineOf(int at) {
    return 1 + CharMatcher.is('\n').countIn(text.substring(0, at));
  }

  /** Such as "line 12", counted as in its file. */
  public String line(int at) {
    return "line " + (origin.line() + lineOf(at) - 1);
  }

  /** Such as "sca.yaml, line 12"; for an expression that is written in place, the expression. */
  public String place(int at) {
    return origin.file().isEmpty()
        ? "'" + text.strip() + "'"
        : origin.file() + (origin.hasLines() ? ", " + line(at) : "");
  }

  /** Returns a complaint that quotes the line, with a mark under the position. */
  public InputException fault(int at, String complaint) {
    if (!origin.hasLines()) {
      return new InputException(complaint.replaceFirst("\\.( .*)?$", ""));
    }
    int start = startOfLine(at);
    int from = Math.max(start, at - WIDEST_QUOTE + 20);
    String line = text.substring(from, Math.min(endOfLine(at), from + WIDEST_QUOTE));
    int indent = Math.min(at - from, line.length() - line.stripLeading().length());
    return new InputException(
        "%s%s\n    %s\n    %s^"
            .formatted(
                origin.file().isEmpty()
                    ? ""
                    : place(at) + ", column " + (origin.column() + at - start) + ": ",
                complaint,
                line.substring(indent).stripTrailing().replaceAll("\\p{Cntrl}", " "),
                " ".repeat(at - from - indent)));
  }

  /** The line of a position, with no comment. */
  public String codeAt(int at) {
    return text.substring(startOfLine(at), endOfLine(at)).replaceFirst("#.*", "").strip();
  }

  int startOfLine(int at) {
    return text.lastIndexOf('\n', at - 1) + 1;
  }

  int endOfLine(int at) {
    int end = text.indexOf('\n', at);
    return end < 0 ? text.length() : end;
  }
}
