package dev.lichen.internal.tables;

import dev.lichen.error.InputException;
import dev.lichen.internal.core.text.Choices;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * A table read from a CSV file, an ARFF file or a workbook, as people really save it. Every row has
 * {@link #width} cells, with no blanks around them. Columns are counted from 0.
 */
public final class CsvTable {
  /** The size of the largest file that is read. */
  public static final int MAX_BYTES = 128 << 20;

  private static final Pattern WORD_BREAKS = Pattern.compile("[\\s_-]+");

  private static final Pattern TIMESTAMP =
      Pattern.compile("\\d{4}-\\d\\d-\\d\\d([T ]\\d\\d:[\\d:.,+Z-]+)?");

  private final String source;
  private final Optional<String> sheet;
  private final char separator;
  private final CsvLayout layout;
  private final Set<Integer> labels;
  private final CsvNumbers numbers;

  /**
   * A row of the table.
   *
   * @param line the line of the file on which it starts, counted from 1
   * @param cells its cells
   * @param merged the columns in which it only repeats a merged cell that starts above it
   */
  public record Row(int line, List<String> cells, List<Integer> merged) {
    public Row(int line, List<String> cells) {
      this(line, cells, List.of());
    }

    /** Returns the text in a column, which is empty if the cell is. */
    public String cell(int column) {
      return column < cells.size() ? cells.get(column) : "";
    }

    /** Returns the row with another text in one column, which may be a new last one. */
    public Row with(int column, String text) {
      List<String> changed = new ArrayList<>(cells);
      if (column == cells.size()) {
        changed.add(text);
      } else {
        changed.set(column, text);
      }
      return new Row(line, changed, merged);
    }

    /** Returns the cells that are not empty. */
    public List<String> filled() {
      return cells.stream().filter(cell -> !cell.isEmpty()).toList();
    }

    /** The number of cells up to the last that is not empty. */
    int extent() {
      int extent = cells.size();
      while (extent > 0 && cell(extent - 1).isEmpty()) {
        extent--;
      }
      return extent;
    }
  }

  private CsvTable(
      String source,
      Optional<String> sheet,
      CsvLayout layout,
      char separator,
      Set<Integer> labels) {
    this.source = source;
    this.sheet = sheet;
    this.layout = layout;
    this.separator = separator;
    this.labels = labels;
    this.numbers = new CsvNumbers(layout.rows(), layout.width(), separator);
  }

  /**
   * Reads a table, finding its encoding, separator, header and decimal mark.
   *
   * @throws InputException if the file cannot be read, has no data, is ragged or is ambiguous
   */
  public static CsvTable read(Path file) {
    return read(file, Optional.empty());
  }

  /** As {@link #read(Path)}. A workbook with several sheets needs one to be named. */
  public static CsvTable read(Path file, Optional<String> sheet) {
    if (!Workbook.isOne(file)) {
      return parse(file, TextFile.read(file, MAX_BYTES));
    }
    Map<String, List<Row>> sheets = sheets(file, sheet.stream().toList());
    if (sheets.size() > 1) {
      throw new InputException(
          file
              + ": several sheets hold numbers. Choose one with --sheet, or the key sheet."
              + Choices.advice("", sheets.keySet()));
    }
    return tables(file, sheets, name -> false).get(0);
  }

  /**
   * Reads the one table of a text file; or the named sheets of a workbook, by default all visible
   * ones with numbers.
   *
   * @param isColumnName knows words that mark a first row as the header, even among numbers
   */
  public static List<CsvTable> readAll(
      Path file, List<String> sheets, Predicate<String> isColumnName) {
    return Workbook.isOne(file)
        ? tables(file, sheets(file, sheets), isColumnName)
        : List.of(parse(file, TextFile.read(file, MAX_BYTES), isColumnName));
  }

  private static Map<String, List<Row>> sheets(Path file, List<String> names) {
    try {
      return Workbook.sheets(file, names);
    } catch (InputException e) {
      throw e.at(file.toString());
    }
  }

  private static List<CsvTable> tables(
      Path file, Map<String, List<Row>> sheets, Predicate<String> isColumnName) {
    List<CsvTable> tables = new ArrayList<>();
    sheets.forEach(
        (name, rows) -> {
          String source = file + (sheets.size() > 1 ? ", sheet " + name : "");
          try {
            CsvLayout layout = CsvLayout.of(rows, isColumnName);
            tables.add(new CsvTable(source, Optional.of(name), layout, ',', Set.of()));
          } catch (InputException e) {
            throw new InputException(
                source
                    + ": "
                    + e.getMessage()
                    + (sheets.size() > 1 ? ". Or choose other sheets with --sheet." : ""),
                e);
          }
        });
    return tables;
  }

  /**
   * As {@link #read(Path)}, for text that is already at hand; {@code file} names it in messages.
   */
  public static CsvTable parse(Path file, String text) {
    return parse(file, text, name -> false);
  }

  private static CsvTable parse(Path file, String text, Predicate<String> isColumnName) {
    String source = file.toString();
    try {
      Optional<Arff> arff = Arff.parse(text);
      if (arff.isPresent()) {
        List<String> names = arff.get().names();
        CsvLayout layout = CsvLayout.fitted(List.of(), names, arff.get().rows(), names.size());
        return new CsvTable(source, Optional.empty(), layout, ',', arff.get().labels());
      }
      CsvSplitter.Split split = CsvSplitter.split(text);
      CsvLayout layout = CsvLayout.of(split.rows(), isColumnName);
      return new CsvTable(source, Optional.empty(), layout, split.separator(), Set.of());
    } catch (InputException e) {
      throw e.at(source);
    }
  }

  /** Returns a table from the same source with another header and other rows. */
  public CsvTable with(List<String> header, List<Row> rows) {
    CsvLayout changed = new CsvLayout(layout.above(), header, rows, header.size());
    return new CsvTable(source, sheet, changed, separator, labels);
  }

  /** Returns the file's name for messages, with the sheet's if several were read. */
  public String source() {
    return source;
  }

  /** Returns the sheet's name, if the table is from a workbook. */
  public Optional<String> sheet() {
    return sheet;
  }

  /** Returns whether the file names its columns. */
  public boolean hasHeader() {
    return !layout.header().isEmpty();
  }

  /** Returns the columns' names as written, some perhaps empty; none if there is no header. */
  public List<String> header() {
    return layout.header();
  }

  /** Returns the rows above the header, which may be titles or name groups of columns. */
  public List<Row> aboveHeader() {
    return layout.above();
  }

  /** Returns a column's name, or "column 3" for a third column that has none. */
  public String name(int column) {
    String name = hasHeader() ? header().get(column) : "";
    return name.isEmpty() ? "column " + (column + 1) : name;
  }

  /** Returns the number of columns. */
  public int width() {
    return layout.width();
  }

  /** Returns the rows below the header, without the blank ones. There is at least one. */
  public List<Row> rows() {
    return layout.rows();
  }

  /**
   * Finds a column by name. Unless one has exactly that name, letter case, blanks, hyphens and
   * underscores do not matter.
   *
   * @throws InputException if several columns have the name
   */
  public OptionalInt column(String name) {
    boolean exact = header().contains(name);
    int[] found =
        IntStream.range(0, header().size())
            .filter(c -> exact ? header().get(c).equals(name) : key(name(c)).equals(key(name)))
            .toArray();
    if (found.length > 1) {
      throw new InputException(
          "%s: columns %s and %s are both named '%s'"
              .formatted(source, found[0] + 1, found[1] + 1, name));
    }
    return Arrays.stream(found).findFirst();
  }

  /** Returns whether a column holds numbers in at least half of the cells that hold a value. */
  public boolean isNumeric(int column) {
    return !labels.contains(column) && CsvLayout.isNumeric(rows(), column);
  }

  /**
   * Reads a finite number.
   *
   * @throws InputException with the line and column, if the cell is empty, ambiguous or no such
   *     number
   */
  public double number(Row row, int column) {
    try {
      return numbers.finite(row.cell(column), column);
    } catch (InputException e) {
      throw e.at(place(row, column));
    }
  }

  /** As {@link #number}, but also reads the usual spellings of NaN and the infinities. */
  public double numberOrNonFinite(Row row, int column) {
    return CsvNumbers.nonFinite(row.cell(column)).orElseGet(() -> number(row, column));
  }

  /** Returns whether a cell is meant as a number, even one that {@link #number} refuses. */
  public static boolean isNumber(String cell) {
    return CsvNumbers.isNumber(cell);
  }

  /** Returns whether a cell is one that a workbook shows as a date. Its text names the cell. */
  public static boolean isWorkbookDate(String cell) {
    return cell.startsWith(CellValues.DATE);
  }

  /** Returns whether a cell is a workbook's date, or a date in the form of ISO 8601. */
  public static boolean isDate(String cell) {
    return isWorkbookDate(cell) || TIMESTAMP.matcher(cell).matches();
  }

  /** Returns whether a cell holds a number with its spread, as in 1.5 ± 0.2 or 1.5 (0.2). */
  public static boolean hasSpread(String cell) {
    return !CsvNumbers.withoutSpread(cell).equals(cell);
  }

  /** As {@link #numberOrNonFinite}, but passes over a spread after the number. */
  public double centre(Row row, int column) {
    return numberOrNonFinite(row.with(column, CsvNumbers.withoutSpread(row.cell(column))), column);
  }

  /** Names a cell's file, line and column, for {@link InputException#at}. */
  public String place(Row row, int column) {
    return source + ", line " + row.line() + ", " + name(column);
  }

  /** Returns a name without letter case, blanks, hyphens and underscores. */
  public static String key(String name) {
    return WORD_BREAKS.matcher(name).replaceAll("").toLowerCase(Locale.ROOT);
  }
}
