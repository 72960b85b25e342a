package dev.lichen.internal.tables;

import dev.lichen.error.InputException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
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

  private final Path file;
  private final CsvLayout layout;
  private final Set<Integer> labels;
  private final CsvNumbers numbers;

  /**
   * A row of the table.
   *
   * @param line the line of the file on which it starts, counted from 1
   * @param cells its cells
   */
  public record Row(int line, List<String> cells) {
    /** Returns the text in a column, which is empty if the cell is. */
    public String cell(int column) {
      return column < cells.size() ? cells.get(column) : "";
    }

    /** Returns the row with another text in one column. */
    public Row with(int column, String text) {
      List<String> changed = new ArrayList<>(cells);
      changed.set(column, text);
      return new Row(line, changed);
    }

    List<String> filled() {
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

  private CsvTable(Path file, CsvLayout layout, char separator, Set<Integer> labels) {
    this.file = file;
    this.layout = layout;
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
    if (Workbook.isOne(file)) {
      try {
        return new CsvTable(file, CsvLayout.of(Workbook.rows(file, sheet)), ',', Set.of());
      } catch (InputException e) {
        throw e.at(file.toString());
      }
    }
    return parse(file, TextFile.read(file, MAX_BYTES));
  }

  /**
   * As {@link #read(Path)}, for text that is already at hand; {@code file} names it in messages.
   */
  public static CsvTable parse(Path file, String text) {
    try {
      Optional<Arff> arff = Arff.parse(text);
      if (arff.isPresent()) {
        List<String> names = arff.get().names();
        return new CsvTable(
            file,
            CsvLayout.fitted(List.of(), names, arff.get().rows(), names.size()),
            ',',
            arff.get().labels());
      }
      CsvSplitter.Split split = CsvSplitter.split(text);
      return new CsvTable(file, CsvLayout.of(split.rows()), split.separator(), Set.of());
    } catch (InputException e) {
      throw e.at(file.toString());
    }
  }

  /** Returns whether the file names its columns. */
  public boolean hasHeader() {
    return !layout.header().isEmpty();
  }

  /** Returns the columns' names as written, some perhaps empty; none if there is no header. */
  public List<String> header() {
    return layout.header();
  }

  /**
   * Returns the cells of the row above the header, which may be a title or name groups of columns.
   */
  public List<String> aboveHeader() {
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
              .formatted(file, found[0] + 1, found[1] + 1, name));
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
    return file + ", line " + row.line() + ", " + name(column);
  }

  /** Returns a name without letter case, blanks, hyphens and underscores. */
  public static String key(String name) {
    return WORD_BREAKS.matcher(name).replaceAll("").toLowerCase(Locale.ROOT);
  }
}
