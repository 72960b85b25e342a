package dev.lichen.internal.experiments.reproduce;

import dev.lichen.internal.core.text.Bundled;
import dev.lichen.internal.tables.CsvTable;
import java.nio.file.Path;
import java.util.List;
import java.util.function.UnaryOperator;

/**
 * A figure as a paper prints it, misprints included.
 *
 * @param printed empty where the paper says that a target was not reached
 * @param note what is evidently wrong with it, or where it came from; may be empty
 */
record Published(
    String paper,
    String table,
    String problem,
    String algorithm,
    String statistic,
    String printed,
    String note) {
  private static final String FILE = "published.csv";

  static List<Published> of(Paper paper) {
    CsvTable csv = CsvTable.parse(Path.of(FILE), Bundled.text(Published.class, FILE));
    return csv.rows().stream()
        .map(row -> read(column -> row.cell(csv.column(column).orElseThrow())))
        .filter(figure -> figure.paper.equalsIgnoreCase(paper.name()))
        .toList();
  }

  private static Published read(UnaryOperator<String> cell) {
    return new Published(
        cell.apply("paper"),
        cell.apply("table"),
        cell.apply("problem"),
        cell.apply("algorithm"),
        cell.apply("statistic"),
        cell.apply("value"),
        cell.apply("note"));
  }

  double value() {
    return printed.isEmpty() ? Double.POSITIVE_INFINITY : Double.parseDouble(printed);
  }
}
