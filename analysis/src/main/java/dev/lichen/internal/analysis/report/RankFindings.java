package dev.lichen.internal.analysis.report;

import dev.lichen.internal.analysis.Analysis;
import dev.lichen.internal.analysis.Pairwise;
import dev.lichen.internal.analysis.Ranking;
import dev.lichen.internal.analysis.output.Prose;
import dev.lichen.internal.analysis.output.Rounded;
import dev.lichen.internal.analysis.statistics.Estimate;
import dev.lichen.internal.analysis.statistics.Friedman;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** How the algorithms compare, in sentences. */
record RankFindings(Analysis analysis, Labels labels) {
  private static final int MOST_TALLIES = 3;

  List<Finding> all() {
    if (analysis.cells().algorithms().size() < 2) {
      return List.of(new Finding("Nothing is compared", ": that takes runs of two algorithms."));
    }
    List<Finding> findings = new ArrayList<>();
    boolean mine =
        isAboutTheReference() && analysis.cells().algorithms().contains(analysis.reference());
    if (mine) {
      analysis
          .ranking()
          .filter(ranking -> !ranking.leaders().contains(analysis.reference()))
          .map(this::place)
          .ifPresent(findings::add);
    }
    analysis.ranking().ifPresent(r -> findings.add(leaders(r, "overall", " " + friedman(r))));
    if (analysis.rankings().values().stream().map(Ranking::leaders).distinct().count() > 1) {
      analysis
          .rankings()
          .forEach((p, r) -> findings.add(leaders(r, "on " + labels.problems(p), "")));
    }
    if (mine) {
      new GroupRanks(analysis, labels).finding().ifPresent(findings::add);
    }
    analysis.bestFirst().stream()
        .flatMap(name -> analysis.pairwise().tally(name).map(tally -> tally(name, tally)).stream())
        .limit(analysis.effects().isPresent() ? 1 : MOST_TALLIES)
        .forEach(findings::add);
    return findings;
  }

  static String friedman(Ranking ranking) {
    String joined =
        ranking.joinsCases() ? " (the instances or shifts of a function count as one)" : "";
    if (!ranking.isTestable()) {
      return "Testing the ranks takes two problems and two algorithms" + joined + ".";
    }
    Friedman test = ranking.friedman();
    return "Friedman's test over %s finds %s (p = %s)."
        .formatted(
            Prose.count(test.blocks(), "problem") + joined,
            test.p() < Estimate.ALPHA
                ? "that the ranks differ"
                : "no evidence that the ranks differ",
            Entry.probability(test.p()).text());
  }

  private Finding place(Ranking ranking) {
    double own = ranking.meanRank(analysis.reference());
    List<String> ahead =
        ranking.bestFirst().stream().filter(name -> ranking.meanRank(name) < own).toList();
    return new Finding(
        withFailures(analysis.reference()),
        " is in position %s of %s, with a mean rank of %s, behind %s."
            .formatted(
                ahead.size() + 1,
                ranking.bestFirst().size(),
                Rounded.fixed(own, 2),
                Prose.list(labels.algorithms(ahead))));
  }

  private Finding leaders(Ranking ranking, String where, String more) {
    List<String> leaders = ranking.leaders();
    return new Finding(
        Prose.list(leaders.stream().map(this::withFailures).toList()),
        " %s the best mean rank %s, %s of %s.%s"
            .formatted(
                leaders.size() == 1 ? "has" : "share",
                where,
                Rounded.fixed(ranking.meanRank(leaders.get(0)), 2),
                analysis.cells().algorithms().size(),
                more));
  }

  /** An ablation is about its variants, and any other study about its reference. */
  private boolean isAboutTheReference() {
    return analysis
        .results()
        .ablation()
        .filter(a -> a.from().equals(analysis.reference()))
        .isEmpty();
  }

  private Finding tally(String name, Pairwise.Tally tally) {
    boolean turned = isAboutTheReference();
    String counts =
        " is better than %s on %s and worse on %s, with no evidence either way on %s"
            + (analysis.pairwise().isAnyByValue(name)
                ? "; single numbers are compared by value."
                : ".");
    String overall =
        Optional.ofNullable(analysis.acrossProblems().get(name))
            .map(
                test ->
                    " Across the problems, the signed-rank test gives p = "
                        + Entry.probability(test.pHolm()).text()
                        + ", after Holm.")
            .orElse("");
    return new Finding(
        withFailures(turned ? analysis.reference() : name),
        counts.formatted(
                withFailures(turned ? name : analysis.reference()),
                Prose.count(turned ? tally.losses() : tally.wins(), "problem"),
                turned ? tally.wins() : tally.losses(),
                tally.ties())
            + overall);
  }

  private String withFailures(String name) {
    return labels.algorithm(name)
        + (labels.failedRuns(name) == 0 ? "" : " (which " + labels.failures(name) + ")");
  }
}
