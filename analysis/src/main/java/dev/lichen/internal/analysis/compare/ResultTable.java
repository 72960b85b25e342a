package dev.lichen.internal.analysis.compare;

import dev.lichen.error.InputException;
import dev.lichen.internal.analysis.output.Prose;
import dev.lichen.internal.core.text.Choices;
import dev.lichen.internal.tables.CsvTable;
import dev.lichen.internal.tables.CsvTable.Row;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/** A table cut down to one header line, and to the rows that hold results. */
final class ResultTable {
  private final List<String> upperWords;
  private final int ownWidth;
  private final List<String> kept;
  private final Set<String> notices = new LinkedHashSet<>();
  private final Set<Integer> spent = new HashSet<>();
  private CsvTable table;
  private List<Row> rows;
  private boolean summaries;

  ResultTable(CsvTable given, ReadOptions reading, Consumer<ResultTable> addImpliedColumns) {
    HeaderLines lines = new HeaderLines(given);
    upperWords = lines.upperWords();
    table = lines.joined();
    ownWidth = table.width();
    kept = reading.kept();
    rows = table.rows();
    if (BareMatrix.isOne(table)) {
      table = BareMatrix.named(table, reading);
      rows = table.rows();
    }
    reading.named(ReadOptions.IGNORE).forEach(name -> find(name).ifPresent(spent::add));
    if (table.hasHeader()) {
      addImpliedColumns.accept(this);
    }
    reading.conditions().stream()
        .map(ReadOptions::condition)
        .forEach(pair -> keepRowsWhere(pair.getKey(), pair.getValue()));
    columns().filter(this::namesStatistics).findFirst().ifPresent(this::keepOneStatistic);
  }

  String source() {
    return table.source();
  }

  CsvTable cells() {
    return table;
  }

  List<String> header() {
    return table.header();
  }

  /** The words above the columns' names. */
  List<String> upperWords() {
    return upperWords;
  }

  /** The number of columns in the file itself. */
  int ownWidth() {
    return ownWidth;
  }

  /** Adds a column that has the same text in every row. */
  void addColumn(String name, String text) {
    int column = table.width();
    rows = rows.stream().map(row -> row.with(column, text)).toList();
    table = table.with(new Row(0, header()).with(column, name).cells(), rows);
  }

  void rename(int column, String name) {
    table = table.with(new Row(0, header()).with(column, name).cells(), rows);
  }

  List<Row> rows() {
    return rows;
  }

  List<String> notices() {
    return List.copyOf(notices);
  }

  /** Adds a warning, which goes on from the table's name. */
  void notice(String text) {
    notices.add(source() + " " + text);
  }

  /** Notes that its numbers are statistics of runs, of which only some are read. */
  void noteSummaries(String read) {
    summaries = true;
    notice("holds summaries, of which only " + read + " read.");
  }

  /** Whether a row or column of this name seems to sum up the others. */
  boolean isSummary(String name) {
    return Names.isSummary(name) && !kept.contains(name);
  }

  boolean holdsSummaries() {
    return summaries;
  }

  /** The columns that have not served their purpose yet. */
  IntStream columns() {
    return IntStream.range(0, header().size()).filter(column -> !spent.contains(column));
  }

  String name(int column) {
    return table.name(column);
  }

  /** Returns what an option calls a column. */
  String optionName(int column) {
    return header().get(column).isEmpty() ? Integer.toString(column + 1) : name(column);
  }

  /** Whether a column only numbers, times or dates the rows. */
  boolean isBookkeeping(int column) {
    return Names.isBookkeeping(header().get(column))
        || (rows.stream()
                .map(row -> row.cell(column))
                .allMatch(c -> c.isEmpty() || CsvTable.isDate(c))
            && !distinct(column).isEmpty());
  }

  boolean isWhole(int column) {
    return table.isNumeric(column)
        && distinct(column).stream()
            .filter(cell -> cell.matches("[-+.,\\d].*\\d.*|\\d"))
            .allMatch(cell -> cell.matches("\\d+([.,]0+)?"));
  }

  /** Finds a column by its name, or else by its number from 1. */
  OptionalInt find(String name) {
    OptionalInt named = byName(name);
    return named.isPresent()
        ? named
        : columns().filter(c -> name.equals(Integer.toString(c + 1))).findFirst();
  }

  boolean isUnknown(String name) {
    return IntStream.range(0, header().size()).noneMatch(column -> isNamed(column, name));
  }

