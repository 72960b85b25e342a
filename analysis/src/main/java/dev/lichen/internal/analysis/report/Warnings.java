package dev.lichen.internal.analysis.report;

import dev.lichen.internal.analysis.Analysis;
import dev.lichen.internal.analysis.Cell;
import dev.lichen.internal.analysis.Cells;
import dev.lichen.internal.analysis.Usage;
import dev.lichen.internal.analysis.output.Prose;
import dev.lichen.internal.analysis.results.Algorithm;
import dev.lichen.internal.analysis.results.Case;
import dev.lichen.internal.analysis.results.Placement;
import dev.lichen.internal.analysis.statistics.Jackknife;
import dev.lichen.internal.core.checks.RunCaveats;
import dev.lichen.internal.core.text.Numbers;
import dev.lichen.run.Ending;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** What a reviewer would object to, and what a reader must know to read the numbers rightly. */
final class Warnings {
  private static final int ENOUGH_RUNS = 10;

  private final Analysis analysis;
  private final Cells cells;
  private final Labels labels;
  private final List<String> warnings;

  private Warnings(Analysis analysis, Labels labels) {
    this.analysis = analysis;
    this.cells = analysis.cells();
    this.labels = labels;
    this.warnings = new ArrayList<>(analysis.results().provenance().notices());
  }

  static List<String> of(Analysis analysis, Labels labels) {
    Warnings all = new Warnings(analysis, labels);
    all.checkFailures();
    all.checkPlacements();
    all.checkBudgets();
    all.checkTargets();
    all.checkLimits();
    all.checkRuns();
    all.checkGaps();
    all.checkValues();
    return all.warnings;
  }

  private void checkFailures() {
    warnOn(
        on -> on.anyMatch(cell -> cell.failedRuns() > 0),
        cases ->
            "Runs failed on %s. %s Best, median, mean, worst and std cover the other runs."
                .formatted(cases, labels.failures()));
  }

  private void checkTargets() {
    warnOn(
        on -> on.flatMap(cell -> cell.targets().stream()).distinct().count() > 1,
        "Runs on %s did not all stop at the same target, so all that reach the easiest one tie."
            ::formatted);
  }

  private void checkLimits() {
    warnOn(
        on -> on.map(Cell::limits).distinct().count() > 1,
        "The algorithms' results on %s do not state the same limits."::formatted);
    for (Ending limit : List.of(Ending.STALL, Ending.TIME)) {
      warnOf(
          cell -> cell.usage().endedEarly(limit) > 0,
          "The "
              + limit
              + " limit ended runs of %s on %s, so their final values are not those of the whole budget.");
    }
    long failed = Usage.of(cells.stream().toList()).failedEvaluations();
    warnOf(
        cell -> cell.usage().failedEvaluations() > 0,
        "The objective failed in "
            + Prose.count(failed, "evaluation")
            + " by %s on %s. Each counts as NaN, and against the budget.");
  }

  private void checkPlacements() {
    List<Placement> placements = cells.placements();
    if (placements.contains(Placement.CENTRED) && !placements.contains(Placement.SHIFTED)) {
      warnings.add(
          (placements.size() == 1 ? "Only centred problems" : "Centred but no shifted problems")
              + " were run. An algorithm that is drawn to the centre of the box looks better on"
              + " them than it is; add a shift, such as 0.3.");
    }
  }

  private void checkBudgets() {
    List<Case> unequal = cells.cases().stream().filter(c -> budgets(c).size() > 1).toList();
    if (!unequal.isEmpty()) {
      List<Long> budgets = budgets(unequal.get(0));
      warnings.add(
          "Unequal budgets on %s (from %s to %s evaluations on the first): final values favour the larger one.%s"
              .formatted(
                  labels.list(unequal),
                  Numbers.grouped(budgets.get(0)),
                  Numbers.grouped(budgets.get(budgets.size() - 1)),
                  Prose.onlyIf(
                      cells.on(unequal).stream()
                          .anyMatch(c -> c.budget() > 0 && !c.usage().hasEveryBudget()),
                      " Where no budget is stated, the longest run stands for it.")));
    }
  }

