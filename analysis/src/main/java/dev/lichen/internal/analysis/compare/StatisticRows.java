package dev.lichen.internal.analysis.compare;

import dev.lichen.internal.tables.CsvTable.Row;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** A table in which a column says whether each row holds means, deviations or other statistics. */
final class StatisticRows {
  private final ResultTable table;
  private final List<Row> rows;
  private final int column;

  StatisticRows(ResultTable table, int column) {
    this.table = table;
    this.rows = table.rows();
    this.column = column;
  }

  /**
   * Returns the rows of the mean, or else of the median or the best. The other rows of a group
   * often leave its names blank, so these are filled in.
   */
  List<Row> ofOneStatistic() {
    List<String> statistics = table.distinct(column);
    String kept =
        statistics.stream()
            .filter(text -> Label.of(text).isBare())
            .min(Comparator.comparing(text -> Label.of(text).kind()))
            .filter(
                text ->
                    statistics.size() == 1 || Label.of(text).kind().compareTo(Label.Kind.BEST) <= 0)
            .orElseThrow(
                () ->
                    table.complaint(
                        table.name(column)
                            + " has no mean, median or best. Choose its rows with --where."));
    Label wanted = Label.of(kept);
    int[] naming = table.columns().filter(other -> namesGroups(other)).toArray();
    Map<List<String>, Row> unread = new LinkedHashMap<>();
    Map<List<String>, List<Row>> read = new LinkedHashMap<>();
    Row previous = rows.get(0);
    for (Row given : rows) {
      Row row = given;
      for (int other : naming) {
        row =
            row.cell(other).isEmpty() && !previous.cell(other).isEmpty()
                ? row.with(other, previous.cell(other))
                : row;
      }
      previous = row;
      List<String> group = Arrays.stream(naming).mapToObj(row::cell).toList();
      unread.putIfAbsent(group, row);
      if (Label.of(row.cell(column)).equals(wanted)) {
        if (read.containsKey(group) && !row.equals(given)) {
          throw table.complaint(
              row,
              column,
              "this is a second row '" + kept + "' under one name. Name it, or remove it.");
        }
        read.computeIfAbsent(group, first -> new ArrayList<>()).add(row);
      }
    }
    requireGroupsStartWithNames(naming);
    unread.keySet().removeAll(read.keySet());
    if (!unread.isEmpty()) {
      throw table.complaint(
          unread.values().iterator().next(),
          column,
          "this group has no row '"
              + kept
              + "'. If it is no result, leave it out with --where COLUMN!=VALUE.");
    }
    return read.values().stream().flatMap(List::stream).toList();
  }

  private boolean namesGroups(int other) {
    String name = table.header().get(other);
    return Field.CASE_AND_ALGORITHM.stream().anyMatch(field -> field.isCalled(name))
        || (other < column && (!table.cells().isNumeric(other) || name.equalsIgnoreCase("D")));
  }

  // A name set beside the middle of its group would be given to the rows of the group before it.
  private void requireGroupsStartWithNames(int[] naming) {
    Row first = rows.get(0);
    for (int c : naming) {
      if (first.cell(c).isEmpty() && !table.distinct(c).isEmpty()) {
        throw table.complaint(
            first, c, "the cell is empty, and a name is needed in the first row of each group");
      }
    }
  }
}
