package dev.lichen.experiments.compare;

import dev.lichen.error.InputException;
import dev.lichen.experiments.output.Prose;
import dev.lichen.internal.tables.CsvTable;
import dev.lichen.internal.tables.CsvTable.Row;
import dev.lichen.internal.text.Choices;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.IntStream;

/** A table cut down to one header line, and to the rows that hold results. */
final class ResultTable {
  private final Path file;
  private final CsvTable table;
  private final List<String> header;
  private final List<String> notices = new ArrayList<>();
  private final Set<Integer> spent = new HashSet<>();
  private List<Row> rows;

  ResultTable(Path file, Reading reading) {
    this.file = file;
    this.table = CsvTable.read(file, reading.sheet());
    this.header = new ArrayList<>(table.header());
    this.rows = table.rows();
    joinHeaderLines();
    reading.conditions().stream()
        .map(Reading::condition)
        .forEach(pair -> keepRowsWhere(pair.getKey(), pair.getValue()));
    reading.named(Reading.IGNORE).forEach(name -> find(name).ifPresent(spent::add));
    IntStream.range(0, header.size())
        .filter(c -> !spent.contains(c) && namesStatistics(c))
        .findFirst()
        .ifPresent(this::keepOneStatistic);
  }

  Path file() {
    return file;
  }

  CsvTable cells() {
    return table;
  }

  List<String> header() {
    return header;
  }

  List<Row> rows() {
    return rows;
  }

  List<String> notices() {
    return notices;
  }

  /** The columns that have not served their purpose yet. */
  IntStream columns() {
    return IntStream.range(0, header.size()).filter(column -> !spent.contains(column));
  }

  String name(int column) {
    return header.get(column).isEmpty() ? table.name(column) : header.get(column);
  }

  /** Finds a column by its name, or else by its number from 1. */
  OptionalInt find(String name) {
    OptionalInt named = byName(name);
    return named.isPresent()
        ? named
        : columns().filter(c -> name.equals(Integer.toString(c + 1))).findFirst();
  }

  boolean isUnknown(String name) {
    return IntStream.range(0, header.size())
        .noneMatch(
            c ->
                CsvTable.key(header.get(c)).equals(CsvTable.key(name))
                    || name.equals(Integer.toString(c + 1)));
  }

