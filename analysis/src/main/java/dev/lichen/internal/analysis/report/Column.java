package dev.lichen.internal.analysis.report;

import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * A column whose rows stand for things of type T: rounded in a {@link Table}, and exact in {@link
 * Csv}.
 *
 * @param note what a table's caption says of it, if the table has it
 * @param field its name in CSV; empty if only tables have it
 */
record Column<T>(
    String title,
    Function<T, Entry> entry,
    String note,
    String field,
    Function<T, @Nullable Object> value) {
  /** A column that only tables have. */
  Column(String title, Function<T, Entry> entry) {
    this(title, entry, "", "", row -> null);
  }

  /** A column that only CSV has, unless it is then {@link #shown}. */
  static <T> Column<T> field(String name, Function<T, @Nullable Object> value) {
    return new Column<>("", row -> Entry.BLANK, "", name, value);
  }

  /** A column of numbers for both, which is empty where they are NaN. */
  static <T> Column<T> number(
      String field, String title, ToDoubleFunction<T> value, DoubleFunction<Entry> format) {
    return Column.<T>field(field, row -> Csv.known(value.applyAsDouble(row)))
        .shown(
            title,
            row ->
                Double.isNaN(value.applyAsDouble(row))
                    ? Entry.BLANK
                    : format.apply(value.applyAsDouble(row)));
  }

  Column<T> shown(String newTitle, Function<T, Entry> newEntry) {
    return new Column<>(newTitle, newEntry, note, field, value);
  }

  Column<T> noting(String text) {
    return new Column<>(title, entry, text, field, value);
  }

  /** The same column for rows that may have a T. It is empty in those that do not. */
  <S> Column<S> of(Function<S, Optional<T>> part) {
    return new Column<>(
        title,
        row -> part.apply(row).map(entry).orElse(Entry.BLANK),
        note,
        field,
        row -> part.apply(row).map(value).orElse(null));
  }
}
