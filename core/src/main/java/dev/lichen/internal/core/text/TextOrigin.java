package dev.lichen.internal.core.text;

/**
 * Where a text of several lines was written, so that a complaint can point into it.
 *
 * @param file or any other name of the place
 * @param line that of the text's first line, from 1
 * @param column that in which each of its lines starts, from 1
 */
public record TextOrigin(String file, int line, int column) {
  /** For a text whose lines are counted within itself. */
  public static TextOrigin of(String place) {
    return new TextOrigin(place, 1, 1);
  }

  /** For a text that a program made, whose lines its reader has never seen. */
  public static TextOrigin withoutLines(String name) {
    return new TextOrigin(name, 0, 0);
  }

  public boolean hasLines() {
    return line > 0;
  }
}
