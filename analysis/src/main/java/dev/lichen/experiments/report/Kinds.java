package dev.lichen.experiments.report;

import com.google.common.collect.ImmutableSortedMap;
import dev.lichen.experiments.analysis.Analysis;
import dev.lichen.experiments.analysis.Ranking;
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
                  "separable",
                  6,
                  "low or moderate conditioning",
                  10,
                  "unimodal with high conditioning",
                  15,
                  "multimodal with global structure",
                  20,
                  "multimodal with weak structure"),
          "cec2017",
              ImmutableSortedMap.of(
                  1, "unimodal", 4, "simple multimodal", 11, "hybrid", 21, "composition"),
          "cec2022",
              ImmutableSortedMap.of(1, "unimodal", 2, "basic", 6, "hybrid", 9, "composition"));

  private final Analysis analysis;
  private final Labels labels;
  private final Map<String, Ranking> rankings = new LinkedHashMap<>();

  Kinds(Analysis analysis, Labels labels) {
    this.analysis = analysis;
    this.labels = labels;
    Map<String, List<Case>> groups = new LinkedHashMap<>();
    analysis
        .cells()
        .cases()
        .forEach(
            problem ->
                kindOf(problem)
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
                : " has or shares the best mean rank on " + String.join("; ", led) + ".");
    kindsOfLeader.forEach(
        (leader, kinds) ->
            text.append(
                " It is behind "
                    + labels.algorithm(leader)
                    + " on "
                    + String.join("; ", kinds)
                    + "."));
    return rankings.isEmpty()
        ? Optional.empty()
        : Optional.of(new Finding(labels.algorithm(reference), text.toString()));
  }

  Optional<Table> table(List<String> algorithms) {
    List<Table.Column<String>> columns =
        new ArrayList<>(
            List.of(new Table.Column<>("algorithm", name -> Entry.words(labels.algorithm(name)))));
    rankings.forEach(
        (kind, ranking) ->
            columns.add(
                ResultTables.rankColumn(kind + " (" + ranking.friedman().blocks() + ")", ranking)));
    return rankings.isEmpty()
        ? Optional.empty()
        : Optional.of(
            Table.of(
                "ranks-by-kind",
                "Mean rank on each kind of function, with the number of its problems. These are not tested.",
                algorithms,
                columns));
  }

  private static Optional<String> kindOf(Case problem) {
    return GROUPS.entrySet().stream()
        .flatMap(
            suite ->
                problem.numberIn(suite.getKey()).stream()
                    .mapToObj(suite.getValue()::floorEntry)
                    .filter(Objects::nonNull)
                    .map(group -> suite.getKey() + " " + group.getValue()))
        .findFirst();
  }
}
