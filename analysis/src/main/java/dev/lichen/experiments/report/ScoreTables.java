package dev.lichen.experiments.report;

import dev.lichen.experiments.analysis.Analysis;
import dev.lichen.experiments.analysis.Cell;
import dev.lichen.experiments.analysis.Cells;
import dev.lichen.experiments.analysis.Scores;
import dev.lichen.experiments.analysis.Usage;
import dev.lichen.experiments.output.CsvFile;
import dev.lichen.experiments.output.OutputFolder;
import dev.lichen.experiments.output.Rounded;
import dev.lichen.experiments.results.Competition;
import dev.lichen.run.Ending;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;

/** The CEC competitions' scores, as tables and as scores.csv. */
final class ScoreTables {
  private ScoreTables() {}

  static List<Table> of(Analysis analysis, Labels labels) {
    return analysis.scores().stream()
        .map(scores -> table(scores, analysis.cells(), labels))
        .toList();
  }

  static void writeCsv(Analysis analysis, OutputFolder out) {
    if (!analysis.scores().isEmpty()) {
      out.fileUnlessTaken("scores.csv")
          .ifPresent(
              file ->
                  CsvFile.write(
                      file,
                      csv -> {
                        csv.row("suite", "algorithm", "score", "problems");
                        analysis
                            .scores()
                            .forEach(
                                scores ->
                                    scores
                                        .points()
                                        .forEach(
                                            (name, points) ->
                                                csv.row(
                                                    scores.competition().toString(),
                                                    name,
                                                    points,
                                                    scores.cases().size())));
                      }));
    }
  }

  private static boolean wasCutShort(Cell cell) {
    long solved =
        Arrays.stream(cell.feasibleValues())
            .filter(value -> cell.scale().isWithin(value, Competition.SOLVED))
            .count();
    Usage usage = cell.usage();
    return usage.endedEarly() > solved
        || usage.endedEarly(Ending.STALL) + usage.endedEarly(Ending.TIME) > 0;
  }

  private static Table table(Scores scores, Cells cells, Labels labels) {
    Competition competition = scores.competition();
    List<Cell> all = cells.on(scores.cases());
    boolean counts = competition == Competition.CEC2022;
    String caption =
        (counts
                ? "CEC 2022 score: the other algorithms' runs that an algorithm's runs beat, ties counting half."
                : "CEC 2017 score, out of 100: half for the sum of the mean errors, and half for the ranks by them.")
            + " Errors up to "
            + Rounded.of(Competition.SOLVED)
            + " count as 0."
            + " It is relative to these algorithms, on %s of the competition's %s problems."
                .formatted(scores.cases().size(), competition.problems())
            + (all.stream()
                    .allMatch(
                        cell -> cell.budget() == competition.budget(cell.problem().dimension()))
                ? ""
                : " Not all budgets are the competition's.")
            + (all.stream().anyMatch(ScoreTables::wasCutShort)
                ? " Some runs ended at a limit that the competition does not have."
                : "")
            + (counts && !scores.timed()
                ? " It is by final errors alone, unlike the official score: not every solved run says when it was solved, so they all tie."
                : "")
            + (counts && all.stream().map(Cell::runs).distinct().count() > 1
                ? " The numbers of runs differ, which favours whoever has more."
                : "");
    double best = Collections.max(scores.points().values());
    return Table.of(
        "score-" + competition,
        caption,
        scores.points().entrySet().stream()
            .sorted(Map.Entry.<String, Double>comparingByValue().reversed())
            .toList(),
        List.of(
            new Column<>("algorithm", row -> Entry.words(labels.algorithm(row.getKey()))),
            new Column<>(
                "score",
                row ->
                    Entry.number(Rounded.fixed(row.getValue(), counts ? 1 : 2))
                        .boldIf(row.getValue() == best))));
  }
}
