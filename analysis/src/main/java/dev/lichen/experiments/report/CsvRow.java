package dev.lichen.experiments.report;

import dev.lichen.experiments.output.CsvFile;
import dev.lichen.experiments.results.Case;
import dev.lichen.internal.text.Numbers;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A row of a CSV file in the making. */
final class CsvRow {
  private final List<@Nullable Object> cells = new ArrayList<>();

  /** Returns null, which is an empty field, for a count that is 0 because it is unknown. */
  static @Nullable Long known(long count) {
    return count == 0 ? null : count;
  }

  /** Returns null, which is an empty field, for a figure that is NaN because it does not apply. */
  static @Nullable Double known(double figure) {
    return Double.isNaN(figure) ? null : figure;
  }

  CsvRow add(@Nullable Object... more) {
    cells.addAll(Arrays.asList(more));
    return this;
  }

  /** Adds problem, dimension and shift. */
  CsvRow addCase(Case problem) {
    return add(problem.problem(), known(problem.dimension()), problem.shift());
  }

  /** Adds one field for each column, all of them empty if the source is. */
  <T> CsvRow addFrom(Optional<T> source, List<Function<T, @Nullable Object>> columns) {
    columns.forEach(column -> cells.add(source.map(column).orElse(null)));
    return this;
  }

  static CsvRow header(String names) {
    return new CsvRow().add(Numbers.words(names).toArray());
  }

  void writeTo(CsvFile csv) {
    csv.row(cells.toArray());
  }
}
