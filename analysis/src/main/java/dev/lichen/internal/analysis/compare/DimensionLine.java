package dev.lichen.internal.analysis.compare;

import dev.lichen.error.InputException;
import dev.lichen.internal.tables.CsvTable;
import dev.lichen.internal.tables.CsvTable.Row;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * A line of a header that gives each group of columns its dimension, as in "10D" and "30D".
 *
 * @param dimensions one for each column, and empty for those before the first group
 */
record DimensionLine(Row line, List<String> dimensions) {
  static Optional<DimensionLine> of(Row line, int width) {
    List<String> dimensions = new ArrayList<>();
    boolean announced = false;
    String current = "";
    for (int column = 0; column < width; column++) {
      String cell = line.cell(column);
      Optional<String> stated =
          announced && cell.matches("\\d+") ? Optional.of(cell) : Names.dimension(cell);
      if (stated.isEmpty() && !cell.isEmpty() && !current.isEmpty()) {
        return Optional.empty();
      }
      announced |= Field.DIMENSION.isCalled(cell) || cell.equals("D");
      current = stated.orElse(current);
      dimensions.add(current);
    }
    return dimensions.stream().filter(cell -> !cell.isEmpty()).distinct().count() > 1
        ? Optional.of(new DimensionLine(line, dimensions))
        : Optional.empty();
  }

  boolean spans(int column) {
    return !dimensions.get(column).isEmpty();
  }

  /** Returns the table with a row for each dimension, and a column that says which it is. */
  CsvTable stack(CsvTable table) {
    int keys = (int) dimensions.stream().filter(String::isEmpty).count();
    Map<String, List<Integer>> groups = new LinkedHashMap<>();
    IntStream.range(keys, table.width())
        .forEach(c -> groups.computeIfAbsent(dimensions.get(c), d -> new ArrayList<>()).add(c));
    List<List<String>> headers =
        groups.values().stream()
            .map(group -> pick(new Row(0, table.header()), keys, group, "dimension").cells())
            .distinct()
            .toList();
    if (headers.size() > 1) {
      throw new InputException(
          table.source() + ": the dimensions in its header do not all have the same columns");
    }
    List<Row> rows = new ArrayList<>();
    groups.forEach(
        (dimension, group) -> table.rows().forEach(r -> rows.add(pick(r, keys, group, dimension))));
    return table.with(headers.get(0), rows);
  }

  private static Row pick(Row row, int keys, List<Integer> group, String last) {
    List<Integer> columns = new ArrayList<>(IntStream.range(0, keys).boxed().toList());
    columns.addAll(group);
    return new Row(
            row.line(),
            columns.stream().map(row::cell).toList(),
            row.merged().stream().filter(columns::contains).map(columns::indexOf).toList())
        .with(columns.size(), last);
  }
}
