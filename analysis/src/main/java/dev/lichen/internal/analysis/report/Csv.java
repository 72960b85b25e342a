package dev.lichen.internal.analysis.report;

import static dev.lichen.internal.analysis.report.Column.field;

import dev.lichen.internal.analysis.output.CsvFile;
import dev.lichen.internal.analysis.results.Case;
import dev.lichen.internal.core.text.Numbers;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Writes columns as CSV, in full precision. */
final class Csv {
  private static final List<Column<Case>> CASE =
      List.of(
          field("problem", Case::problem),
          field("dimension", problem -> known(problem.dimension())),
          field("shift", Case::shift),
          field("instance", problem -> known(problem.instance())));

  private Csv() {}

  /** Returns null, which is an empty field, for a count that is 0 because it is unknown. */
  static @Nullable Long known(long count) {
    return count == 0 ? null : count;
  }

  /** Returns null, which is an empty field, for a figure that is NaN because it does not apply. */
  static @Nullable Double known(double figure) {
    return Double.isNaN(figure) ? null : figure;
  }

  /** Adds the problem, dimension, shift and instance to some columns. */
  static <T> List<Column<T>> withCase(Function<T, Case> problem, List<Column<T>> columns) {
    return Stream.concat(
            CASE.stream().map(column -> column.of(problem.andThen(Optional::of))), columns.stream())
        .toList();
  }

  /**
   * Writes a row for each item that {@code rows} passes on.
   *
   * @param first the fields that come first, since released files have them there
   */
  static <T> void write(
      Path file, String first, List<Column<T>> columns, Consumer<Consumer<T>> rows) {
    List<String> order = Numbers.words(first);
    List<Column<T>> fields =
        columns.stream()
            .filter(column -> !column.field().isEmpty())
            .sorted(
                Comparator.comparingInt(
                    c -> order.contains(c.field()) ? order.indexOf(c.field()) : order.size()))
            .toList();
    CsvFile.write(
        file,
        csv -> {
          csv.row(fields.stream().map(Column::field).toArray());
          rows.accept(row -> csv.row(fields.stream().map(c -> c.value().apply(row)).toArray()));
        });
  }
}
