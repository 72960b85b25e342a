package dev.lichen.internal.experiments.reproduce;

import dev.lichen.internal.core.text.Bundled;
import dev.lichen.internal.tables.CsvTable;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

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
  // The papers' own tables, and the designs that are known only from elsewhere.
  private static final List<String> FILES = List.of("published.csv", "published-designs.csv");

  static List<Published> of(Paper paper) {
    return FILES.stream()
        .flatMap(Published::in)
        .filter(figure -> figure.paper.equalsIgnoreCase(paper.name()))
        .toList();
  }

  private static Stream<Published> in(String file) {
    CsvTable csv = CsvTable.parse(Path.of(file), Bundled.text(Published.class, file));
    return csv.rows().stream()
        .map(row -> read(column -> row.cell(csv.column(column).orElseThrow())));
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

  /** The least value that rounds to it. */
  double lowest() {
    return value() - halfOfLastDigit();
  }

  /** The greatest value that rounds to it. */
  double highest() {
    return value() + halfOfLastDigit();
  }

  private double halfOfLastDigit() {
    return new BigDecimal(printed).ulp().doubleValue() / 2;
  }
}
