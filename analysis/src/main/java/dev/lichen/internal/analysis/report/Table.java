package dev.lichen.internal.analysis.report;

import com.google.common.collect.Lists;
import dev.lichen.internal.analysis.output.Prose;
import dev.lichen.internal.analysis.output.TextTable;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A table, which the page, LaTeX and the terminal each set in their own way.
 *
 * @param name the stem of its file
 * @param legend what its marks are about, as the start of a sentence
 */
record Table(
    String name, String caption, String legend, List<String> header, List<List<Entry>> rows) {
  Table(String name, String caption, List<String> header, List<List<Entry>> rows) {
    this(name, caption, "", header, rows);
  }

  /** Returns a table with a row for each item, without the columns that are blank throughout. */
  static <T> Table of(String name, String caption, List<T> items, List<Column<T>> columns) {
    List<Column<T>> filled =
        columns.stream()
            .filter(c -> items.stream().anyMatch(item -> !c.entry().apply(item).isBlank()))
            .toList();
    return new Table(
        name,
        Prose.sentences(
            Stream.concat(Stream.of(caption), filled.stream().map(Column::note))
                .distinct()
                .toList()),
        filled.stream().map(Column::title).toList(),
        items.stream()
            .map(item -> filled.stream().map(c -> c.entry().apply(item)).toList())
            .toList());
  }

  Table withLegend(String subject) {
    return new Table(name, caption, subject, header, rows);
  }

  /** Returns the table with a further sentence in its caption. */
  Table withNote(String note) {
    return new Table(name, Prose.sentences(caption, note), legend, header, rows);
  }

  /** Returns the caption, with the key to the marks if there are any. */
  String caption(Notation notation) {
    boolean marked = IntStream.range(0, header.size()).anyMatch(this::hasMarks);
    return caption + (marked ? " " + legend + ": " + notation.key + "." : "");
  }

  /** Splits the table into some with at most so many columns beside the first. */
  List<Table> split(int columns) {
    if (header.size() - 1 <= columns) {
      return List.of(this);
    }
    int count = (header.size() - 2) / columns + 1;
    List<Integer> others = IntStream.range(1, header.size()).boxed().toList();
    List<Table> parts = new ArrayList<>();
    for (List<Integer> part : Lists.partition(others, (others.size() - 1) / count + 1)) {
      parts.add(
          new Table(
              name + "-" + (parts.size() + 1),
              parts.isEmpty() ? caption : "Continued.",
              legend,
              select(header, part),
              rows.stream().map(row -> select(row, part)).toList()));
    }
    return parts;
  }

  /** Splits the table into the fewest parts that pass a test. */
  List<Table> split(Predicate<Table> fits) {
    int columns = Math.max(1, header.size() - 1);
    while (columns > 1 && !split(columns).stream().allMatch(fits)) {
      columns--;
    }
    return split(columns);
  }

  /** Returns the table with another title over its first column. */
  Table withCorner(String title) {
    return new Table(
        name,
        caption,
        legend,
        Stream.concat(Stream.of(title), header.stream().skip(1)).toList(),
        rows);
  }

  boolean isNumeric(int column) {
    return rows.stream().allMatch(row -> row.get(column).numeric());
  }

  /** Returns whether a column has marks, for which its other entries then leave room. */
  private boolean hasMarks(int column) {
    return rows.stream().anyMatch(row -> row.get(column).marked());
  }

  /** Sets each entry of each row, given whether its column has marks. */
  Stream<List<String>> set(BiFunction<Entry, Boolean, String> setter) {
    List<Boolean> marked = IntStream.range(0, header.size()).mapToObj(this::hasMarks).toList();
    return rows.stream()
        .map(
            row ->
                IntStream.range(0, row.size())
                    .mapToObj(c -> setter.apply(row.get(c), marked.get(c)))
                    .toList());
  }

  String toText() {
    TextTable table = new TextTable(header.toArray(String[]::new));
    IntStream.range(0, header.size()).filter(this::isNumeric).forEach(table::alignRight);
    set((entry, marked) ->
            marked ? "%s %-6s".formatted(entry.text(), Notation.WORDS.of(entry)) : entry.text())
        .forEach(row -> table.row(row.toArray()));
    return table.toString();
  }

  private static <T> List<T> select(List<T> row, List<Integer> columns) {
    return Stream.concat(Stream.of(0), columns.stream()).map(row::get).toList();
  }
}
