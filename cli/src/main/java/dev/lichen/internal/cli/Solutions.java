package dev.lichen.internal.cli;

import com.google.common.collect.ImmutableMap;
import dev.lichen.internal.analysis.Scale;
import dev.lichen.internal.analysis.output.ConstraintStates;
import dev.lichen.internal.analysis.output.CsvFile;
import dev.lichen.internal.analysis.output.Rounded;
import dev.lichen.internal.analysis.output.TextTable;
import dev.lichen.internal.analysis.results.AnalysisOptions;
import dev.lichen.internal.analysis.statistics.Summary;
import dev.lichen.internal.core.checks.RunCaveats;
import dev.lichen.internal.core.engine.RunResult;
import dev.lichen.internal.core.text.Numbers;
import dev.lichen.internal.core.variables.PointText;
import dev.lichen.internal.experiments.series.Series;
import dev.lichen.problem.Problem;
import dev.lichen.run.Ending;
import dev.lichen.run.Result;
import dev.lichen.run.Solution;
import dev.lichen.run.Trace;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.SortedMap;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.atomic.DoubleAccumulator;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.IntStream;

/** The runs of {@code lichen solve}, in run order, and the ways to print them. */
final class Solutions {
  private static final int MOST_PRINTED_ROWS = 25;
  private static final int DIGITS = 10;
  private static final Trace NO_TRACE = new Trace(new long[0], new double[0]);

  private static final String CSV_HEADER =
      "run evaluations best feasible violation nan_evaluations x ending failed_evaluations"
          + " reevaluated_mean reevaluated_std reevaluated_feasible active_constraints missed_constraints cached_evaluations";

  private final Series series;
  private final Problem problem;
  private final SortedMap<Integer, Result> runs = new ConcurrentSkipListMap<>();

  private final Map<Integer, Reevaluation> again = new ConcurrentSkipListMap<>();
  private final List<String> included;
  private final DoubleAccumulator largestValue = new DoubleAccumulator(Math::max, 0);

  Solutions(Series series, List<String> included) {
    this.included = included;
    this.series = series;
    this.problem = series.problem().problem();
  }

  void add(int run, Reevaluation values) {
    again.put(run, values);
  }

  void add(int run, Result r) {
    if (!r.ending().isFinished() && Double.isNaN(r.best())) {
      return;
    }
    if (r.trace().size() > 0) {
      largestValue.accumulate(Math.max(Math.abs(r.trace().value(0)), Math.abs(r.best())));
    }
    runs.put(
        run,
        RunResult.of(
            r,
            included.contains("trace") ? r.trace() : NO_TRACE,
            included.contains("population") ? r.population() : List.of(),
            problem.bounds()));
  }

  Result best() {
    return bestRun().getValue();
  }

  boolean isEmpty() {
    return runs.isEmpty();
  }

  boolean areFinished() {
    return runs.values().stream().allMatch(r -> r.ending().isFinished());
  }

  /** A hint, if no run found anything better than a starting point. */
  Optional<String> ifStillAtTheStart() {
    double[] best = best().x();
    if (problem.startingPoints().stream().noneMatch(start -> Arrays.equals(start, best))) {
      return Optional.empty();
    }
    String advice =
        " Most algorithms begin with steps as large as the box. lichen-3 improves a good start at once"
            + (series.assembly().recipe().settings().containsKey("cmaes.sigma")
                ? ", and --set cmaes.sigma=0.001 makes the first steps of CMA-ES small."
                : ".");
    return Optional.of(
        "no point was better than the start." + (series.defersPopulation() ? "" : advice));
  }

  boolean areTiny() {
    return RunCaveats.areTiny(largestValue.get());
  }

  void printCsv(PrintWriter out) {
    try (CsvFile csv = CsvFile.to(out)) {
      csv.header(CSV_HEADER);
      runs.forEach(
          (run, r) -> {
            Map<String, Object> fields = fields(run, r);
            fields.remove("finished");
            List<Object> row = new ArrayList<>(fields.values());
            row.add(ofAgain(run, Reevaluation::mean));
            row.add(ofAgain(run, Reevaluation::std));
            row.add(ofAgain(run, Reevaluation::feasibleShare));
            row.add(ConstraintStates.numbers(r.constraints(), ConstraintStates.ACTIVE));
            row.add(ConstraintStates.numbers(r.constraints(), ConstraintStates.MISSED));
            row.add(r.cachedEvaluations());
            csv.row(row.toArray());
          });
    }
  }

  void printJson(PrintWriter out) {
    Json.print(
        out,
        ImmutableMap.of(
            "algorithm",
            series.assembly().recipe().name(),
            "settings",
            series.assembly().recipe().settings(),
            "problem",
            series.problem().description().problem(),
            "dimension",
            problem.dimension(),
            "variables",
            List.copyOf(best().values().keySet()),
            "seed",
            series.identity().seed(),
            "runs",
            runs.entrySet().stream().map(run -> json(run.getKey(), run.getValue())).toList(),
            "bestRun",
            bestRun().getKey(),
            "tables",
            problem.explain(best().x())));
  }

