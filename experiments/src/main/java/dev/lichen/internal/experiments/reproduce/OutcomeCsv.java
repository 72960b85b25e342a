package dev.lichen.internal.experiments.reproduce;

import dev.lichen.internal.analysis.output.CsvFile;
import dev.lichen.internal.analysis.output.OutputFolder;
import dev.lichen.internal.analysis.results.Case;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Writes an outcome for programs to read. */
final class OutcomeCsv {
  private OutcomeCsv() {}

  static void write(Outcome outcome, OutputFolder out) {
    CsvFile.write(out.file("claims.csv"), csv -> claims(outcome, csv));
    if (!outcome.sheets().isEmpty()) {
      CsvFile.write(out.file("figures.csv"), csv -> figures(outcome, csv));
    }
    if (!outcome.paper().grids().isEmpty()) {
      CsvFile.write(out.file("medians.csv"), csv -> medians(outcome, csv));
    }
  }

  private static void claims(Outcome outcome, CsvFile csv) {
    csv.header("number claim check side verdict grounds rule");
    for (Outcome.Judged judged : outcome.claims()) {
      csv.row(
          judged.number(),
          judged.claim().text(),
          judged.check().label(),
          judged.side(),
          judged.finding().verdict(),
          judged.finding().grounds(),
          judged.check().rule().description());
    }
  }

  private static void figures(Outcome outcome, CsvFile csv) {
    csv.header(
        "table problem dimension published_algorithm algorithm statistic published runs ours"
            + " ours_median shifted shifted_median verdict note");
    // Several sheets may draw on one table.
    Map<Published, Map<String, Comparison>> rows = new LinkedHashMap<>();
    outcome.sheets().stream()
        .flatMap(compared -> compared.rows().stream())
        .forEach(
            row ->
                rows.computeIfAbsent(row.figure(), figure -> new LinkedHashMap<>())
                    .putIfAbsent(row.algorithm(), row));
    for (Map<String, Comparison> byAlgorithm : rows.values()) {
      byAlgorithm.values().stream()
          .filter(row -> !row.algorithm().isEmpty() || byAlgorithm.size() == 1)
          .forEach(row -> figure(row, csv));
    }
  }

  private static void figure(Comparison row, CsvFile csv) {
    Published figure = row.figure();
    csv.row(
        figure.table(),
        row.function(),
        row.problem().dimension(),
        figure.algorithm(),
        row.algorithm(),
        figure.statistic(),
        figure.printed().isEmpty() ? null : figure.value(),
        row.centred().runs(),
        row.statistic().of(row.centred()),
        median(row.statistic(), row.centred()),
        row.statistic().of(row.shifted()),
        median(row.statistic(), row.shifted()),
        row.agreement(Side.CENTRED),
        figure.note());
  }

  private static @Nullable Double median(Statistic statistic, Sample sample) {
    return statistic.isJudged() && sample.runs() > 0 ? sample.median() : null;
  }

  private static void medians(Outcome outcome, CsvFile csv) {
    csv.header("table column algorithm problem dimension shift runs median mean");
    for (Grid grid : outcome.paper().grids()) {
      for (Case problem : grid.rows(outcome.evidence())) {
        for (Grid.Column column : grid.columns()) {
          Sample sample = column.sample(outcome.evidence(), problem);
          if (sample.runs() > 0) {
            csv.row(
                grid.title(),
                column.title(),
                column.entrant().algorithm(),
                problem.problem(),
                problem.dimension(),
                problem.shift(),
                sample.runs(),
                sample.median(),
                sample.mean());
          }
        }
      }
    }
  }
}
