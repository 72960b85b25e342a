package dev.lichen.experiments.cli;

import com.google.common.collect.ImmutableMap;
import dev.lichen.experiments.analysis.Scale;
import dev.lichen.experiments.output.CsvFile;
import dev.lichen.experiments.output.OutputFolder;
import dev.lichen.experiments.output.Rounded;
import dev.lichen.experiments.output.TextTable;
import dev.lichen.experiments.results.AnalysisOptions;
import dev.lichen.experiments.runner.Series;
import dev.lichen.experiments.statistics.Summary;
import dev.lichen.internal.audit.RunCaveats;
import dev.lichen.internal.engine.Outcome;
import dev.lichen.internal.text.Numbers;
import dev.lichen.problem.Problem;
import dev.lichen.run.Result;
import dev.lichen.run.Trace;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.SortedMap;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.atomic.DoubleAccumulator;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The finished runs of {@code lichen solve}, in run order, and the ways to print them. */
final class Solutions {
  private static final int MOST_PRINTED_ROWS = 25;
  private static final int DIGITS = 10;
  private static final Trace NO_TRACE = new Trace(new long[0], new double[0]);

  private final Series series;
  private final Problem problem;
  private final SortedMap<Integer, Result> runs = new ConcurrentSkipListMap<>();

  private final DoubleAccumulator largestValue = new DoubleAccumulator(Math::max, 0);

  Solutions(Series series) {
    this.series = series;
    this.problem = series.problem().problem();
  }

  void add(int run, Result r) {
    if (r.trace().size() > 0) {
      largestValue.accumulate(Math.max(Math.abs(r.trace().value(0)), Math.abs(r.best())));
    }
    runs.put(
        run,
        new Outcome(
            r.best(),
            r.x(),
            r.violation(),
            r.evaluations(),
            r.nanEvaluations(),
            r.usedKnownOptimum(),
            NO_TRACE));
  }

  boolean isEmpty() {
    return runs.isEmpty();
  }

  boolean areTiny() {
    return RunCaveats.areTiny(largestValue.get());
  }

  void printCsv(PrintWriter out) {
    try (CsvFile csv = CsvFile.to(out)) {
      csv.row("run", "evaluations", "best", "feasible", "violation", "nan_evaluations", "x");
      runs.forEach(
          (run, r) ->
              csv.row(
                  run,
                  r.evaluations(),
                  r.best(),
                  r.isFeasible(),
                  r.violation(),
                  r.nanEvaluations(),
                  r.x()));
    }
  }

  void printJson(PrintWriter out) {
    Json.print(
        out,
        ImmutableMap.of(
            "algorithm", series.assembly().recipe().name(),
            "settings", series.assembly().recipe().settings(),
            "problem", series.problem().description().problem(),
            "dimension", problem.dimension(),
            "seed", series.identity().seed(),
            "runs",
                runs.entrySet().stream().map(run -> json(run.getKey(), run.getValue())).toList(),
            "bestRun", bestRun().getKey(),
            "tables", problem.explain(bestRun().getValue().x())));
  }

  void printTable(PrintWriter out) {
    out.println(series + ", seed " + series.identity().seed() + "\n");
    TextTable table =
        problem.isConstrained()
            ? new TextTable("run", "evaluations", "best", "feasible")
            : new TextTable("run", "evaluations", "best");
    runs.forEach(
        (run, r) ->
            table.row(
                Arrays.copyOf(
                    new Object[] {
                      run,
                      r.evaluations(),
                      Rounded.of(r.best(), DIGITS),
                      r.isFeasible() ? "yes" : "no, by " + Rounded.of(r.violation())
                    },
                    problem.isConstrained() ? 4 : 3)));
    out.println(table.toString().stripTrailing() + "\n");
    printSummary(out);
    Result best = bestRun().getValue();
    out.println(
        "Best: "
            + Numbers.exact(best.best())
            + (best.isFeasible() ? "" : " (infeasible)")
            + ", in run "
            + bestRun().getKey()
            + ", at");
    out.println(Numbers.exact(best.x()));
    problem.explain(best.x()).forEach((name, rows) -> printExplanation(out, name, rows));
    printWarnings(out, best);
  }

