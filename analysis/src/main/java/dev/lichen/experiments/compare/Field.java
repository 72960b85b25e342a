package dev.lichen.experiments.compare;

import com.google.common.collect.ImmutableList;
import dev.lichen.internal.text.CsvTable;
import java.util.Locale;
import java.util.OptionalInt;
import java.util.stream.Stream;

/** A column that a file of results may have. */
enum Field {
  ALGORITHM("algo", "method", "solver", "optimizer", "optimiser"),
  PROBLEM("function", "benchmark"),
  BEST("value", "fitness", "best_fitness", "best_value", "objective", "result"),
  ERROR,
  DIMENSION("dimensions", "dim"),
  SHIFT,
  INSTANCE,
  RUN("trial", "repetition"),
  EVALUATIONS("evals"),
  BUDGET,
  FEASIBLE,
  VIOLATION,
  NAN_EVALUATIONS,
  USED_KNOWN_OPTIMUM,
  OPTIMUM,
  MAXIMIZED("maximised"),
  PLACEMENT;

  private final ImmutableList<String> aliases;

  Field(String... aliases) {
    this.aliases = ImmutableList.copyOf(aliases);
  }

  /** Finds the column under its own name or, failing that, under another usual one. */
  OptionalInt findIn(CsvTable table) {
    return Stream.concat(Stream.of(toString()), aliases.stream())
        .flatMapToInt(name -> table.column(name).stream())
        .findFirst();
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
