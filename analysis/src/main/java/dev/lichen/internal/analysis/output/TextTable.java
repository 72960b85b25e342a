package dev.lichen.internal.analysis.output;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.StringJoiner;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A table for the terminal, with its columns aligned. */
public final class TextTable {
  private static final Pattern NUMERIC = Pattern.compile("[-+]?(\\d[-+\\d.,e/%]*|Infinity|NaN)");
  private static final Pattern CONTROL = Pattern.compile("\\p{Cc}");

  private final List<String> header;
  private final List<List<String>> rows = new ArrayList<>();
  private final BitSet alignedRight = new BitSet();

  public TextTable(String... header) {
    this.header = Arrays.stream(header).map(TextTable::text).toList();
  }

  /**
   * Adds a row. Doubles are rounded to four significant digits, null is an empty cell, and a column
   * of numbers is aligned on the right.
   */
  public void row(@Nullable Object... cells) {
    if (cells.length != header.size()) {
      throw new IllegalArgumentException(cells.length + " cells under the header " + header);
    }
    rows.add(Arrays.stream(cells).map(TextTable::text).toList());
  }

  /** Aligns a column, counted from 0, on the right though it holds more than plain numbers. */
  public void alignRight(int column) {
    alignedRight.set(column);
  }

  /** Returns the header, a rule and the rows, each ending in a line break. */
  @Override
  public String toString() {
    int[] widths = new int[header.size()];
    boolean[] numeric = new boolean[header.size()];
    for (int c = 0; c < widths.length; c++) {
      widths[c] = width(header.get(c));
      numeric[c] = true;
      for (List<String> row : rows) {
        String cell = row.get(c);
        widths[c] = Math.max(widths[c], width(cell));
        numeric[c] &= cell.isEmpty() || cell.equals("-") || NUMERIC.matcher(cell).matches();
      }
      numeric[c] |= alignedRight.get(c);
    }
    List<String> rule = Arrays.stream(widths).mapToObj("-"::repeat).toList();
    return Stream.concat(Stream.of(header, rule), rows.stream())
        .map(row -> line(row, widths, numeric))
        .collect(Collectors.joining());
  }

  private static String line(List<String> cells, int[] widths, boolean[] numeric) {
    StringJoiner line = new StringJoiner("  ");
    for (int c = 0; c < widths.length; c++) {
      String padding = " ".repeat(widths[c] - width(cells.get(c)));
      line.add(numeric[c] ? padding + cells.get(c) : cells.get(c) + padding);
    }
    return line.toString().stripTrailing() + "\n";
  }

  private static String text(@Nullable Object cell) {
    if (cell instanceof Double number) {
      return Rounded.of(number);
    }
    if (cell instanceof double[] point) {
      return Arrays.stream(point).mapToObj(Rounded::of).collect(Collectors.joining(" "));
    }
    return CONTROL.matcher(Objects.toString(cell, "")).replaceAll(" ");
  }

  /** The columns that a terminal gives to a text, in which a Chinese character takes two. */
  private static int width(String text) {
    return text.codePoints().map(c -> Character.isIdeographic(c) ? 2 : 1).sum();
  }
}