  void printTable(PrintWriter out) {
    out.println(series + ", seed " + series.identity().seed() + "\n");
    Map<String, BiFunction<Integer, Result, Object>> columns = new LinkedHashMap<>();
    columns.put("run", (run, r) -> run);
    columns.put("evaluations", (run, r) -> r.evaluations());
    if (series.budget().cached()) {
      columns.put("from the cache", (run, r) -> r.cachedEvaluations());
    }
    columns.put("best", (run, r) -> Rounded.of(r.best(), DIGITS));
    if (problem.isConstrained()) {
      columns.put(
          "feasible", (run, r) -> r.isFeasible() ? "yes" : "no, by " + Rounded.of(r.violation()));
    }
    if (!again.isEmpty()) {
      columns.put(
          "mean again", (run, r) -> ofAgain(run, values -> Rounded.of(values.mean(), DIGITS)));
      columns.put("std", (run, r) -> ofAgain(run, values -> Rounded.of(values.std())));
      columns.put("of", (run, r) -> ofAgain(run, Reevaluation::count));
      if (problem.isConstrained()) {
        columns.put("feasible again", (run, r) -> ofAgain(run, Reevaluation::feasibleOfAll));
      }
    }
    if (runs.values().stream().anyMatch(r -> r.ending() != Ending.BUDGET)) {
      columns.put(
          "ending", (run, r) -> (r.ending().isFinished() ? "" : "unfinished: ") + r.ending());
    }
    TextTable table = new TextTable(columns.keySet().toArray(String[]::new));
    runs.forEach(
        (run, r) ->
            table.row(columns.values().stream().map(column -> column.apply(run, r)).toArray()));
    out.println(table.toString().stripTrailing() + "\n");
    printSummary(out);
    Result best = best();
    out.println(
        "Best: "
            + Numbers.exact(best.best())
            + (best.isFeasible() ? "" : " (infeasible)")
            + (best.ending().isFinished() ? "" : " (unfinished)")
            + ", in run "
            + bestRun().getKey()
            + ", at");
    out.println(PointText.of(best.values()));
    if (!problem.bounds().variables().isEmpty()) {
      TextTable variables = new TextTable("variable", "value");
      best.values().forEach((name, value) -> variables.row(name, PointText.word(value)));
      out.println("\n" + variables.toString().stripTrailing());
    }
    if (best.constraints().count() > 0) {
      out.println("\n" + ConstraintTable.text(best.constraints()));
    }
    problem.explain(best.x()).forEach((name, rows) -> printExplanation(out, name, rows));
    printWarnings(out, best);
  }

  private Object ofAgain(int run, Function<Reevaluation, Object> figure) {
    return Optional.ofNullable(again.get(run)).map(figure).orElse("");
  }

  /** What CSV and JSON both say of a run, in their order and under JSON's names. */
  private static Map<String, Object> fields(int run, Result r) {
    Map<String, Object> fields = new LinkedHashMap<>();
    fields.put("run", run);
    fields.put("evaluations", r.evaluations());
    fields.put("best", r.best());
    fields.put("feasible", r.isFeasible());
    fields.put("violation", r.violation());
    fields.put("nanEvaluations", r.nanEvaluations());
    fields.put("x", PointText.of(r.values()));
    fields.put("ending", r.ending());
    fields.put("finished", r.ending().isFinished());
    fields.put("failedEvaluations", r.failedEvaluations());
    return fields;
  }

  private Map<String, Object> json(int run, Result r) {
    Map<String, Object> json = fields(run, r);
    json.put("cachedEvaluations", r.cachedEvaluations());
    json.put("constraints", ConstraintTable.rows(r.constraints()));
    if (again.containsKey(run)) {
      json.put("reevaluated", again.get(run).figures());
    }
    if (included.contains("trace")) {
      json.put(
          "trace",
          IntStream.range(0, r.trace().size())
              .mapToObj(
                  i ->
                      ImmutableMap.of(
                          "evaluation", r.trace().evaluation(i), "best", r.trace().value(i)))
              .toList());
    }
    if (included.contains("population")) {
      json.put("population", r.population().stream().map(this::json).toList());
    }
    return json;
  }

  private Map<String, Object> json(Solution member) {
    return ImmutableMap.of(
        "value",
        member.value(),
        "violation",
        member.violation(),
        "x",
        PointText.of(problem.bounds().named(member.x())));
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
            .filter(r -> r.isFeasible() && r.ending().isFinished())
            .mapToDouble(r -> sign * r.best())
            .toArray();
    if (losses.length > 1) {
      Summary summary = problem.isMaximized() ? Summary.of(losses).negated() : Summary.of(losses);
      out.println(
          "Of %s%s runs: median %s, mean %s, worst %s, std %s"
              .formatted(
                  losses.length,
                  losses.length == runs.size()
                      ? ""
                      : areFinished() ? " feasible" : " finished, feasible",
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
    long failed = runs.values().stream().mapToLong(Result::failedEvaluations).sum();
    if (nan > 0) {
      out.println(
          "\nWarning: "
              + Numbers.grouped(nan)
              + " evaluations gave NaN, which ranks worst."
              + (failed == 0
                  ? ""
                  : " At " + Numbers.grouped(failed) + " of them the objective failed."));
    }
    Reevaluation repeats = again.get(bestRun().getKey());
    if (best.isFeasible() && repeats != null && repeats.feasible() < repeats.count()) {
      out.println(
          "\nWarning: the best point was feasible in " + repeats.feasibleOfAll() + " repeats.");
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
