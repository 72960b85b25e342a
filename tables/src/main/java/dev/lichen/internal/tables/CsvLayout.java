package dev.lichen.internal.tables;

import dev.lichen.error.InputException;
import dev.lichen.internal.tables.CsvTable.Row;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Tells a CSV file's title and header from its data. A doubtful row is left among the data, where
 * reading it gives a message, since dropping it would give a wrong result.
 *
 * @param above the rows above the header
 */
record CsvLayout(List<Row> above, List<String> header, List<Row> rows, int width) {
  private static final int SAMPLE_ROWS = 200;

  static CsvLayout of(List<Row> all, Predicate<String> isColumnName) {
    if (all.isEmpty()) {
      throw new InputException("the file is empty");
    }
    List<Row> sample = all.subList(0, Math.min(all.size(), SAMPLE_ROWS));
    List<Row> withNumbers =
        sample.stream().filter(row -> row.cells().stream().anyMatch(CsvNumbers::isNumber)).toList();
    int usualWidth = usualWidth(withNumbers.isEmpty() ? sample : withNumbers);
    int[] numeric = IntStream.range(0, usualWidth).filter(c -> isNumeric(withNumbers, c)).toArray();
    int headerAt = findHeader(sample, numeric, usualWidth);
    if (headerAt < 0) {
      List<Row> data = all.stream().dropWhile(row -> usualWidth > 1 && isTitle(row)).toList();
      if (data.size() < 2 || !isHeaderWithNumbers(data, numeric, isColumnName)) {
        refuseNumberedHeader(data, numeric);
        return fitted(List.of(), List.of(), data, usualWidth);
      }
      headerAt = all.size() - data.size();
    }
    Row names = all.get(headerAt);
    int width = Math.max(names.extent(), Math.min(usualWidth, names.cells().size()));
    List<Row> above = all.subList(0, headerAt);
    return fitted(
        above, names.cells().subList(0, width), all.subList(headerAt + 1, all.size()), width);
  }

  static boolean isNumeric(List<Row> rows, int column) {
    long numbers = rows.stream().filter(row -> CsvNumbers.isNumber(row.cell(column))).count();
    return numbers > 0 && numbers >= rows.stream().filter(row -> isWord(row.cell(column))).count();
  }

  /** The header is the fullest row of words above the first complete row of numbers. */
  private static int findHeader(List<Row> sample, int[] numeric, int width) {
    int best = -1;
    for (int r = 0; r < sample.size(); r++) {
      Row row = sample.get(r);
      long numbers = Arrays.stream(numeric).filter(c -> CsvNumbers.isNumber(row.cell(c))).count();
      long words = Arrays.stream(numeric).filter(c -> isWord(row.cell(c))).count();
      if (numbers == numeric.length && numbers > 0 && row.extent() >= width) {
        break;
      }
      boolean isNames = words > numbers || numeric.length == 0;
      boolean isWide = row.extent() >= width || row.filled().size() > 1;
      if (isNames
          && isWide
          && (best < 0 || row.filled().size() > sample.get(best).filled().size())) {
        best = r;
      }
    }
    return best;
  }

  /** Such as "problem,1,2,3"; or a data frame's ",0,1,2", whose corner is empty. */
  private static boolean isHeaderWithNumbers(
      List<Row> data, int[] numeric, Predicate<String> isColumnName) {
    Row first = data.get(0);
    Row second = data.get(1);
    return IntStream.range(0, first.cells().size())
            .anyMatch(
                c -> isColumnName.test(first.cell(c)) && !first.cell(c).equals(second.cell(c)))
        || (first.cell(0).isEmpty()
            && !second.cell(0).isEmpty()
            && counts(first, Arrays.stream(numeric).filter(c -> c > 0).toArray()));
  }

  /** Data frames write 0, 1, 2 for columns that have no names; years are as doubtful. */
  private static void refuseNumberedHeader(List<Row> data, int[] numeric) {
    if (data.size() > 1
        && counts(data.get(0), numeric)
        && Arrays.stream(numeric).anyMatch(c -> !data.get(1).cell(c).matches("-?\\d*"))) {
      throw new InputException(
          "line " + data.get(0).line() + " could be a header or data: name the columns with words");
    }
  }

  private static boolean counts(Row row, int[] columns) {
    if (columns.length < 3 || !row.cell(columns[0]).matches("\\d{1,4}")) {
      return false;
    }
    int start = Integer.parseInt(row.cell(columns[0]));
    return IntStream.range(0, columns.length)
        .allMatch(i -> row.cell(columns[i]).equals(Integer.toString(start + i)));
  }

  static CsvLayout fitted(List<Row> above, List<String> header, List<Row> data, int width) {
    if (data.isEmpty()) {
      throw new InputException("there are no rows of data");
    }
    List<Row> rows = new ArrayList<>(data.size());
    for (Row row : data) {
      int size = row.cells().size();
      if (size < width || row.extent() > width) {
        throw new InputException(
            "line %s has %s: it has %s, and the table has %s columns"
                .formatted(
                    row.line(),
                    size < width ? "a cell missing" : "too many cells",
                    size < width ? size : row.extent(),
                    width));
      }
      rows.add(
          size == width ? row : new Row(row.line(), row.cells().subList(0, width), row.merged()));
    }
    return new CsvLayout(above, header, Collections.unmodifiableList(rows), width);
  }

  /** The commonest number of cells, less the columns at the end that are empty throughout. */
  private static int usualWidth(List<Row> rows) {
    Map<Integer, List<Row>> bySize =
        rows.stream().collect(Collectors.groupingBy(row -> row.cells().size()));
    List<Row> commonest =
        Collections.max(
            bySize.values(),
            Comparator.<List<Row>>comparingInt(List::size)
                .thenComparingInt(group -> group.get(0).cells().size()));
    return commonest.stream().mapToInt(Row::extent).max().orElseThrow();
  }

  private static boolean isTitle(Row row) {
    return row.extent() == 1 && isWord(row.cell(0));
  }

  private static boolean isWord(String cell) {
    return !CsvNumbers.isMissing(cell) && !CsvNumbers.isNumber(cell);
  }
}
