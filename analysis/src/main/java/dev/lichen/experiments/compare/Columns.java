package dev.lichen.experiments.compare;

import static java.util.Objects.requireNonNull;

import dev.lichen.error.InputException;
import dev.lichen.experiments.output.CsvFile;
import dev.lichen.experiments.output.Prose;
import dev.lichen.internal.text.CsvTable;
import dev.lichen.internal.text.CsvTable.Row;
import dev.lichen.internal.text.Numbers;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** What the columns of a file mean: a long file has one with values, and a wide file several. */
final class Columns {
  private static final Pattern RUN_NAME = Pattern.compile("(?i)(run|trial|r)[ _.-]?\\d+");
  private static final Pattern BOOKKEEPING =
      Pattern.compile("(?i)|unnamed: \\d+|seed|time|seconds");

  private final Path file;
  private final CsvTable table;
  private final Map<Field, Integer> fields = new EnumMap<>(Field.class);
  private final List<Integer> values;
  private final List<String> unused;

  Columns(Path file, CsvTable table) {
    this.file = file;
    this.table = table;
    for (Field field : Field.values()) {
      field.findIn(table).ifPresent(column -> fields.put(field, column));
    }
    List<Integer> others =
        IntStream.range(0, table.header().size())
            .filter(c -> !fields.containsValue(c))
            .boxed()
            .toList();
    values = valueColumns(others);
    boolean named =
        isLong()
            ? has(Field.ALGORITHM) && has(Field.PROBLEM)
            : has(Field.ALGORITHM) || has(Field.PROBLEM);
    List<String> wordy =
        values.stream().filter(c -> !isLong() && holdsWords(c)).map(table::name).toList();
    if (!named || values.isEmpty() || !wordy.isEmpty()) {
      throw new InputException(
          file
              + " needs the columns algorithm, problem and best; or a problem column and one for each"
              + " algorithm; or an algorithm column and one for each problem. "
              + (table.hasHeader()
                  ? "It has: " + String.join(", ", table.header())
                  : "It has no header.")
              + (wordy.isEmpty()
                  ? ""
                  : ". Words stand in place of results under " + Prose.list(wordy) + "."));
    }
    unused =
        others.stream()
            .filter(column -> !values.contains(column))
            .map(table::name)
            .filter(name -> !name.equals("x"))
            .toList();
  }

  boolean has(Field field) {
    return fields.containsKey(field);
  }

  boolean isLong() {
    return has(Field.BEST) || has(Field.ERROR);
  }

  /** Returns whether each row holds all the runs of a cell. */
  boolean hasRunsAcross() {
    return !isLong() && has(Field.ALGORITHM) && has(Field.PROBLEM);
  }

  List<Integer> values() {
    return values;
  }

  List<String> unused() {
    return unused;
  }

  /** Returns the algorithm or problem of a value: from its row or, in a wide file, its column. */
  String name(Field field, Row row, int valueColumn) {
    Integer column = fields.get(field);
    if (column == null) {
      return CsvFile.unguard(table.name(valueColumn));
    }
    if (row.cell(column).isEmpty()) {
      throw new InputException("the cell is empty, and a name is needed")
          .at(table.place(row, column));
    }
    return CsvFile.unguard(row.cell(column));
  }

  /** Reads a field, unless the file lacks it or the cell is empty. */
  <T> Optional<T> text(Field field, Row row, Function<String, T> reader) {
    return filled(field, row)
        .map(
            column -> {
              try {
                return reader.apply(row.cell(column));
              } catch (InputException e) {
                throw e.at(table.place(row, column));
              }
            });
  }

  Optional<Boolean> flag(Field field, Row row) {
    return text(field, row, t -> t.equals("1") || (!t.equals("0") && Numbers.flag("it", t)));
  }

  Optional<Double> finite(Field field, Row row) {
    return filled(field, row).map(column -> table.number(row, column) + 0.0);
  }

  Optional<Double> number(Field field, Row row) {
    return filled(field, row).map(column -> table.numberOrNonFinite(row, column));
  }

  Optional<Long> whole(Field field, Row row, long max) {
    return finite(field, row)
        .flatMap(
            number -> text(field, row, t -> Numbers.whole("it", Numbers.exact(number), 0, max)));
  }

  private Optional<Integer> filled(Field field, Row row) {
    return Optional.ofNullable(fields.get(field)).filter(column -> !row.cell(column).isEmpty());
  }

  private List<Integer> valueColumns(List<Integer> others) {
    if (isLong()) {
      return List.of(requireNonNull(fields.get(has(Field.BEST) ? Field.BEST : Field.ERROR)));
    }
    Predicate<String> isValue =
        hasRunsAcross() ? RUN_NAME.asMatchPredicate() : BOOKKEEPING.asMatchPredicate().negate();
    List<Integer> columns =
        others.stream().filter(c -> isValue.test(table.header().get(c))).toList();
    Set<String> names = new HashSet<>();
    for (int column : columns) {
      if (!names.add(table.name(column))) {
        throw new InputException(file + ": two columns are named '" + table.name(column) + "'");
      }
    }
    return columns;
  }

  private boolean holdsWords(int column) {
    return !table.isNumeric(column) && table.rows().stream().anyMatch(row -> !isGap(row, column));
  }

  /** Returns whether a wide file has no run in this place. */
  boolean isGap(Row row, int column) {
    return !isLong()
        && Set.of("", "-", "NA", "N/A").contains(row.cell(column).toUpperCase(Locale.ROOT));
  }
}
