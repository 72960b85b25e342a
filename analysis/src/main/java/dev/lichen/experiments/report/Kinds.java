package dev.lichen.experiments.report;

import com.google.common.collect.ImmutableSortedMap;
import dev.lichen.experiments.analysis.Analysis;
import dev.lichen.experiments.analysis.Ranking;
import dev.lichen.experiments.output.Prose;
import dev.lichen.experiments.results.Case;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;

/** How the algorithms rank on each kind of function, by the suites' own groups. */
final class Kinds {
  private static final Map<String, NavigableMap<Integer, String>> GROUPS =
      Map.of(
          "bbob",
          ImmutableSortedMap.of(
              1,
              "separable functions",
              6,
              "functions of low or moderate conditioning",
              10,
              "unimodal functions of high conditioning",
              15,
              "multimodal functions with global structure",
              20,
              "multimodal functions with weak structure"),
          "cec2017",
          ImmutableSortedMap.of(
              1,
              "unimodal functions",
              4,
              "simple multimodal functions",
              11,
              "hybrid functions",
              21,
              "composition functions"),
          "cec2022",
          ImmutableSortedMap.of(
              1,
              "unimodal functions",
              2,
              "basic functions",
              6,
              "hybrid functions",
              9,
              "composition functions"));

  private final Analysis analysis;
  private final Labels labels;
  private final Map<String, Ranking> rankings = new LinkedHashMap<>();

  Kinds(Analysis analysis, Labels labels) {
    this.analysis = analysis;
    this.labels = labels;
    boolean oneSuite =
        GROUPS.keySet().stream()
                .filter(
                    suite ->
                        analysis.cells().cases().stream()
                            .anyMatch(c -> c.numberIn(suite).isPresent()))
                .count()
            == 1;
    Map<String, List<Case>> groups = new LinkedHashMap<>();
    analysis
        .cells()
        .cases()
        .forEach(
            problem ->
                kindOf(problem, oneSuite)
                    .ifPresent(
                        kind -> groups.computeIfAbsent(kind, k -> new ArrayList<>()).add(problem)));
    if (groups.size() > 1 && analysis.cells().algorithms().size() > 1) {
      groups.forEach(
          (kind, cases) ->
              Ranking.of(analysis.cells(), cases)
                  .ifPresent(ranking -> rankings.put(kind, ranking)));
    }
  }

  /** Where the reference leads, and who does elsewhere. */
  Optional<Finding> finding() {
    String reference = analysis.reference();
    List<String> led = new ArrayList<>();
    Map<String, List<String>> kindsOfLeader = new LinkedHashMap<>();
    rankings.forEach(
        (kind, ranking) ->
            (ranking.leaders().contains(reference)
                    ? led
                    : kindsOfLeader.computeIfAbsent(
                        ranking.leaders().get(0), k -> new ArrayList<>()))
                .add(kind));
    StringBuilder text =
        new StringBuilder(
            led.isEmpty()
                ? " has the best mean rank on no kind of function."
                : " has or shares the best mean rank on " + String.join(", and on ", led) + ".");
    kindsOfLeader.forEach(
        (leader, kinds) ->
            text.append(
                " It is behind "
                    + labels.algorithm(leader)
                    + " on "
                    + String.join(", and on ", kinds)
                    + "."));
    return rankings.isEmpty()
        ? Optional.empty()
        : Optional.of(new Finding(labels.algorithm(reference), text.toString()));
  }

  Optional<Table> table(List<String> algorithms) {
    List<Column<Map.Entry<String, Ranking>>> columns =
        new ArrayList<>(
            List.of(
                new Column<>(
                    "kind",
                    row ->
                        Entry.words(
                            row.getKey() + " (" + row.getValue().friedman().blocks() + ")"))));
    algorithms.forEach(
        name ->
            columns.add(
                new Column<>(
                    labels.algorithm(name), row -> RankTables.meanRank(row.getValue(), name))));
    return rankings.isEmpty()
        ? Optional.empty()
        : Optional.of(
            Table.of(
                "ranks-by-kind",
                "Mean rank on each kind of function, with the number of its problems"
                    + Prose.onlyIf(
                        rankings.values().stream().anyMatch(Ranking::joinsCases),
                        ", of which the instances of a function count as one")
                    + ". These are not tested.",
                List.copyOf(rankings.entrySet()),
                columns));
  }

  private static Optional<String> kindOf(Case problem, boolean oneSuite) {
    return GROUPS.entrySet().stream()
        .flatMap(
            suite ->
                problem.numberIn(suite.getKey()).stream()
                    .mapToObj(suite.getValue()::floorEntry)
                    .filter(Objects::nonNull)
                    .map(group -> group.getValue() + (oneSuite ? "" : " (" + suite.getKey() + ")")))
        .findFirst();
  }
}