  private List<Long> budgets(Case problem) {
    return cells.on(problem).stream()
        .map(Cell::budget)
        .filter(n -> n > 0)
        .distinct()
        .sorted()
        .toList();
  }

  private void checkRuns() {
    int needed = analysis.effects().map(e -> Jackknife.fewestRuns(e.family())).orElse(0);
    int fewest =
        cells.stream()
            .filter(cell -> !cell.isSummary())
            .mapToInt(Cell::runs)
            .min()
            .orElse(Integer.MAX_VALUE);
    if (analysis.pairwise().isAnyByValue()) {
      warnings.add(
          "Where a result is a single number, wins, ties and losses go by value: they are no test, and may be luck.");
    }
    if (fewest < Math.max(needed, ENOUGH_RUNS)) {
      warnings.add(
          "Too few runs (%s): real differences will be missed%s. Papers usually take 25 or more."
              .formatted(
                  new SetUp(cells, labels).runs(),
                  fewest < needed
                      ? ", and no ablation verdict on a single change is possible below " + needed
                      : ""));
    }
  }

  private void checkGaps() {
    Set<String> present = Set.copyOf(cells.algorithms());
    List<String> absent =
        analysis.results().algorithms().stream()
            .map(Algorithm::name)
            .filter(name -> !present.contains(name))
            .toList();
    if (!absent.isEmpty()) {
      warnings.add("There are no runs of " + Prose.list(labels.algorithms(absent)) + ".");
    }
    List<Case> incomplete =
        analysis.results().cases().stream()
            .filter(c -> cells.on(c).size() < present.size())
            .toList();
    if (!incomplete.isEmpty()) {
      warnings.add(
          "The ranks leave out "
              + labels.list(incomplete)
              + ", where not every algorithm has runs.");
    }
  }

  private void checkValues() {
    warnOn(
        on -> RunCaveats.areTiny(on.mapToDouble(Cell::largestValue).max().orElseThrow()),
        RunCaveats::ofTinyValues);
    warnOf(
        Cell::usedKnownOptimum,
        "The problem's known optimum is used by %s (on %s), which no black-box method could do.");
    Predicate<Cell> beatsOptimum =
        cell -> Arrays.stream(cell.feasibleValues()).anyMatch(cell.scale()::beatsOptimum);
    warnOf(
        beatsOptimum.and(cell -> cell.equalityTolerance().isEmpty()),
        "Negative errors: %s beat the stated optimum on %s. Either that optimum or the values are"
            + " wrong; they are shown and compared as they are.");
    warnOf(
        beatsOptimum.and(cell -> cell.equalityTolerance().isPresent()),
        "Negative errors: %s beat the stated optimum on %s. The tolerance of the equalities can"
            + " cause that; the values are shown and compared as they are.");
    warnOf(
        cell -> !cell.isAllFeasible(),
        "Some runs of %s on %s found no feasible point. They rank below all feasible runs, and"
            + " best, median, mean, worst and std cover the feasible runs only.");
    warnOf(
        cell ->
            cell.nanEvaluations() > cell.usage().failedEvaluations()
                || Arrays.stream(cell.feasibleValues()).anyMatch(Double::isNaN),
        "Some evaluations by %s on %s gave NaN, which ranks worst.");
  }

  /** Adds a warning, made from their names, about the cases whose cells pass a test. */
  private void warnOn(Predicate<Stream<Cell>> concerned, UnaryOperator<String> warning) {
    List<Case> found =
        cells.cases().stream().filter(c -> concerned.test(cells.on(c).stream())).toList();
    if (!found.isEmpty()) {
      warnings.add(warning.apply(labels.list(found)));
    }
  }

  /** Adds a warning whose two blanks are the algorithms and the cases that it concerns. */
  private void warnOf(Predicate<Cell> concerned, String warning) {
    List<Cell> found = cells.stream().filter(concerned).toList();
    if (!found.isEmpty()) {
      warnings.add(warning.formatted(labels.algorithmsOf(found), labels.problemsOf(found)));
    }
  }
}