  /** Opens a folder for the tables, once it is sure that they would replace nobody else's. */
  OutputFolder folder(Path folder) {
    Map<String, List<List<String>>> tables = sampleTables();
    OutputFolder out =
        new OutputFolder(folder, ".solution-files")
            .recognising("solution.csv", "variable,value\nx1,");
    tables.forEach(
        (name, rows) ->
            rows.stream()
                .limit(1)
                .forEach(
                    header -> out.recognising(name + ".csv", String.join(",", header) + "\n")));
    String names =
        Stream.concat(Stream.of("solution"), tables.keySet().stream())
            .map(Pattern::quote)
            .collect(Collectors.joining("|", "(", ")\\.csv"));
    return out.requireRoomFor(Pattern.compile(names), 1);
  }

  private Map<String, List<List<String>>> sampleTables() {
    try {
      return problem.explain(
          IntStream.range(0, problem.dimension()).mapToDouble(problem.bounds()::lower).toArray());
    } catch (RuntimeException onlyForSolutions) {
      return Map.of();
    }
  }

  void writeTables(OutputFolder folder) {
    Result best = bestRun().getValue();
    CsvFile.write(
        folder.file("solution.csv"),
        csv -> {
          csv.row("variable", "value");
          double[] x = best.x();
          IntStream.range(0, x.length).forEach(d -> csv.row("x" + (d + 1), x[d]));
        });
    problem
        .explain(best.x())
        .forEach(
            (name, rows) ->
                CsvFile.write(
                    folder.file(name + ".csv"),
                    csv -> rows.forEach(row -> csv.row(row.toArray()))));
    folder.finish();
  }

  private static Map<String, Object> json(int run, Result r) {
    return ImmutableMap.of(
        "run",
        run,
        "evaluations",
        r.evaluations(),
        "best",
        r.best(),
        "feasible",
        r.isFeasible(),
        "violation",
        r.violation(),
        "nanEvaluations",
        r.nanEvaluations(),
        "x",
        Arrays.stream(r.x()).boxed().toList());
  }

  private Map.Entry<Integer, Result> bestRun() {
    Scale raw = new Scale(OptionalDouble.empty(), problem.isMaximized(), 0);
    return Collections.min(
        runs.entrySet(),
        Comparator.comparing(run -> raw.standing(run.getValue(), OptionalDouble.empty())));
  }

  private void printSummary(PrintWriter out) {
    double sign = problem.isMaximized() ? -1 : 1;
    double[] losses =
        runs.values().stream()
            .filter(Result::isFeasible)
            .mapToDouble(r -> sign * r.best())
            .toArray();
    if (losses.length > 1) {
      Summary summary = problem.isMaximized() ? Summary.of(losses).negated() : Summary.of(losses);
      out.println(
          "Of %s%s runs: median %s, mean %s, worst %s, std %s"
              .formatted(
                  losses.length,
                  losses.length < runs.size() ? " feasible" : "",
                  Rounded.of(summary.median(), DIGITS),
                  Rounded.of(summary.mean(), DIGITS),
                  Rounded.of(summary.worst(), DIGITS),
                  Rounded.of(summary.std())));
    }
  }

  private static void printExplanation(PrintWriter out, String name, List<List<String>> rows) {
    if (rows.size() > MOST_PRINTED_ROWS) {
      out.println(
          "\n"
              + name
              + ": "
              + Numbers.grouped(rows.size() - 1L)
              + " rows; --out DIR writes them, and --format json prints them.");
    } else if (!rows.isEmpty()) {
      TextTable table = new TextTable(rows.get(0).toArray(String[]::new));
      rows.stream().skip(1).forEach(row -> table.row(row.toArray()));
      out.println("\n" + name + ":\n" + table.toString().stripTrailing());
    }
  }

  private void printWarnings(PrintWriter out, Result best) {
    long nan = runs.values().stream().mapToLong(Result::nanEvaluations).sum();
    if (nan > 0) {
      out.println(
          "\nWarning: " + Numbers.grouped(nan) + " evaluations gave NaN, which ranks worst.");
    }
    if (best.usedKnownOptimum()) {
      out.println(
          "\nWarning: a part of this recipe reads the known optimum, which a black-box method cannot.");
    }
    if (best.isFeasible()
        && Scale.of(series.problem().description(), AnalysisOptions.DEFAULT_FLOOR)
            .beatsOptimum(best.best())) {
      out.println(
          "\nWarning: this is better than the stated optimum, "
              + Numbers.exact(problem.optimum().orElseThrow())
              + ".");
    }
  }
}
