package dev.lichen.internal.tables;

import com.google.common.base.CharMatcher;
import com.google.common.base.Splitter;
import com.google.common.collect.Iterables;
import dev.lichen.error.InputException;
import dev.lichen.internal.core.text.Numbers;
import dev.lichen.internal.tables.CsvTable.Row;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import javax.xml.stream.XMLStreamException;

/** The cells of one sheet of a workbook, as text. */
final class Worksheet {
  // Empty cells take no room in the file, so its size alone does not limit them.
  private static final long MOST_CELLS = 20_000_000;
  private static final CharMatcher LETTERS = CharMatcher.inRange('A', 'Z');

  private final CellValues values;
  private final Formulas formulas = new Formulas();
  private final NavigableMap<Integer, List<String>> lines = new TreeMap<>();
  private final List<String> merges = new ArrayList<>();
  private boolean stale;
  private long cells;
  private int line;
  private int column;

  Worksheet(CellValues values, boolean stale) {
    this.values = values;
    this.stale = stale;
  }

  /** Takes in an element of the sheet's file. */
  void add(XmlElement element) throws XMLStreamException {
    switch (element.name()) {
      case "sheetData" -> element.forEach("row", this::addRow);
      case "sheetCalcPr" -> stale |= element.is("fullCalcOnLoad", true);
      case "mergeCells" -> element.forEach("mergeCell", m -> merges.add(m.attribute("ref")));
      default -> {}
    }
  }

  boolean holdsNumbers() {
    return !formulas.isEmpty()
        || lines.values().stream().flatMap(List::stream).anyMatch(CsvNumbers::isNumber);
  }

  /**
   * Returns rows of one length, without the empty rows and the empty columns on either side.
   *
   * @param calculated see {@link Formulas#requireResults}
   */
  List<Row> rows(boolean calculated) {
    formulas.requireResults(stale, calculated);
    Map<Integer, Set<Integer>> merged = new HashMap<>();
    merges.forEach(range -> fillDown(range, merged));
    int from =
        lines.values().stream()
            .mapToInt(row -> Iterables.indexOf(row, cell -> !cell.isEmpty()))
            .min()
            .orElse(0);
    int to = lines.values().stream().mapToInt(List::size).max().orElse(0);
    requireFew((long) lines.size() * (to - from));
    List<Row> rows = new ArrayList<>();
    lines.forEach(
        (number, row) ->
            rows.add(
                new Row(
                    number,
                    IntStream.range(from, to).mapToObj(new Row(number, row)::cell).toList(),
                    merged.getOrDefault(number, Set.of()).stream().map(c -> c - from).toList())));
    return rows;
  }

  private void addRow(XmlElement row) throws XMLStreamException {
    line = row.attribute("r").isEmpty() ? line + 1 : Integer.parseInt(row.attribute("r"));
    column = -1;
    row.forEach("c", this::addCell);
  }

  private void addCell(XmlElement cell) throws XMLStreamException {
    String given = cell.attribute("r");
    column = given.isEmpty() ? column + 1 : columnOf(given);
    String address = given.isEmpty() ? "R" + line + "C" + (column + 1) : given;
    String type = cell.attribute("t");
    String style = cell.attribute("s");
    Map<String, String> parts = new HashMap<>();
    cell.forEachChild(
        part -> {
          switch (part.name()) {
            case "f", "v" -> parts.put(part.name(), part.text());
            case "is" -> parts.put("v", CellValues.richText(part));
            default -> {}
          }
        });
    String stored = parts.getOrDefault("v", "");
    String formula = parts.get("f");
    if (formula != null) {
      formulas.add(address, formula, type, stored);
    }
    String text = values.text(address, type, style, stored);
    if (!text.isEmpty()) {
      set(lines.computeIfAbsent(line, number -> new ArrayList<>()), column, text);
    }
  }

  /**
   * A merged cell is stored in its first row only. Across columns, a header's reader spreads it.
   */
  private void fillDown(String range, Map<Integer, Set<Integer>> merged) {
    List<String> corners = Splitter.on(':').splitToList(range);
    int left = columnOf(corners.get(0));
    int top = lineOf(corners.get(0));
    String text = new Row(top, lines.getOrDefault(top, List.of())).cell(left);
    if (!text.isEmpty()) {
      lines
          .subMap(top, false, lineOf(corners.get(corners.size() - 1)), true)
          .forEach(
              (number, row) -> {
                set(row, left, text);
                merged.computeIfAbsent(number, n -> new HashSet<>()).add(left);
              });
    }
  }

  private void set(List<String> row, int at, String text) {
    int missing = Math.max(0, at + 1 - row.size());
    cells += missing;
    requireFew(cells);
    row.addAll(Collections.nCopies(missing, ""));
    row.set(at, text);
  }

  private static int columnOf(String address) {
    return LETTERS.retainFrom(address).chars().reduce(0, (n, c) -> 26 * n + c - 'A' + 1) - 1;
  }

  private static int lineOf(String address) {
    return Integer.parseInt(LETTERS.removeFrom(address));
  }

  private static void requireFew(long cells) {
    if (cells > MOST_CELLS) {
      throw new InputException(
          "this sheet is too large: the limit is " + Numbers.grouped(MOST_CELLS) + " cells");
    }
  }
}
