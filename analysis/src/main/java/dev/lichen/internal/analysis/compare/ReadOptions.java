package dev.lichen.internal.analysis.compare;

import dev.lichen.error.InputException;
import dev.lichen.internal.core.text.Choices;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * What the user says about the files that the files do not.
 *
 * @param columns each as ROLE=NAME, where the role is a field or "ignore"
 * @param conditions each as COLUMN=VALUE or COLUMN!=VALUE; only the rows that meet them all are
 *     read
 * @param sheets those of a workbook to read; if none is named, all that hold numbers
 * @param kept names of rows or columns that hold results, though they look like summaries
 */
public record ReadOptions(
    boolean maximize,
    List<String> columns,
    List<String> conditions,
    List<String> sheets,
    Optional<RunsIn> runsIn,
    List<String> kept) {
  public static final ReadOptions PLAIN =
      new ReadOptions(false, List.of(), List.of(), List.of(), Optional.empty(), List.of());
  static final String IGNORE = "ignore";

  /** Whether each row of a table with no header is a run, or each column. */
  public enum RunsIn {
    ROWS,
    COLUMNS
  }

  public ReadOptions {
    List<String> roles =
        Stream.concat(Arrays.stream(Field.values()).map(Field::toString), Stream.of(IGNORE))
            .toList();
    for (String column : columns) {
      Choices.oneOf("role of a column", split("--column", "ROLE=NAME", column).getKey(), roles);
    }
    conditions.forEach(ReadOptions::condition);
  }

  /** The names, or numbers, of the columns that were given a role. */
  List<String> named(String role) {
    return columns.stream()
        .map(column -> split("--column", "ROLE=NAME", column))
        .filter(pair -> pair.getKey().equals(role))
        .map(Map.Entry::getValue)
        .toList();
  }

  Stream<String> columnNames() {
    return columns.stream().map(column -> split("--column", "ROLE=NAME", column).getValue());
  }

  static Map.Entry<String, String> condition(String text) {
    return split("--where", "COLUMN=VALUE", text);
  }

  private static Map.Entry<String, String> split(String option, String form, String text) {
    int equals = text.indexOf('=');
    if (equals <= 0) {
      throw new InputException(option + " takes " + form + ", not '" + text + "'");
    }
    return Map.entry(text.substring(0, equals).strip(), text.substring(equals + 1).strip());
  }
}
