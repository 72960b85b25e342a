package dev.lichen.internal.analysis.compare;

import dev.lichen.error.InputException;
import dev.lichen.internal.tables.CsvTable;
import dev.lichen.internal.tables.CsvTable.Row;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Gives a header to one algorithm's values that have none, or one that only counts the columns. */
final class BareMatrix {
  private static final Pattern WHOLE = Pattern.compile("(\\d{1,9})([.,]0*([eE]\\+?0+)?)?");
  private static final int LARGEST_STEP = 10;

  private BareMatrix() {}

  static boolean isOne(CsvTable table) {
    List<String> header = table.header();
    boolean indexed = table.hasHeader() && header.get(0).isEmpty();
    return header.stream()
            .skip(indexed ? 1 : 0)
            .allMatch(name -> name.matches("(Var)?\\d+") || Names.isRun(name))
        && table.isNumeric(table.width() - 1)
        && IntStream.range(indexed ? 0 : 1, table.width())
            .allMatch(
                c -> table.isNumeric(c) || cells(table, c).stream().allMatch(String::isEmpty));
  }

  /** Problems that have no names become F1, F2, and so on. */
  static CsvTable named(CsvTable given, ReadOptions reading) {
    CsvTable table = withNumberedHeader(given);
    ReadOptions.RunsIn runs =
        reading
            .runsIn()
            .orElseThrow(
                () ->
                    complaint(
                        table,
                        "no header says which way the runs go. If each column is a run and each row a"
                            + " problem, add --runs-in columns; if it is the reverse, --runs-in rows."));
    boolean labelled = !table.isNumeric(0) && !cells(table, 0).stream().allMatch(String::isEmpty);
    boolean indexed = table.hasHeader() && table.header().get(0).isEmpty();
    if (!indexed
        && (mayBeNumbering(cells(table, 0)) || mayBeNumbering(table.rows().get(0).cells()))) {
      throw complaint(
          table, "its first row or column could be labels or results: name the columns with words");
    }
    int first = labelled || indexed ? 1 : 0;
    boolean across = runs == ReadOptions.RunsIn.COLUMNS;
    List<String> header = new ArrayList<>(first == 0 ? List.of() : List.of("index"));
    IntStream.rangeClosed(1, table.width() - first)
        .forEach(
            i ->
                header.add(
                    across
                        ? "run " + i
                        : problem(
                            indexed ? table.header().subList(1, table.width()) : List.of(), i)));
    if (!across) {
      return table.with(header, table.rows());
    }
    if (labelled) {
      header.set(0, Field.PROBLEM.toString());
      return table.with(header, table.rows());
    }
    requireNoBlankRow(table);
    List<String> index = indexed ? cells(table, 0) : List.of();
    header.add(Field.PROBLEM.toString());
    return table.with(
        header,
        IntStream.range(0, table.rows().size())
            .mapToObj(r -> table.rows().get(r).with(table.width(), problem(index, r + 1)))
            .toList());
  }

  /** A problem whose runs are all NaN may be a blank row, and would shift the later ones. */
  private static void requireNoBlankRow(CsvTable table) {
    List<Row> rows = table.rows();
    int step =
        table.sheet().isPresent() || rows.size() < 3 ? 1 : rows.get(1).line() - rows.get(0).line();
    for (int r = 1; r < rows.size(); r++) {
      if (rows.get(r).line() - rows.get(r - 1).line() != step) {
        throw complaint(
            table,
            "the blank rows near line %s leave it open which row is which problem: name the problems in a first column"
                .formatted(rows.get(r).line()));
      }
    }
  }

  /**
   * In CSV, the header of a data frame with numbered rows and columns looks like a row of values.
   */
  private static CsvTable withNumberedHeader(CsvTable table) {
    List<Row> rows = table.rows();
    List<String> first = rows.get(0).cells();
    boolean isHeader =
        !table.hasHeader()
            && first.get(0).isEmpty()
            && first.stream().skip(1).allMatch(WHOLE.asMatchPredicate())
            && (!table.isNumeric(0)
                || cells(table, 0).stream().skip(1).allMatch(WHOLE.asMatchPredicate()));
    return isHeader ? table.with(first, rows.subList(1, rows.size())) : table;
  }

  /** A data frame counts from 0, unless its author has given it the functions' own numbers. */
  private static String problem(List<String> labels, int place) {
    boolean own =
        !labels.isEmpty()
            && !labels.contains("0")
            && labels.stream().allMatch(label -> label.matches("\\d+"));
    return "F" + (own ? labels.get(place - 1) : place);
  }

  /** Whole numbers that rise from near 0 in small steps, as 1, 3, 4 do in CEC 2017. */
  private static boolean mayBeNumbering(List<String> cells) {
    int last = -1;
    for (String cell : cells) {
      Matcher whole = WHOLE.matcher(cell);
      int number = whole.matches() ? Integer.parseInt(whole.group(1)) : last;
      if (number <= last || number > last + LARGEST_STEP) {
        return false;
      }
      last = number;
    }
    return cells.size() > 2;
  }

  private static List<String> cells(CsvTable table, int column) {
    return table.rows().stream().map(row -> row.cell(column)).toList();
  }

  private static InputException complaint(CsvTable table, String message) {
    return new InputException(message).at(table.source());
  }
}
