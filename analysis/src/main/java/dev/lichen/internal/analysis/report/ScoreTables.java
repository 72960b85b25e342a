package dev.lichen.internal.analysis.report;

import dev.lichen.internal.analysis.Analysis;
import dev.lichen.internal.analysis.Cell;
import dev.lichen.internal.analysis.Cells;
import dev.lichen.internal.analysis.Scores;
import dev.lichen.internal.analysis.Usage;
import dev.lichen.internal.analysis.output.OutputFolder;
import dev.lichen.internal.analysis.output.Prose;
import dev.lichen.internal.analysis.output.Rounded;
import dev.lichen.internal.analysis.results.Competition;
import dev.lichen.run.Ending;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** The CEC competitions' scores, as tables and as scores.csv. */
final class ScoreTables {
  private record Row(Scores scores, String algorithm, double points) {}

  private ScoreTables() {}

  static List<Table> of(Analysis analysis, Labels labels) {
    return analysis.scores().stream()
        .map(scores -> table(scores, analysis.cells(), labels))
        .toList();
  }

  static void writeCsv(Analysis analysis, Labels labels, OutputFolder out) {
    if (!analysis.scores().isEmpty()) {
      Stream<Row> rows = analysis.scores().stream().flatMap(ScoreTables::rows);
      out.fileUnlessTaken("scores.csv")
          .ifPresent(file -> Csv.write(file, "", columns(labels), rows::forEach));
    }
  }

  private static Stream<Row> rows(Scores scores) {
    return scores.points().entrySet().stream().map(e -> new Row(scores, e.getKey(), e.getValue()));
  }

  private static List<Column<Row>> columns(Labels labels) {
    return List.of(
        Column.field("suite", row -> row.scores.competition()),
        labels.names(Row::algorithm),
        Column.field("score", Row::points).shown("score", ScoreTables::points),
        Column.field("problems", row -> row.scores.cases().size()));
  }

  private static Entry points(Row row) {
    return Entry.decimals(row.scores.competition() == Competition.CEC2022 ? 1 : 2)
        .apply(row.points)
        .boldIf(row.points == Collections.max(row.scores.points().values()));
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
            + Prose.onlyIf(
                all.stream()
                    .anyMatch(c -> c.budget() != competition.budget(c.problem().dimension())),
                " Not all budgets are the competition's.")
            + Prose.onlyIf(
                all.stream().anyMatch(ScoreTables::wasCutShort),
                " Some runs ended at a limit that the competition does not have.")
            + Prose.onlyIf(
                counts && !scores.timed(),
                " It is by final errors alone, unlike the official score: not every solved run says when it was solved, so they all tie.")
            + Prose.onlyIf(
                counts && all.stream().map(Cell::runs).distinct().count() > 1,
                " The numbers of runs differ, which favours whoever has more.");
    return Table.of(
        "score-" + competition,
        caption,
        rows(scores).sorted(Comparator.comparingDouble(Row::points).reversed()).toList(),
        columns(labels));
  }
}
