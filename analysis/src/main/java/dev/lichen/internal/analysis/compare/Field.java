package dev.lichen.internal.analysis.compare;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableSet;
import dev.lichen.internal.core.text.Numbers;
import dev.lichen.internal.tables.CsvTable;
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
  OPTIMUM("fopt", "fmin", "f*", "f(x*)"),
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
  private final ImmutableSet<String> keys;

  Field(String... aliases) {
    this.aliases = ImmutableList.copyOf(aliases);
    this.keys = names().map(CsvTable::key).collect(ImmutableSet.toImmutableSet());
  }

  /** Its own name, and then other usual ones. */
  Stream<String> names() {
    return Stream.concat(Stream.of(toString()), aliases.stream());
  }

  /** Whether a name is one of its own, or is built from one, as "Func No." and "error_val" are. */
  boolean isCalled(String name) {
    String key = CsvTable.key(name).replaceAll("[.:]", "");
    return keys.contains(key)
        || switch (this) {
          case ALGORITHM -> key.matches("(algorithm|algo?|method|solver|optimi[sz]er)(s|name|id)");
          case PROBLEM ->
              key.matches(
                  "(test|benchmark)?(problem|prob|function|func?|fn|benchmark)(s|name|id|idx|index|no|num|number|#)?"
                      + "|f(id|no|num)");
          case RUN ->
              key.matches(
                  "(run|trial|repetition|repeat|replicate|rep)(id|idx|index|no|num|number|#)?");
          case INSTANCE -> key.matches("instance(id|no|num|number)");
          case DIMENSION ->
              key.matches("(n|num|problem)(dim|dimension|var|variable)s?|dimensionality");
          case BEST ->
              key.matches(
                  "(best|final|bestsofar)?(fitness|objective|obj)(val|value)?|(best|final)(val|value|f|y|cost)|f(val|best)");
          case ERROR -> key.matches("(best|final|function|abs)?(error|err)(val|value)?");
          default -> false;
        };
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
