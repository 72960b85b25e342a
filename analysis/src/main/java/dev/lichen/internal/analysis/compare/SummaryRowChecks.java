package dev.lichen.internal.analysis.compare;

import dev.lichen.internal.tables.CsvTable.Row;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Refuses a file with a row that may be no result, or that may belong to another problem. */
record SummaryRowChecks(ResultTable table, Columns columns) {

  static void refuse(ResultTable table, Columns columns) {
    // Only Lichen's own runs.csv has this column, and its rows are in no doubt.
    if (columns.has(Field.NAN_EVALUATIONS)) {
      return;
    }
    SummaryRowChecks rows = new SummaryRowChecks(table, columns);
    rows.labelColumns().forEach(rows::refuseSummaries);
    rows.refuseHeadings();
    Stream.of(Field.DIMENSION, Field.SHIFT, Field.INSTANCE)
        .flatMap(field -> columns.find(field).stream())
        .forEach(rows::refuseBlankRepeats);
  }

  /** A file with a row for each run is a program's, in which a problem may well be called "sum". */
  private Stream<Integer> labelColumns() {
    boolean runs = columns.isLong() && (columns.has(Field.RUN) || !columns.hasOneRowForEachCell());
    return Stream.concat(
        Stream.of(Field.PROBLEM, Field.ALGORITHM, Field.RUN)
            .filter(field -> field == Field.RUN || !runs)
            .filter(field -> field != Field.ALGORITHM || !columns.isLong())
            .flatMap(field -> columns.find(field).stream()),
        // Further right, such a column holds the marks of a test.
        columns.unused().stream()
            .filter(c -> table.isBookkeeping(c) && c < Collections.min(columns.values())));
  }

  private void refuseSummaries(int column) {
    List<String> names = table.distinct(column).stream().filter(table::isSummary).toList();
    for (Row row : table.rows()) {
      if (names.contains(row.cell(column))) {
        throw table.complaint(
            row,
            "'%s' looks like a summary of other cells. Leave such rows out with %s; or, if it is none, add --keep '%1$s'."
                .formatted(
                    row.cell(column),
                    names.stream()
                        .map(name -> "--where '" + table.optionName(column) + "!=" + name + "'")
                        .collect(Collectors.joining(" "))));
      }
    }
  }

  /** A heading such as "D = 30" sets apart rows that would otherwise be runs of one problem. */
  private void refuseHeadings() {
    List<Row> rows = table.rows();
    Map<List<String>, Integer> firstRows = new HashMap<>();
    int heading = -1;
    for (int r = 0; r < rows.size(); r++) {
      Row row = rows.get(r);
      firstRows.putIfAbsent(columns.cellOf(row), r);
      if (isHeading(row)) {
        heading = r;
      } else if (firstRows.getOrDefault(columns.cellOf(row), r) < heading) {
        throw table.complaint(
            rows.get(heading),
            "'%s' looks like a heading, and the rows below it repeat names from above it. Put what sets them apart in a column, such as dimension."
                .formatted(rows.get(heading).filled().get(0)));
      }
    }
  }

  private boolean isHeading(Row row) {
    int[] filled =
        IntStream.range(0, table.ownWidth()).filter(c -> !row.cell(c).isEmpty()).toArray();
    return filled.length == 1
        && !columns.values().contains(filled[0])
        && !columns.has(Field.RUN)
        && !table.cells().isNumeric(filled[0])
        && table.rows().stream().filter(r -> r.cell(filled[0]).equals(row.cell(filled[0]))).count()
            == 1;
  }

  /**
   * An empty cell may mean "none" or, where cells were once merged, "as above". That matters if it
   * changes which rows belong together.
   */
  private void refuseBlankRepeats(int column) {
    Map<List<String>, Set<String>> meanings = new HashMap<>();
    Map<List<String>, Row> blanks = new HashMap<>();
    String above = "";
    for (Row row : table.rows()) {
      List<String> others = columns.cellOf(row.with(column, ""));
      if (!row.cell(column).isEmpty()) {
        above = row.cell(column);
        meanings.computeIfAbsent(others, key -> new HashSet<>()).add("stated");
      } else if (!above.isEmpty() && !isHeading(row)) {
        meanings.computeIfAbsent(others, key -> new HashSet<>()).add(above);
        blanks.putIfAbsent(others, row);
      }
      Row blank = blanks.get(others);
      if (blank != null && meanings.getOrDefault(others, Set.of()).size() > 1) {
        throw table.complaint(
            blank,
            column,
            "the cell is empty, which could mean 'none' or 'as above'. Fill it in, with 0 for none.");
      }
    }
  }
}
