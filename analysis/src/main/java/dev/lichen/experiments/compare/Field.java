package dev.lichen.experiments.compare;

import com.google.common.collect.ImmutableList;
import dev.lichen.internal.tables.CsvTable;
import dev.lichen.internal.text.Numbers;
import java.util.Locale;
import java.util.stream.Stream;

/** A column that a file of results may have. */
enum Field {
  ALGORITHM(
      "algo",
      "alg",
      "method",
      "solver",
      "optimizer",
      "optimiser",
      "algorithm_name",
      "classifier_name",
      "classifier",
      "model",
      "算法"),
  PROBLEM(
      "function",
      "benchmark",
      "func",
      "fun",
      "fn",
      "func_id",
      "function_id",
      "problem_name",
      "function_name",
      "test_function",
      "dataset_name",
      "dataset",
      "函数",
      "测试函数"),
  BEST(
      "value",
      "fitness",
      "best_fitness",
      "best_value",
      "best_fit",
      "objective",
      "result",
      "indicator_value"),
  ERROR,
  DIMENSION("dimensions", "dim", "dims", "ndim", "n_dims", "n_var", "problem_size", "维数"),
  SHIFT,
  INSTANCE("iid"),
  RUN("trial", "repetition", "rep", "run_id", "execution_id"),
  EVALUATIONS("evals", "nfev"),
  BUDGET,
  FEASIBLE,
  VIOLATION,
  NAN_EVALUATIONS,
  USED_KNOWN_OPTIMUM,
  ENDING,
  FAILED_EVALUATIONS,
  OPTIMUM("fopt", "fmin", "f*"),
  MAXIMIZED("maximised", "maximize", "maximise", "direction", "sense", "minmax"),
  PLACEMENT,
  FAILED("crashed"),
  STATUS("state"),
  TARGET,
  FLOOR,
  SUCCESS_ERROR,
  DEFINITION;

  static final ImmutableList<Field> CASE_AND_ALGORITHM =
      ImmutableList.of(ALGORITHM, PROBLEM, DIMENSION, SHIFT, INSTANCE);

  private final ImmutableList<String> aliases;

  Field(String... aliases) {
    this.aliases = ImmutableList.copyOf(aliases);
  }

  /** Its own name, and then other usual ones. */
  Stream<String> names() {
    return Stream.concat(Stream.of(toString()), aliases.stream());
  }

  boolean isCalled(String name) {
    return names().map(CsvTable::key).anyMatch(CsvTable.key(name)::equals);
  }

  /** Reads a cell of a column that says yes or no. */
  boolean flag(String cell) {
    String word = cell.toLowerCase(Locale.ROOT);
    if (this == MAXIMIZED && word.matches("(max|min)(imi[sz](e|ation))?")) {
      return word.startsWith("max");
    }
    return word.equals("1") || (!word.equals("0") && Numbers.flag("it", cell));
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
