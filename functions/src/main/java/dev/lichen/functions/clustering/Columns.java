package dev.lichen.functions.clustering;

import dev.lichen.error.InputException;
import dev.lichen.internal.core.text.Choices;
import dev.lichen.internal.core.text.Numbers;
import dev.lichen.internal.tables.CsvTable;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Decides which columns of a table are its measurements. */
final class Columns {
  private static final Pattern RANGE = Pattern.compile("(\\d{1,9})(?:\\s*-\\s*(\\d{1,9}))?");
  private static final Pattern DECIMAL =
      Pattern.compile("[+-]?\\d{1,30}([.,]\\d{0,30})?([eE][+-]?\\d{1,2})?");
  private static final Pattern WORD_START = Pattern.compile("(?<=\\p{Ll})(?=\\p{Lu})");
  private static final Pattern LABEL_NAME =
      Pattern.compile(
          "(?i)(.*[ _.-])?(id|class|label|target|species|cluster|category|group)"
              + "([ _.-]?(id|no|nr|num|number|code))?\\.?|id[ _.-].+");
  private static final Pattern COUNTER_NAME =
      Pattern.compile(
          "(?i)|#|index|idx|(row|serial|s|sr|sl)[ _.-]*(id|no|nr|num|number|names?)\\.?|row|(no|nr)\\.?"
              + "|unnamed: 0(\\.\\d+)?|level_0");

  private static final int MOST_CLASSES = 30;
  private static final Logger LOG = LoggerFactory.getLogger(Columns.class);

  private Columns() {}

  /** Returns the columns of numbers, other than row numbers and numbered labels. */
  static int[] detected(CsvTable table) {
    int[] columns =
        IntStream.range(0, table.width())
            .filter(c -> table.isNumeric(c) && !isLabel(table, c))
            .toArray();
    if (columns.length == 0) {
      throw new InputException(
          "no column holds measurements; the columns are " + String.join(", ", names(table)));
    }
    Arrays.stream(columns).forEach(column -> warnIfDoubtful(table, column, columns));
    return columns;
  }

  private static void warnIfDoubtful(CsvTable table, int column, int[] used) {
    boolean outermost = column == used[0] || column == used[used.length - 1];
    if (used.length == 1 || !isWhole(table, column)) {
      return;
    }
    long distinct = table.rows().stream().map(row -> row.cell(column)).distinct().count();
    boolean few =
        outermost
            && !table.hasHeader()
            && distinct <= MOST_CLASSES
            && distinct < table.rows().size();
    if (few || countsRows(table, column)) {
      LOG.warn(
          "{} {}, yet it is clustered on. If it is no measurement, choose the others with --columns.",
          table.name(column),
          few ? "holds a few whole numbers and may be the class" : "counts the rows");
    }
  }

  /** Reads a comma-separated list of names, numbers counted from 1, and ranges such as 2-5. */
  static int[] chosen(CsvTable table, String list) {
    int[] columns =
        Arrays.stream(list.split(",", -1))
            .flatMapToInt(item -> find(table, item.strip()))
            .toArray();
    BitSet seen = new BitSet();
    for (int column : columns) {
      if (seen.get(column)) {
        throw new InputException("columns: " + table.name(column) + " is chosen twice");
      }
      seen.set(column);
    }
    return columns;
  }

  private static IntStream find(CsvTable table, String item) {
    OptionalInt named = table.column(item);
    if (named.isPresent()) {
      return named.stream();
    }
    Matcher range = RANGE.matcher(item);
    if (!range.matches()) {
      throw table.hasHeader()
          ? Choices.unknown("column", item, names(table))
          : new InputException(
              "the data have no header, so choose columns by number, not '" + item + "'");
    }
    int first = (int) Numbers.whole("a column's number", range.group(1), 1, table.width());
    String end = Objects.requireNonNullElse(range.group(2), range.group(1));
    return IntStream.range(
        first - 1, (int) Numbers.whole("the end of " + item, end, first, table.width()));
  }

  private static boolean isLabel(CsvTable table, int column) {
    if (!isWhole(table, column)) {
      return false;
    }
    if (!table.hasHeader()) {
      return column == 0 && table.width() > 1 && countsRows(table, column);
    }
    String name = table.header().get(column);
    return LABEL_NAME.matcher(WORD_START.matcher(name).replaceAll(" ")).matches()
        || LABEL_NAME.matcher(name).matches()
        || (COUNTER_NAME.matcher(name).matches() && (column == 0 || countsRows(table, column)));
  }

  private static boolean isWhole(CsvTable table, int column) {
    return table.rows().stream()
        .map(row -> row.cell(column))
        .allMatch(cell -> cell.matches("-?") || whole(cell).isPresent());
  }

  /** Programs that hold all numbers as doubles write 1 as 1.0 or 1.000e+00. */
  private static OptionalDouble whole(String cell) {
    return DECIMAL.matcher(cell).matches()
        ? DoubleStream.of(Double.parseDouble(cell.replace(',', '.')))
            .filter(value -> value == Math.rint(value) && Math.abs(value) < 1e18)
            .findFirst()
        : OptionalDouble.empty();
  }

  /** Whether it goes 0, 1, 2, ... or 1, 2, 3, ... */
  private static boolean countsRows(CsvTable table, int column) {
    double[] values =
        table.rows().stream().mapToDouble(row -> whole(row.cell(column)).orElse(-1)).toArray();
    return values.length > 2
        && (values[0] == 0 || values[0] == 1)
        && IntStream.range(0, values.length).allMatch(r -> values[r] == values[0] + r);
  }

  private static List<String> names(CsvTable table) {
    return IntStream.range(0, table.width()).mapToObj(table::name).toList();
  }
}
