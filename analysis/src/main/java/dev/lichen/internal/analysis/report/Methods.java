package dev.lichen.internal.analysis.report;

import static dev.lichen.internal.analysis.output.Prose.onlyIf;
import static dev.lichen.internal.analysis.output.Prose.sentences;

import dev.lichen.internal.analysis.Analysis;
import dev.lichen.internal.analysis.Cell;
import dev.lichen.internal.analysis.Cells;
import dev.lichen.internal.analysis.Pairwise;
import dev.lichen.internal.analysis.Ranking;
import dev.lichen.internal.analysis.Ties;
import dev.lichen.internal.analysis.output.Prose;
import dev.lichen.internal.analysis.output.Rounded;
import dev.lichen.internal.analysis.results.Case;
import dev.lichen.internal.analysis.results.Placement;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/** Says how the runs were judged. A rule or a test is named only if this analysis used it. */
final class Methods {
  private final Analysis analysis;
  private final Cells cells;
  private final Labels labels;
  private final RankTables ranks;
  private final double floor;

  Methods(Analysis analysis, Labels labels, RankTables ranks) {
    this.ranks = ranks;
    this.analysis = analysis;
    this.cells = analysis.cells();
    this.labels = labels;
    this.floor = analysis.results().options().floor();
  }

  /** The account of the method, for the page and the paper. */
  List<String> paragraphs() {
    return Stream.of(onlyIf(!cells.cases().isEmpty(), judging()), tests(), ablation())
        .filter(paragraph -> !paragraph.isEmpty())
        .toList();
  }

  /** Says "error", "value", or which is where. */
  String quantity(List<Case> cases) {
    List<Case> unknown = cases.stream().filter(problem -> problem.optimum().isEmpty()).toList();
    List<Case> maximised = unknown.stream().filter(Case::maximized).toList();
    String higher =
        "higher is better"
            + onlyIf(maximised.size() < unknown.size(), " on " + labels.list(maximised));
    if (unknown.size() == cases.size()) {
      return "value" + onlyIf(!maximised.isEmpty(), " (" + higher + ")");
    }
    return "error"
        + onlyIf(
            !unknown.isEmpty(),
            " (value on "
                + labels.list(unknown)
                + onlyIf(!maximised.isEmpty(), ", where " + higher)
                + ")");
  }

  /** Where the order of the runs on these cases is not that of their numbers. */
  String order(List<Case> cases) {
    List<Cell> on = cells.on(cases);
    List<Case> timed = on.stream().filter(Cell::isTimed).map(Cell::problem).distinct().toList();
    List<Case> untimed =
        on.stream()
            .filter(c -> c.hasTarget() && !c.isTimed())
            .map(Cell::problem)
            .distinct()
            .toList();
    boolean beaten =
        on.stream()
            .anyMatch(c -> Arrays.stream(c.feasibleValues()).anyMatch(c.scale()::beatsOptimum));
    String ties =
        "Errors below "
            + Rounded.of(floor)
            + " tie"
            + onlyIf(beaten, ", apart from those clearly below 0");
    String first =
        "that reach the target"
            + where(timed, cases)
            + " come first, ordered by their evaluations.";
    return sentences(
        hasFloor(cases)
            ? ties + (timed.isEmpty() ? "." : ", but runs " + first)
            : onlyIf(!timed.isEmpty(), "Runs " + first),
        onlyIf(
            !untimed.isEmpty(),
            "All runs that reach the easiest target" + where(untimed, cases) + " tie."));
  }

  /** What a reader of a table of the results on these cases must know. */
  String notes(List<Case> cases) {
    List<Cell> on = cells.on(cases);
    return sentences(
        order(cases),
        onlyIf(
            on.stream().anyMatch(Cell::isSummary),
            "A result that is a single number is the one that was given, rounded."),
        byValue(
            on.stream()
                .flatMap(cell -> analysis.pairwise().of(cell).stream())
                .anyMatch(Pairwise.Test::byValue)));
  }

