package dev.lichen.internal.analysis.report;

import static dev.lichen.internal.analysis.output.Prose.onlyIf;
import static dev.lichen.internal.analysis.report.Column.field;

import dev.lichen.internal.analysis.AcrossProblems;
import dev.lichen.internal.analysis.Analysis;
import dev.lichen.internal.analysis.Cell;
import dev.lichen.internal.analysis.Cells;
import dev.lichen.internal.analysis.Pairwise;
import dev.lichen.internal.analysis.Ranking;
import dev.lichen.internal.analysis.output.OutputFolder;
import dev.lichen.internal.analysis.output.Prose;
import dev.lichen.internal.analysis.results.Case;
import dev.lichen.internal.analysis.statistics.Estimate;
import dev.lichen.internal.analysis.statistics.Friedman;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * The statistics across problems. Each is defined here once, and so reaches the terminal, the page,
 * the paper and ranks.csv.
 */
final class RankTables {
  private final Analysis analysis;
  private final Labels labels;
  private final String reference;

  /**
   * A statistic of each algorithm, by its name.
   *
   * @param method what the page and the paper say of it; empty if it was not computed
   */
  private record Statistic(String method, List<Column<String>> columns) {}

  RankTables(Analysis analysis, Labels labels) {
    this.analysis = analysis;
    this.labels = labels;
    this.reference = labels.algorithm(analysis.reference());
  }

  /** A new one goes last, so that the released fields of ranks.csv keep their places. */
  private List<Statistic> statistics() {
    return List.of(meanRanks(), friedman(), signedRank(), counts());
  }

  Table ranks(List<String> algorithms) {
    return Table.of(
            "ranks",
            analysis.ranking().isPresent()
                ? "Mean rank (1 is best)."
                : "There are no ranks, since no problem has results of every algorithm.",
            algorithms,
            columns())
        .withNote(Methods.byValue(analysis.pairwise().isAnyByValue()));
  }

  void writeCsv(OutputFolder out) {
    Csv.write(
        out.file("ranks.csv"),
        "algorithm mean_rank wins ties losses p_holm friedman_chi2 friedman_p critical_difference",
        columns(),
        analysis.bestFirst()::forEach);
  }

  /** Says what was ranked and tested across the problems; empty if nothing was. */
  String method() {
    return Prose.sentences(statistics().stream().map(Statistic::method).toList());
  }

  Column<String> tallies() {
    return new Column<Pairwise.Tally>("win/tie/loss", tally -> Entry.number(tally.toString()))
        .of(analysis.pairwise()::tally)
        .noting(
            "Wins, ties and losses are each algorithm's own against "
                + reference
                + ", over all problems.");
  }

  /** The signed-rank test in full, as papers have it. */
  Optional<Table> signedRanks(List<String> algorithms) {
    List<String> tested =
        algorithms.stream().filter(analysis.acrossProblems()::containsKey).toList();
    String caption =
        "Wilcoxon's signed-rank test on the mean results across the problems, against %s. R+ is the sum of the ranks on which the algorithm of that row is better. p is two-sided, and exact up to 100 problems.";
    List<Column<String>> columns =
        List.of(
            labels.names(name -> name),
            across(new Column<>("R+", t -> Entry.decimals(1).apply(t.test().better()))),
            across(new Column<>("R-", t -> Entry.decimals(1).apply(t.test().worse()))),
            across(new Column<>("p", t -> Entry.probability(t.test().p()))),
            across(
                new Column<>(
                    "p (Holm)",
                    t -> Entry.probability(t.pHolm()).boldIf(t.pHolm() < Estimate.ALPHA))));
    return tested.isEmpty()
        ? Optional.empty()
        : Optional.of(
            Table.of("signed-rank", caption.formatted(reference) + atTheTarget(), tested, columns));
  }

  static Entry meanRank(Ranking ranking, String name) {
    return Entry.decimals(2).apply(ranking.meanRank(name)).boldIf(ranking.leaders().contains(name));
  }

  private List<Column<String>> columns() {
    return Stream.concat(
            Stream.of(labels.<String>names(name -> name)),
            statistics().stream().flatMap(statistic -> statistic.columns.stream()))
        .toList();
  }

