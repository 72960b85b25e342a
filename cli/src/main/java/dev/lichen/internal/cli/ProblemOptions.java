package dev.lichen.internal.cli;

import dev.lichen.error.InputException;
import dev.lichen.internal.core.catalogue.Catalogue;
import dev.lichen.internal.experiments.study.BuiltProblem;
import dev.lichen.internal.experiments.yaml.Node;
import dev.lichen.problem.ProblemRequest;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;
import picocli.CommandLine.Option;

/** The problem of a command that takes one. */
final class ProblemOptions {
  @Option(
      names = "--problem",
      paramLabel = "NAME",
      order = 10,
      description = "See `lichen list problems`.")
  @Nullable String name;

  @Option(
      names = "--formula",
      paramLabel = "TEXT",
      order = 11,
      description = "Your own objective, such as 'sum(i, 1, n, x[i]^2)'.")
  @Nullable String formula;

  @Option(
      names = "--command",
      paramLabel = "TEXT",
      order = 12,
      description = "A program that reads a point a line and answers a value a line.")
  @Nullable String command;

  @Option(
      names = "--dimension",
      paramLabel = "D",
      order = 13,
      description = "The number of variables.")
  @Nullable String dimension;

  @Option(
      names = "--lower",
      paramLabel = "L",
      order = 14,
      description = "The lower bound: a number, or one for each variable, with commas.")
  @Nullable String lower;

  @Option(
      names = "--upper",
      paramLabel = "U",
      order = 15,
      description = "The upper bound, likewise.")
  @Nullable String upper;

  @Option(
      names = "--variable",
      paramLabel = "NAME=VALUES",
      order = 15,
      description =
          "In place of those three: rate=1e-6..10:log, layers=1..8:1, width=0..5 or wood=oak,ash. Repeatable.")
  List<String> variables = new ArrayList<>();

  @Option(
      names = "--shift",
      paramLabel = "F",
      order = 16,
      description = "Move the optimum by up to this fraction of the box's width.")
  @Nullable String shift;

  @Option(names = "--instance", paramLabel = "I", order = 17, description = "The BBOB instance.")
  @Nullable String instance;

  @Option(
      names = "--cec-data",
      paramLabel = "DIR",
      order = 18,
      description = "The CEC data files; by default LICHEN_CEC_DATA.")
  @Nullable Path cecData;

  @Option(
      names = "--data",
      paramLabel = "FILE",
      order = 19,
      description = "The CSV file, ARFF file or workbook to cluster.")
  @Nullable String data;

  @Option(
      names = "--sheet",
      paramLabel = "NAME",
      order = 19,
      description = "The sheet, if the workbook has several.")
  @Nullable String sheet;

  @Option(
      names = "--clusters",
      paramLabel = "K",
      order = 20,
      description = "The number of clusters.")
  @Nullable String clusters;

  @Option(
      names = "--columns",
      paramLabel = "LIST",
      order = 21,
      description = "The columns to cluster on, by name or number.")
  @Nullable String columns;

  @Option(
      names = "--timeout",
      paramLabel = "SECONDS",
      order = 22,
      description = "How long the program may take over one answer.")
  @Nullable String timeout;

  @Option(
      names = "--constraint",
      paramLabel = "TEXT",
      order = 23,
      description = "Such as 'x1 + x2 <= 3' or 'x1 * x2 == 1'. Repeatable.")
  List<String> constraints = new ArrayList<>();

  @Option(
      names = "--equalities",
      paramLabel = "K",
      order = 23,
      description = "The last K numbers of the program's answer are equalities.")
  @Nullable String equalities;

  @Option(
      names = "--equality-tolerance",
      paramLabel = "T",
      order = 23,
      description = "How far from 0 an equality may be; by default 1e-4.")
  @Nullable String equalityTolerance;

  @Option(
      names = "--integers",
      paramLabel = "LIST",
      order = 24,
      description = "The whole-number variables, counted from 1, or all.")
  @Nullable String integers;

  @Option(
      names = "--start",
      paramLabel = "POINT",
      order = 25,
      description = "A point for the first population. Repeatable.")
  List<String> starts = new ArrayList<>();

  @Option(names = "--maximize", order = 26, description = "Search for the largest value.")
  boolean maximize;

  @Option(
      names = "--optimum",
      paramLabel = "V",
      order = 27,
      description = "The best possible value, if you know it.")
  @Nullable String optimum;

  @Option(
      names = "--option",
      paramLabel = "KEY=VALUE",
      order = 28,
      description = "An option of a plugin's problem. Repeatable.")
  List<String> others = new ArrayList<>();

  BuiltProblem build(Catalogue catalogue) {
    ProblemRequest request = request();
    catalogue
        .noticeOfProblem(request.name())
        .ifPresent(LoggerFactory.getLogger(ProblemOptions.class)::warn);
    return BuiltProblem.of(
        catalogue,
        cecData == null
            ? request
            : BuiltProblem.offer(catalogue, request, BuiltProblem.CEC_DATA, cecData),
        request.name());
  }

  ProblemRequest request() {
    String problem =
        name != null ? name : formula != null ? "formula" : command != null ? "command" : "";
    if (problem.isEmpty()) {
      throw new InputException(
          "which problem? Give --problem NAME, --formula TEXT or --command TEXT.");
    }
    Node given =
        new Options()
            .put("formula", formula)
            .put("command", command)
            .put("dimension", dimension)
            .put("lower", lower)
            .put("upper", upper)
            .put("variables", variables)
            .put("equalities", equalities)
            .put("equality-tolerance", equalityTolerance)
            .put("shift", shift)
            .put("instance", instance)
            .put("data", data)
            .put("sheet", sheet)
            .put("clusters", clusters)
            .put("columns", columns)
            .put("timeout", timeout)
            .put("constraints", constraints)
            .put("integers", integers)
            .put("start", starts)
            .put("maximize", maximize ? "true" : null)
            .put("optimum", optimum)
            .putPairs("--option", others)
            .node();
    Map<String, String> options = new TreeMap<>();
    given.entries().forEach((key, value) -> options.put(key, String.join("; ", value.texts())));
    return new ProblemRequest(problem, options);
  }
}
