package dev.lichen.internal.cli;

import java.io.FilterWriter;
import java.io.IOException;
import java.io.Writer;
import java.util.regex.Pattern;

/** Shows control characters as text, since in a name from a file they could steer the terminal. */
final class ControlCharacterFilter extends FilterWriter {
  private static final Pattern CONTROL =
      Pattern.compile("(?!\\r\\n)[\\p{Cc}\\u202A-\\u202E\\u2066-\\u2069&&[^\\n\\t]]");

  ControlCharacterFilter(Writer out) {
    super(out);
  }

  static String of(String text) {
    return CONTROL
        .matcher(text)
        .replaceAll(found -> "\\\\u%04x".formatted((int) found.group().charAt(0)));
  }

  @Override
  public void write(int character) throws IOException {
    write(Character.toString(character));
  }

  @Override
  public void write(char[] text, int start, int length) throws IOException {
    write(new String(text, start, length));
  }

  @Override
  public void write(String text, int start, int length) throws IOException {
    out.write(of(text.substring(start, start + length)));
  }
}
