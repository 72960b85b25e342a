package dev.lichen.experiments.report;

import static dev.lichen.experiments.output.Prose.onlyIf;

import dev.lichen.experiments.analysis.AcrossProblems;
import dev.lichen.experiments.analysis.Analysis;
import dev.lichen.experiments.analysis.Cell;
import dev.lichen.experiments.analysis.Cells;
import dev.lichen.experiments.analysis.Ranking;
import dev.lichen.experiments.output.Prose;
import dev.lichen.experiments.output.Rounded;
import dev.lichen.experiments.results.Case;
import dev.lichen.experiments.statistics.Estimate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;

/** The statistics across problems: their tables, and what is said of their method. */
final class RankTables {
  private final Analysis analysis;
  private final Labels labels;
  private final String reference;

  RankTables(Analysis analysis, Labels labels) {
    this.analysis = analysis;
    this.labels = labels;
    this.reference = labels.algorithm(analysis.reference());
  }

  Table ranks(List<String> algorithms) {
    List<Column<String>> columns = new ArrayList<>(List.of(names()));
    analysis.ranking().ifPresent(ranking -> columns.add(rankColumn("mean rank", ranking)));
    analysis.rankings().forEach((p, ranking) -> columns.add(rankColumn(labels.of(p), ranking)));
    Map<String, Double> postHoc =
        analysis.ranking().map(ranking -> ranking.against(analysis.reference())).orElse(Map.of());
    columns.add(
        new Column<>(
            "p",
            name -> Entry.probability(postHoc.getOrDefault(name, Double.NaN)),
            "The post-hoc p is against " + reference + ", after Holm."));
    columns.add(
        new Column<>(
            "signed-rank p",
            name -> signedRank(name, test -> Entry.probability(test.pHolm())),
            "The signed-rank p is against " + reference + ", after Holm."));
    columns.add(new Column<>("failed runs", name -> Entry.count(labels.failedRuns(name))));
    columns.add(tallies());
    return Table.of(
            "ranks",
            analysis.ranking().isPresent()
                ? "Mean rank (1 is best)."
                : "There are no ranks, since no problem has results of every algorithm.",
            algorithms,
            columns)
        .withNote(new Methods(analysis, labels).byValue(analysis.cells().stream().toList()));
  }

  Column<String> tallies() {
    return new Column<>(
        "win/tie/loss",
        name -> Entry.number(analysis.pairwise().tally(name).map(Object::toString).orElse("")),
        "Wins, ties and losses are each algorithm's own against "
            + reference
            + ", over all problems.");
  }

  Optional<Table> signedRanks(List<String> algorithms) {
    List<String> tested =
        algorithms.stream().filter(analysis.acrossProblems()::containsKey).toList();
    return tested.isEmpty()
        ? Optional.empty()
        : Optional.of(
            Table.of(
                "signed-rank",
                "Wilcoxon's signed-rank test on the mean results across the problems, against %s. R+ is the sum of the ranks on which the algorithm of that row is better. p is two-sided, and exact up to 100 problems."
                    .formatted(reference),
                tested,
                List.of(
                    names(),
                    signedRankColumn("R+", t -> Entry.number(Rounded.fixed(t.test().better(), 1))),
                    signedRankColumn("R-", t -> Entry.number(Rounded.fixed(t.test().worse(), 1))),
                    signedRankColumn("p", t -> Entry.probability(t.test().p())),
                    signedRankColumn(
                        "p (Holm)",
                        t -> Entry.probability(t.pHolm()).boldIf(t.pHolm() < Estimate.ALPHA)))));
  }

  /** Says what was ranked and tested across the problems; empty if nothing was. */
  String method() {
    Cells cells = analysis.cells();
    Ranking ranking = analysis.ranking().orElse(null);
    if (ranking == null || cells.algorithms().size() < 2) {
      return "";
    }
    List<Case> ranked =
        cells.cases().stream()
            .filter(c -> cells.on(c).size() == cells.algorithms().size())
            .toList();
    long byMeans = ranked.stream().filter(cells::isAnySummary).count();
    String basis =
        cells.on(ranked).stream().allMatch(Cell::isSummary)
            ? "the numbers given"
            : byMeans == ranked.size()
                ? "their means"
                : "their median runs"
                    + onlyIf(byMeans > 0, ", or by their means where a result is a single number");
    return Prose.sentences(
        "On each problem, the algorithms are ranked by " + basis + ".",
        onlyIf(
            ranking.joinsCases(),
            "Across the problems, the instances or shifts of a function count as one."),
        onlyIf(
            ranking.isTestable(),
            "The ranks get Friedman's test and Nemenyi's test of all pairs"
                + onlyIf(
                    cells.algorithms().contains(analysis.reference()),
                    ", and Holm-corrected tests against " + reference)
                + "."),
        onlyIf(
            !analysis.acrossProblems().isEmpty(),
            "Wilcoxon's signed-rank test takes the differences between the algorithms' mean results over the problems, with Holm's correction."));
  }

  static Column<String> rankColumn(String title, Ranking ranking) {
    Set<String> leaders = Set.copyOf(ranking.leaders());
    return new Column<>(
        title,
        name ->
            Entry.number(Rounded.fixed(ranking.meanRank(name), 2)).boldIf(leaders.contains(name)));
  }

  private Column<String> names() {
    return new Column<>("algorithm", name -> Entry.words(labels.algorithm(name)));
  }

  private Column<String> signedRankColumn(String title, Function<AcrossProblems, Entry> entry) {
    return new Column<>(title, name -> signedRank(name, entry));
  }

  private Entry signedRank(String name, Function<AcrossProblems, Entry> entry) {
    return Optional.ofNullable(analysis.acrossProblems().get(name)).map(entry).orElse(Entry.BLANK);
  }
}