  /** Explains the star of a figure that leaves out some runs, if one of these entries has it. */
  String star(List<Case> cases, Stream<Entry> entries) {
    List<Cell> on = cells.on(cases);
    List<String> left = new ArrayList<>();
    if (on.stream().anyMatch(cell -> cell.failedRuns() > 0)) {
      left.add("failed");
    }
    if (!on.stream().allMatch(Cell::isAllFeasible)) {
      left.add("infeasible");
    }
    return onlyIf(
        entries.anyMatch(entry -> entry.numeric() && entry.text().contains("*")),
        "* Without the "
            + Prose.list(left)
            + " runs, which count as the worst when the algorithms are compared.");
  }

  static String star(Cell cell) {
    return onlyIf(cell.failedRuns() > 0 || !cell.isAllFeasible(), "*");
  }

  /** What the marks in a table of results are about. */
  String legend() {
    return "Each algorithm is marked against " + labels.algorithm(analysis.reference());
  }

  static String byValue(boolean any) {
    return onlyIf(any, "A single number is compared with the other's mean by value, with no test.");
  }

  /** Says "errors" or "errors, floored at 1e-8". */
  String flooredErrors() {
    return "errors" + onlyIf(floor > 0, ", floored at " + Rounded.of(floor));
  }

  private boolean hasFloor(List<Case> cases) {
    return floor > 0 && cases.stream().anyMatch(problem -> problem.optimum().isPresent());
  }

  private String where(List<Case> some, List<Case> all) {
    return onlyIf(some.size() < all.size(), " on " + labels.list(some));
  }

  private String judging() {
    List<Case> cases = cells.cases();
    long known = cases.stream().filter(problem -> problem.optimum().isPresent()).count();
    return sentences(
        onlyIf(
            known > 0,
            "The error is the distance from a run's best value to the problem's optimum."),
        onlyIf(known > 0 && floor == 0, "Errors are compared with no floor."),
        order(cases),
        onlyIf(hasFloor(cases), "Tables show the errors as they are."),
        onlyIf(
            known < cases.size(),
            (known == 0 ? "No optimum is known, so" : "Where the optimum is unknown,")
                + " values are compared, with no floor."),
        "Values tie if they differ by at most %s of their size%s."
            .formatted(Rounded.of(Ties.TOLERANCE), onlyIf(known > 0, ", or of the optimum's")),
        onlyIf(
            !cells.stream().allMatch(Cell::isAllFeasible),
            "An infeasible run ranks below every feasible one."),
        onlyIf(
            cells.stream().anyMatch(cell -> cell.failedRuns() > 0),
            "A run that failed ranks last."),
        onlyIf(
            !cells.placements().equals(List.of(Placement.UNKNOWN)),
            "A problem is centred if its optimum lies near the origin or the centre of the box, and shifted if it lies elsewhere."));
  }

  private String tests() {
    boolean tested = analysis.pairwise().isAnyTested();
    return sentences(
        onlyIf(
            tested,
            "%s, each algorithm is compared with %s by the two-sided Mann-Whitney test, with Holm's correction within the problem."
                .formatted(
                    analysis.pairwise().isAnyByValue()
                        ? "Where both have runs on a problem"
                        : "On each problem",
                    labels.algorithm(analysis.reference()))),
        byValue(analysis.pairwise().isAnyByValue()),
        ranks.method(),
        onlyIf(
            tested || analysis.ranking().filter(Ranking::isTestable).isPresent(),
            "The level is 5% throughout. A finding of no evidence does not show that there is no difference."));
  }

  private String ablation() {
    return onlyIf(
        analysis.effects().isPresent(),
        """
        A change's effect is Vargha and Delaney's A12 between variants that differ only in that \
        change, averaged over such pairs and over problems. Runs with the same number share their \
        seed, so the t interval comes from a jackknife over run numbers. It has Bonferroni's \
        correction, and is widened where few runs could agree by chance. It speaks for these \
        problems, not for others like them.""");
  }
}