  OptionalInt byName(String name) {
    boolean exact = header().contains(name);
    int[] found =
        columns()
            .filter(
                c ->
                    exact
                        ? header().get(c).equals(name)
                        : CsvTable.key(header().get(c)).equals(CsvTable.key(name)))
            .toArray();
    if (found.length > 1) {
      throw complaint(
          "columns %s and %s are both named '%s'".formatted(found[0] + 1, found[1] + 1, name));
    }
    return Arrays.stream(found).findFirst();
  }

  List<String> distinct(int column) {
    return rows.stream()
        .map(row -> row.cell(column))
        .filter(cell -> !cell.isEmpty())
        .distinct()
        .toList();
  }

  void spend(int column) {
    spent.add(column);
  }

  /** As {@link Label#chooseAmong}, and notes which of the rows or columns are read. */
  Optional<List<Optional<String>>> chooseAmong(List<String> labels, String what) {
    Optional<List<Optional<String>>> chosen;
    try {
      chosen = Label.chooseAmong(labels);
    } catch (InputException e) {
      throw e.at(source());
    }
    if (chosen.isPresent()) {
      List<String> read = new ArrayList<>(), left = new ArrayList<>();
      for (int i = 0; i < labels.size(); i++) {
        (chosen.get().get(i).isPresent() ? read : left).add(labels.get(i));
      }
      noteSummaries("the %s %s are".formatted(what, Prose.list(read)));
      List<String> bare =
          left.stream().filter(label -> Label.of(label).isBare()).distinct().toList();
      if (!bare.isEmpty()) {
        notice(
            "leaves out the %s %s as statistics. Rename any that is none."
                .formatted(what, Prose.list(bare)));
      }
    }
    return chosen;
  }

  /** Of rows such as "F1 mean" and "F1 std", keeps the first, as "F1". */
  void keepOneRowOfEachName(int column) {
    List<String> labels = distinct(column);
    List<Optional<String>> names = chooseAmong(labels, "rows").orElse(null);
    if (names != null) {
      List<Row> read = new ArrayList<>();
      for (Row row : rows) {
        String label = row.cell(column);
        Optional<String> name =
            label.isEmpty() ? Optional.of("") : names.get(labels.indexOf(label));
        name.ifPresent(kept -> read.add(row.with(column, kept)));
      }
      rows = read;
    }
  }

  InputException complaint(String message) {
    return new InputException(source() + ": " + message);
  }

  InputException complaint(Row row, String message) {
    return new InputException(source() + ", line " + row.line() + ": " + message);
  }

  InputException complaint(Row row, int column, String message) {
    return new InputException(message).at(table.place(row, column));
  }

  private void keepRowsWhere(String condition, String value) {
    if (condition.endsWith("!")) {
      dropRowsWhere(condition.substring(0, condition.length() - 1).strip(), value);
      return;
    }
    int column =
        findAny(condition)
            .orElseThrow(() -> Choices.unknown("column", condition, header()).at(source()));
    List<String> values = distinct(column);
    rows = rows.stream().filter(row -> row.cell(column).equals(value)).toList();
    if (rows.isEmpty()) {
      throw Choices.unknown(name(column), value, values).at(source());
    }
  }

  /** Of several files, only some may have such rows. */
  private void dropRowsWhere(String name, String value) {
    int before = rows.size();
    findAny(name)
        .ifPresent(c -> rows = rows.stream().filter(row -> !row.cell(c).equals(value)).toList());
    if (rows.isEmpty()) {
      throw complaint("--where leaves no row");
    }
    if (rows.size() == before) {
      notice("has no row with " + name + "=" + value + ", which --where leaves out.");
    }
  }

  /** As {@link #find}, but a column that is ignored counts too. */
  private OptionalInt findAny(String name) {
    return IntStream.concat(
            find(name).stream(), IntStream.range(0, header().size()).filter(c -> isNamed(c, name)))
        .findFirst();
  }

  private boolean isNamed(int column, String name) {
    return CsvTable.key(header().get(column)).equals(CsvTable.key(name))
        || name.equals(Integer.toString(column + 1));
  }

  boolean namesStatistics(int column) {
    return !table.isNumeric(column)
        && distinct(column).stream().map(Label::of).filter(Label::isBare).count() * 2
            > distinct(column).size()
        && !Field.MAXIMIZED.isCalled(header().get(column))
        && !Field.ALGORITHM.isCalled(header().get(column))
        && !Field.PROBLEM.isCalled(header().get(column));
  }

  private void keepOneStatistic(int column) {
    rows = new StatisticRows(this, column).ofOneStatistic();
    spent.add(column);
    noteSummaries("the rows '" + rows.get(0).cell(column) + "' are");
  }
}
