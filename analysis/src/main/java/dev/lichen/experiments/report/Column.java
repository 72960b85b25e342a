package dev.lichen.experiments.report;

import java.util.function.Function;

/**
 * A column of a table whose rows stand for things of type T.
 *
 * @param note what the caption says of it, if the table has it
 */
record Column<T>(String title, Function<T, Entry> entry, String note) {
  Column(String title, Function<T, Entry> entry) {
    this(title, entry, "");
  }

  Column<T> noting(String text) {
    return new Column<>(title, entry, text);
  }
}
