package dev.lichen.internal.analysis.compare;

import com.google.common.collect.Lists;
import dev.lichen.internal.tables.CsvTable;
import dev.lichen.internal.tables.CsvTable.Row;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Joins a header of several lines into one. Papers set "Mean" and "Std" under names that span them;
 * pandas writes a line for each level of its columns, and then one with the names of its index.
 */
final class HeaderLines {
  private static final int MOST_LINES = 4;

  private final CsvTable table;
  private final int[] numeric;
  private final List<Row> lines = new ArrayList<>();
  private Row indexNames = new Row(0, List.of());
  private Optional<DimensionLine> dimensions = Optional.empty();
  private List<Row> rows;

  HeaderLines(CsvTable table) {
    this.table = table;
    this.rows = table.rows();
    this.numeric =
        IntStream.range(0, table.width())
            .filter(c -> table.rows().stream().anyMatch(row -> CsvTable.isNumber(row.cell(c))))
            .toArray();
    lines.add(new Row(0, table.header()));
    if (!table.hasHeader()) {
      return;
    }
    List<Row> above = table.aboveHeader();
    if (namesIndex(lowest())
        && !above.isEmpty()
        && !above.get(above.size() - 1).cell(table.width() - 1).isEmpty()) {
      indexNames = lines.remove(0);
      lines.add(above.get(above.size() - 1));
      takeLinesAbove(above.subList(0, above.size() - 1));
    } else {
      takeLinesBelow();
      if (rows.size() < table.rows().size() || repeatsNames(lowest())) {
        takeLinesAbove(above);
      }
    }
    if (lines.size() > 1) {
      dimensions =
          lines.stream()
              .flatMap(line -> DimensionLine.of(line, table.width()).stream())
              .findFirst();
      dimensions.ifPresent(this::remove);
    }
  }

  /** Returns the table with one name for each column, and only data below. */
  CsvTable joined() {
    if (!table.hasHeader()) {
      return table;
    }
    List<String> names = IntStream.range(0, table.width()).mapToObj(this::name).toList();
    CsvTable joined =
        names.equals(table.header()) && rows.size() == table.rows().size()
            ? table
            : table.with(names, rows);
    return dimensions.map(line -> line.stack(joined)).orElse(joined);
  }

  /** Returns the words of the upper lines, which may say what was measured. */
  List<String> upperWords() {
    return lines.subList(0, lines.size() - 1).stream()
        .flatMap(line -> line.filled().stream())
        .toList();
  }

  private void takeLinesBelow() {
    while (rows.size() > 1 && lines.size() < MOST_LINES) {
      Row next = rows.get(0);
      if (namesIndex(next)) {
        indexNames = next;
        rows = rows.subList(1, rows.size());
        return;
      }
      boolean open = repeatsNames(lowest()) || hasUnnamedNumbers(lowest());
      if (open && numbersRuns(next)) {
        lines.add(
            new Row(
                next.line(),
                next.cells().stream().map(c -> c.matches("\\d+") ? "run " + c : "").toList()));
      } else if (open && DimensionLine.of(next, table.width()).isPresent()) {
        lines.add(next);
      } else if (hasNoNumber(next)
          && IntStream.of(numeric)
              .mapToObj(next::cell)
              .anyMatch(cell -> Label.of(cell).isBare() || (open && cell.matches(".*\\p{L}.*")))) {
        lines.add(next);
      } else {
        return;
      }
      rows = rows.subList(1, rows.size());
    }
  }

  private void takeLinesAbove(List<Row> above) {
    Lists.reverse(above).stream()
        .takeWhile(line -> line.filled().size() > 1 || line.cell(0).isEmpty())
        .forEach(line -> lines.add(0, line));
  }

  /** Keeps the names that the line has before its dimensions, and those that span them. */
  private void remove(DimensionLine found) {
    boolean wasLowest = found.line().equals(lowest());
    lines.remove(found.line());
    List<String> names = new ArrayList<>();
    for (int column = 0; column < table.width(); column++) {
      String name = lowest().cell(column);
      if (name.isEmpty() && !found.spans(column)) {
        name = found.line().cell(column);
      } else if (name.isEmpty() && wasLowest && column > 0) {
        name = names.get(column - 1);
      }
      names.add(name);
    }
    lines.set(lines.size() - 1, new Row(0, names));
  }

  private boolean namesIndex(Row row) {
    List<String> names = row.filled();
    return hasNoNumber(row)
        && row.cells().stream()
            .dropWhile(String::isEmpty)
            .limit(names.size())
            .toList()
            .equals(names)
        && row.cell(table.width() - 1).isEmpty()
        && names.stream().noneMatch(name -> Label.of(name).isBare())
        && names.stream()
            .anyMatch(name -> Field.CASE_AND_ALGORITHM.stream().anyMatch(f -> f.isCalled(name)));
  }

  /** Such as "run, 1, 2, 3, 1, 2, 3". */
  private boolean numbersRuns(Row row) {
    String corner = row.cell(0);
    List<String> cells = row.cells().stream().dropWhile(cell -> !cell.matches("\\d+")).toList();
    return (corner.isEmpty() || row.merged().contains(0) || Field.RUN.isCalled(corner))
        && cells.size() > 1
        && cells.get(0).matches("[01]")
        && IntStream.range(1, cells.size())
            .allMatch(
                i ->
                    cells.get(i).equals(cells.get(0))
                        || cells.get(i).equals("" + (Long.parseLong(cells.get(i - 1)) + 1)));
  }

  private static boolean hasNoNumber(Row row) {
    return row.cells().stream().noneMatch(CsvTable::isNumber);
  }

  private static boolean repeatsNames(Row line) {
    return line.filled().stream().distinct().count() < line.filled().size();
  }

  private boolean hasUnnamedNumbers(Row line) {
    return IntStream.of(numeric).anyMatch(c -> c > 0 && line.cell(c).isEmpty());
  }

  private Row lowest() {
    return lines.get(lines.size() - 1);
  }

  private String name(int column) {
    if (!indexNames.cell(column).isEmpty()) {
      return indexNames.cell(column);
    }
    String own = lowest().cell(column);
    if (own.isEmpty()) {
      return Lists.reverse(lines).stream()
          .map(line -> line.cell(column))
          .filter(cell -> !cell.isEmpty())
          .findFirst()
          .orElse("");
    }
    List<String> above = spanning(column);
    Optional<String> statistic = above.stream().filter(HeaderLines::needsAName).findFirst();
    if (needsAName(own)) {
      return above.stream()
          .filter(cell -> !needsAName(cell))
          .findFirst()
          .or(() -> statistic)
          .map(group -> group + " " + own)
          .orElse(own);
    }
    return Collections.frequency(lowest().cells(), own) > 1
        ? statistic.map(word -> own + " " + word).orElse(own)
        : own;
  }

  /** The cells that span a column, the nearest line first. */
  private List<String> spanning(int column) {
    return Lists.reverse(lines).stream()
        .skip(1)
        .flatMap(
            line ->
                IntStream.iterate(column, c -> c >= 0, c -> c - 1)
                    .mapToObj(line::cell)
                    .filter(cell -> !cell.isEmpty())
                    .limit(1))
        .filter(cell -> Field.CASE_AND_ALGORITHM.stream().noneMatch(f -> f.isCalled(cell)))
        .toList();
  }

  private static boolean needsAName(String cell) {
    return Label.of(cell).isBare() || Names.isRun(cell);
  }
}
