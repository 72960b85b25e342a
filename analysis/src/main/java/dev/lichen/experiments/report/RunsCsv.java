package dev.lichen.experiments.report;

import static dev.lichen.experiments.report.CsvRow.known;

import dev.lichen.experiments.analysis.Scale;
import dev.lichen.experiments.output.CsvFile;
import dev.lichen.experiments.results.Algorithm;
import dev.lichen.experiments.results.AnalysisOptions;
import dev.lichen.experiments.results.Case;
import dev.lichen.experiments.results.Definitions;
import dev.lichen.experiments.results.Results;
import dev.lichen.experiments.results.RunRecord;
import dev.lichen.run.Ending;
import dev.lichen.run.Result;
import java.nio.file.Path;

/** A row for each run, with all that {@code compare} needs to judge it as the study did. */
final class RunsCsv {
  private static final String HEADER =
      """
      algorithm problem dimension shift run evaluations best instance error feasible violation
      nan_evaluations used_known_optimum budget optimum maximized placement x
      failed target floor success_error definition ending failed_evaluations""";

  private RunsCsv() {}

  static void write(Results results, Path file) {
    CsvFile.write(
        file,
        csv -> {
          CsvRow.header(HEADER).writeTo(csv);
          for (Algorithm algorithm : results.algorithms()) {
            for (Case problem : results.cases()) {
              String definition = Definitions.text(results.definition(problem));
              AnalysisOptions options = results.options();
              results.forEachRun(
                  algorithm,
                  problem,
                  run ->
                      row(algorithm, problem, run)
                          .add(options.floor(), options.success(), definition)
                          .add(ending(run), known(run.result().failedEvaluations()))
                          .writeTo(csv));
            }
          }
        });
  }

  private static CsvRow row(Algorithm algorithm, Case problem, RunRecord run) {
    Result result = run.result();
    boolean hasError = problem.optimum().isPresent() && result.isFeasible();
    return new CsvRow()
        .add(algorithm.name())
        .addCase(problem)
        .add(run.run(), known(result.evaluations()), result.best(), known(problem.instance()))
        .add(hasError ? Scale.of(problem, 0).error(result.best()) : "")
        .add(result.isFeasible(), result.violation(), result.nanEvaluations())
        .add(
            result.usedKnownOptimum(),
            known(run.budget()),
            known(problem.optimum().orElse(Double.NaN)))
        .add(problem.maximized(), problem.placement().word(), result.x())
        .add(run.failed(), known(run.target().orElse(Double.NaN)));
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