  OptionalInt byName(String name) {
    boolean exact = header.contains(name);
    int[] found =
        columns()
            .filter(
                c ->
                    exact
                        ? header.get(c).equals(name)
                        : CsvTable.key(header.get(c)).equals(CsvTable.key(name)))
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
      throw e.at(file.toString());
    }
    chosen.ifPresent(
        names ->
            notices.add(
                "%s holds summaries, of which only the %s %s are read."
                    .formatted(
                        file,
                        what,
                        Prose.list(
                            IntStream.range(0, labels.size())
                                .filter(i -> names.get(i).isPresent())
                                .mapToObj(labels::get)
                                .toList()))));
    return chosen;
  }

  /** Of rows such as "F1 mean" and "F1 std", keeps the first, as "F1". */
  void keepOneRowOfEachName(int column) {
    List<String> labels = distinct(column);
    chooseAmong(labels, "rows")
        .ifPresent(
            names -> {
              List<Row> read = new ArrayList<>();
              for (Row row : rows) {
                Optional<String> name =
                    row.cell(column).isEmpty()
                        ? Optional.of("")
                        : names.get(labels.indexOf(row.cell(column)));
                name.ifPresent(kept -> read.add(row.with(column, kept)));
              }
              rows = read;
            });
  }

  InputException complaint(String message) {
    return new InputException(file + ": " + message);
  }

  /** Papers set "Mean" and "Std" on a second line, under names that span them. */
  private void joinHeaderLines() {
    if (header.isEmpty()) {
      return;
    }
    if (rows.size() > 1 && repeatsStatistics(rows.get(0).cells())) {
      join(List.copyOf(header), rows.get(0).cells());
      rows = rows.subList(1, rows.size());
    } else if (repeatsStatistics(header)
        && table.aboveHeader().stream().filter(cell -> !cell.isEmpty()).count() > 1) {
      join(table.aboveHeader(), List.copyOf(header));
    }
  }

  private static boolean repeatsStatistics(List<String> line) {
    List<Label> bare = line.stream().map(Label::of).filter(Label::isBare).toList();
    return bare.stream().distinct().count() < bare.size()
        && bare.stream()
            .anyMatch(
                label -> label.kind() == Label.Kind.MEAN || label.kind() == Label.Kind.MEDIAN);
  }

  private void join(List<String> upper, List<String> lower) {
    String group = "";
    for (int column = 0; column < header.size(); column++) {
      String above = column < upper.size() ? upper.get(column) : "";
      String below = lower.get(column);
      group = above.isEmpty() ? group : above;
      header.set(
          column,
          Label.of(below).isBare()
              ? (group + " " + below).strip()
              : below.isEmpty() ? above : below);
    }
  }

  private void keepRowsWhere(String name, String value) {
    int column =
        find(name).orElseThrow(() -> Choices.unknown("column", name, header).at(file.toString()));
    List<String> values = distinct(column);
    rows = rows.stream().filter(row -> row.cell(column).equals(value)).toList();
    if (rows.isEmpty()) {
      throw Choices.unknown(name(column), value, values).at(file.toString());
    }
  }

  private boolean namesStatistics(int column) {
    return !table.isNumeric(column)
        && distinct(column).stream().map(Label::of).filter(Label::isBare).count() * 2
            > distinct(column).size()
        && !Field.MAXIMIZED.isCalled(header.get(column))
        && !Field.ALGORITHM.isCalled(header.get(column))
        && !Field.PROBLEM.isCalled(header.get(column));
  }

  /** The other rows of a group often leave its names blank, as merged cells do. */
  private void keepOneStatistic(int column) {
    List<String> statistics = distinct(column);
    String kept =
        statistics.stream()
            .filter(text -> Label.of(text).isBare())
            .min(Comparator.comparing(text -> Label.of(text).kind()))
            .filter(
                text ->
                    statistics.size() == 1 || Label.of(text).kind().compareTo(Label.Kind.BEST) <= 0)
            .orElseThrow(
                () ->
                    complaint(
                        name(column)
                            + " has no mean, median or best. Choose its rows with --where."));
    Label wanted = Label.of(kept);
    int[] naming = columns().filter(other -> namesGroups(other, column)).toArray();
    Map<List<String>, Row> unread = new LinkedHashMap<>();
    Map<List<String>, List<Row>> read = new LinkedHashMap<>();
    Row previous = rows.get(0);
    for (Row given : rows) {
      Row row = given;
      for (int other : naming) {
        row = row.cell(other).isEmpty() ? row.with(other, previous.cell(other)) : row;
      }
      previous = row;
      List<String> group = Arrays.stream(naming).mapToObj(row::cell).toList();
      unread.putIfAbsent(group, row);
      if (Label.of(row.cell(column)).equals(wanted)) {
        read.computeIfAbsent(group, first -> new ArrayList<>()).add(row);
      }
    }
    requireGroupsStartWithNames(naming);
    unread.keySet().removeAll(read.keySet());
    if (!unread.isEmpty()) {
      throw new InputException("this group has no row '" + kept + "'")
          .at(table.place(unread.values().iterator().next(), column));
    }
    rows = read.values().stream().flatMap(List::stream).toList();
    spent.add(column);
    notices.add(file + " holds summaries, of which only the rows '" + kept + "' are read.");
  }

  private boolean namesGroups(int column, int statistics) {
    String name = header.get(column);
    return Field.CASE_AND_ALGORITHM.stream().anyMatch(field -> field.isCalled(name))
        || (column < statistics && (!table.isNumeric(column) || name.equalsIgnoreCase("D")));
  }

  // A name set beside the middle of its group would be given to the rows of the group before it.
  private void requireGroupsStartWithNames(int[] naming) {
    Row first = rows.get(0);
    for (int c : naming) {
      if (first.cell(c).isEmpty() && !distinct(c).isEmpty()) {
        throw new InputException(
                "the cell is empty, and a name is needed in the first row of each group")
            .at(table.place(first, c));
      }
    }
  }
}
