package dev.lichen.experiments.report;

import static dev.lichen.experiments.report.CsvRow.known;

import dev.lichen.experiments.analysis.AcrossProblems;
import dev.lichen.experiments.analysis.Analysis;
import dev.lichen.experiments.analysis.Attainment;
import dev.lichen.experiments.analysis.Cell;
import dev.lichen.experiments.analysis.Comparison;
import dev.lichen.experiments.analysis.Pairwise;
import dev.lichen.experiments.analysis.Ranking;
import dev.lichen.experiments.output.CsvFile;
import dev.lichen.experiments.output.OutputFolder;
import dev.lichen.experiments.statistics.Estimate;
import dev.lichen.experiments.statistics.Friedman;
import dev.lichen.experiments.statistics.Summary;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The summaries, tests and ranks in full precision. */
final class StatisticsCsv {
  private final Analysis analysis;

  private final Labels labels;

  StatisticsCsv(Analysis analysis, Labels labels) {
    this.labels = labels;
    this.analysis = analysis;
  }

  void write(OutputFolder out) {
    CsvFile.write(out.file("summary.csv"), this::summary);
    CsvFile.write(out.file("pairwise.csv"), this::pairwise);
    CsvFile.write(out.file("ranks.csv"), this::ranks);
  }

  private void summary(CsvFile csv) {
    CsvRow.header(
            """
            algorithm problem dimension shift runs best median mean worst std instance feasible_runs
            median_error mean_error success_rate evaluations_to_target expected_evaluations""")
        .add(
            analysis.results().options().checkpoints().stream()
                .map(n -> "median_at_" + n)
                .toArray())
        .add("failed_runs")
        .writeTo(csv);
    analysis.cells().stream().forEach(cell -> summaryRow(cell).writeTo(csv));
  }

  private static CsvRow summaryRow(Cell cell) {
    int feasible = cell.feasibleValues().length;
    return new CsvRow()
        .add(cell.algorithm())
        .addCase(cell.problem())
        .add(cell.runs())
        .addFrom(
            cell.values(), List.of(Summary::best, Summary::median, Summary::mean, Summary::worst))
        .addFrom(cell.values().filter(values -> feasible > 1), List.of(Summary::std))
        .add(known(cell.problem().instance()), feasible)
        .addFrom(cell.errors(), List.of(Summary::median, Summary::mean))
        .addFrom(
            cell.attainment(),
            List.of(
                Attainment::successRate,
                attained -> known(attained.meanEvaluations()),
                attained -> known(attained.expectedEvaluations())))
        .add(cell.checkpointMedians().stream().map(median -> known(median)).toArray())
        .add(cell.failedRuns());
  }

  private void pairwise(CsvFile csv) {
    CsvRow.header(
            "problem dimension shift algorithm reference p p_holm a12 instance gain outcome basis failed_runs reference_failed_runs")
        .writeTo(csv);
    analysis.cells().stream()
        .flatMap(cell -> analysis.pairwise().of(cell).map(test -> pairwiseRow(cell, test)).stream())
        .forEach(row -> row.writeTo(csv));
  }

  private CsvRow pairwiseRow(Cell cell, Pairwise.Test test) {
    String outcome =
        switch (test.verdict()) {
          case HELPS -> "win";
          case NO_EVIDENCE -> "tie";
          case HURTS -> "loss";
        };
    Comparison comparison = test.comparison();
    return new CsvRow()
        .addCase(cell.problem())
        .add(cell.algorithm(), analysis.reference(), comparison.p(), test.pHolm(), comparison.a12())
        .add(known(cell.problem().instance()), known(comparison.gain()), outcome)
        .add(test.byValue() ? "value" : "test", cell.failedRuns())
        .add(
            analysis.cells().find(analysis.reference(), cell.problem()).orElseThrow().failedRuns());
  }

  private void ranks(CsvFile csv) {
    CsvRow.header(
            "algorithm mean_rank wins ties losses p_holm friedman_chi2 friedman_p critical_difference")
        .add(analysis.rankings().keySet().stream().map(p -> "mean_rank_" + p.word()).toArray())
        .add("p_signed_rank", "p_signed_rank_holm", "r_plus", "r_minus", "failed_runs")
        .writeTo(csv);
    Optional<Ranking> ranking = analysis.ranking();
    Map<String, Double> postHoc =
        ranking.map(r -> r.against(analysis.reference())).orElse(Map.of());
    Optional<Friedman> test = ranking.filter(Ranking::isTestable).map(Ranking::friedman);
    Double critical = test.map(t -> t.criticalDifference(Estimate.ALPHA)).orElse(null);
    for (String name : analysis.bestFirst()) {
      new CsvRow()
          .add(name, ranking.map(r -> r.meanRank(name)).orElse(null))
          .addFrom(
              analysis.pairwise().tally(name),
              List.of(Pairwise.Tally::wins, Pairwise.Tally::ties, Pairwise.Tally::losses))
          .add(postHoc.get(name))
          .addFrom(test, List.of(Friedman::chiSquared, Friedman::p))
          .add(critical)
          .add(analysis.rankings().values().stream().map(r -> r.meanRank(name)).toArray())
          .addFrom(
              Optional.ofNullable(analysis.acrossProblems().get(name)),
              List.of(
                  t -> t.test().p(),
                  AcrossProblems::pHolm,
                  t -> t.test().better(),
                  t -> t.test().worse()))
          .add(labels.failedRuns(name))
          .writeTo(csv);
    }
  }
}
