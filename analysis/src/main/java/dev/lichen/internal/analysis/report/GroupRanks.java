package dev.lichen.internal.analysis.report;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.Multimaps;
import dev.lichen.internal.analysis.Analysis;
import dev.lichen.internal.analysis.Ranking;
import dev.lichen.internal.analysis.output.Prose;
import dev.lichen.internal.analysis.results.Case;
import dev.lichen.internal.core.catalogue.ProblemGroup;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/** How the algorithms rank on each kind of function, by the suites' own groups. */
final class GroupRanks {
  private final Analysis analysis;
  private final Labels labels;
  private final Map<String, Ranking> rankings = new LinkedHashMap<>();

  GroupRanks(Analysis analysis, Labels labels) {
    this.analysis = analysis;
    this.labels = labels;
    Map<String, ProblemGroup> known = analysis.results().groups();
    List<Case> grouped =
        analysis.cells().cases().stream().filter(c -> known.containsKey(c.definition())).toList();
    Function<Case, ProblemGroup> groupOf = c -> requireNonNull(known.get(c.definition()));
    boolean oneSuite =
        grouped.stream().map(groupOf).map(ProblemGroup::suite).distinct().count() == 1;
    Function<ProblemGroup, String> kindOf =
        group -> group.title() + (oneSuite ? "" : " (" + group.suite() + ")");
    Map<String, List<Case>> groups =
        Multimaps.asMap(Multimaps.index(grouped, groupOf.andThen(kindOf)::apply));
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
    List<Column<Map.Entry<String, Ranking>>> columns = new ArrayList<>();
    columns.add(
        new Column<>(
            "kind",
            row -> Entry.words(row.getKey() + " (" + row.getValue().friedman().blocks() + ")")));
    for (String name : algorithms) {
      columns.add(
          new Column<>(labels.algorithm(name), row -> RankTables.meanRank(row.getValue(), name)));
    }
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
}