  private Statistic meanRanks() {
    List<Column<String>> columns =
        new ArrayList<>(List.of(meanRanks("mean_rank", "mean rank", analysis.ranking())));
    analysis
        .rankings()
        .forEach(
            (p, ranking) ->
                columns.add(
                    meanRanks("mean_rank_" + p.word(), labels.of(p), Optional.of(ranking))));
    return new Statistic(
        analysis
            .ranking()
            .filter(any -> analysis.cells().algorithms().size() > 1)
            .map(
                ranking ->
                    "On each problem, the algorithms are ranked by "
                        + basis()
                        + "."
                        + onlyIf(
                            ranking.joinsCases(),
                            " Across the problems, the instances or shifts of a function count as one."))
            .orElse(""),
        columns);
  }

  private static Column<String> meanRanks(String field, String title, Optional<Ranking> ranking) {
    return Column.<String>field(field, name -> ranking.map(r -> r.meanRank(name)).orElse(null))
        .shown(title, name -> ranking.map(r -> meanRank(r, name)).orElse(Entry.BLANK));
  }

  private String basis() {
    Cells cells = analysis.cells();
    List<Case> ranked =
        cells.cases().stream()
            .filter(c -> cells.on(c).size() == cells.algorithms().size())
            .toList();
    long byMeans = ranked.stream().filter(cells::isAnySummary).count();
    if (cells.on(ranked).stream().allMatch(Cell::isSummary)) {
      return "the numbers given";
    }
    return byMeans == ranked.size()
        ? "their means"
        : "their median runs"
            + onlyIf(byMeans > 0, ", or by their means where a result is a single number");
  }

  private Statistic friedman() {
    Optional<Friedman> test = analysis.ranking().filter(Ranking::isTestable).map(Ranking::friedman);
    Optional<Double> critical = test.map(t -> t.criticalDifference(Estimate.ALPHA));
    Map<String, Double> postHoc =
        analysis.ranking().map(ranking -> ranking.against(analysis.reference())).orElse(Map.of());
    return new Statistic(
        onlyIf(
            test.isPresent(),
            "The ranks get Friedman's test and Nemenyi's test of all pairs"
                + onlyIf(!postHoc.isEmpty(), ", and Holm-corrected tests against " + reference)
                + "."),
        List.of(
            Column.<String>number(
                    "p_holm",
                    "p",
                    name -> postHoc.getOrDefault(name, Double.NaN),
                    Entry::probability)
                .noting("The post-hoc p is against " + reference + ", after Holm."),
            field("friedman_chi2", name -> test.map(Friedman::chiSquared).orElse(null)),
            field("friedman_p", name -> test.map(Friedman::p).orElse(null)),
            field("critical_difference", name -> critical.orElse(null))));
  }

  private String atTheTarget() {
    return onlyIf(
        analysis.cells().stream().anyMatch(Cell::isTimed),
        " A run that reached the target counts as exactly at it; where all runs of both did, it takes their mean evaluations.");
  }

  private Statistic signedRank() {
    return new Statistic(
        onlyIf(
            !analysis.acrossProblems().isEmpty(),
            "Wilcoxon's signed-rank test takes the differences between the algorithms' mean results over the problems, with Holm's correction."
                + atTheTarget()),
        List.of(
            across(field("p_signed_rank", t -> t.test().p())),
            across(
                    Column.number(
                        "p_signed_rank_holm",
                        "signed-rank p",
                        AcrossProblems::pHolm,
                        Entry::probability))
                .noting("The signed-rank p is against " + reference + ", after Holm."),
            across(field("r_plus", t -> t.test().better())),
            across(field("r_minus", t -> t.test().worse()))));
  }

  private Column<String> across(Column<AcrossProblems> column) {
    return column.of(name -> Optional.ofNullable(analysis.acrossProblems().get(name)));
  }

  private Statistic counts() {
    Function<String, Optional<Pairwise.Tally>> tally = analysis.pairwise()::tally;
    return new Statistic(
        "",
        List.of(
            Column.<String>field("failed_runs", labels::failedRuns)
                .shown("failed runs", name -> Entry.count(labels.failedRuns(name))),
            tallies(),
            Column.field("wins", Pairwise.Tally::wins).of(tally),
            Column.field("ties", Pairwise.Tally::ties).of(tally),
            Column.field("losses", Pairwise.Tally::losses).of(tally)));
  }
}
