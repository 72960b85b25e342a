package dev.lichen.internal.analysis.report;

import static dev.lichen.internal.analysis.report.Column.field;
import static dev.lichen.internal.analysis.report.Csv.known;

import dev.lichen.internal.analysis.Scale;
import dev.lichen.internal.analysis.output.ConstraintStates;
import dev.lichen.internal.analysis.results.Algorithm;
import dev.lichen.internal.analysis.results.AnalysisOptions;
import dev.lichen.internal.analysis.results.Case;
import dev.lichen.internal.analysis.results.Definitions;
import dev.lichen.internal.analysis.results.Results;
import dev.lichen.internal.analysis.results.RunRecord;
import dev.lichen.internal.core.variables.PointText;
import dev.lichen.run.Ending;
import dev.lichen.run.Result;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A row for each run, with all that {@code compare} needs to judge it as the study did. */
final class RunsCsv {
  private record Row(Algorithm algorithm, Case problem, String definition, RunRecord run) {
    Result result() {
      return run.result();
    }
  }

  private RunsCsv() {}

  static void write(Results results, Path file) {
    Csv.write(
        file,
        "algorithm problem dimension shift run evaluations best",
        Csv.withCase(Row::problem, columns(results.options())),
        rows -> {
          for (Algorithm algorithm : results.algorithms()) {
            for (Case problem : results.cases()) {
              String definition = Definitions.text(results.definition(problem));
              results.forEachRun(
                  algorithm,
                  problem,
                  run -> rows.accept(new Row(algorithm, problem, definition, run)));
            }
          }
        });
  }

  private static List<Column<Row>> columns(AnalysisOptions options) {
    return List.of(
        field("algorithm", row -> row.algorithm.name()),
        field("run", row -> row.run.run()),
        field("evaluations", row -> known(row.result().evaluations())),
        field("best", row -> row.result().best()),
        field("error", RunsCsv::error),
        field("feasible", row -> row.result().isFeasible()),
        field("violation", row -> row.result().violation()),
        field("nan_evaluations", row -> row.result().nanEvaluations()),
        field("used_known_optimum", row -> row.result().usedKnownOptimum()),
        field("budget", row -> known(row.run.budget())),
        field("optimum", row -> known(row.problem.optimum().orElse(Double.NaN))),
        field("maximized", row -> row.problem.maximized()),
        field("placement", row -> row.problem.placement().word()),
        field("x", row -> PointText.of(row.result().values())),
        field("failed", row -> row.run.failed()),
        field("target", row -> known(row.run.target().orElse(Double.NaN))),
        field("floor", row -> options.floor()),
        field("success_error", row -> options.success()),
        field("definition", Row::definition),
        field("ending", row -> ending(row.run)),
        field("failed_evaluations", row -> known(row.result().failedEvaluations())),
        field(
            "active_constraints",
            row -> ConstraintStates.numbers(row.result().constraints(), ConstraintStates.ACTIVE)),
        field(
            "missed_constraints",
            row -> ConstraintStates.numbers(row.result().constraints(), ConstraintStates.MISSED)));
  }

  private static @Nullable Double error(Row row) {
    return row.problem.optimum().isPresent() && row.result().isFeasible()
        ? Scale.of(row.problem, 0).error(row.result().best())
        : null;
  }

  /** Empty where the source does not say. */
  private static String ending(RunRecord run) {
    Ending ending = run.failed() ? Ending.FAILED : run.result().ending();
    return ending == Ending.BUDGET
            && (run.budget() == 0 || run.result().evaluations() != run.budget())
        ? ""
        : ending.toString();
  }
}
