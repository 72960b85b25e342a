package dev.lichen.internal.analysis.report;

import com.google.common.base.Splitter;
import dev.lichen.internal.analysis.Cell;
import dev.lichen.internal.analysis.Cells;
import dev.lichen.internal.analysis.output.Prose;
import dev.lichen.internal.analysis.results.Ablation;
import dev.lichen.internal.analysis.results.Case;
import dev.lichen.internal.analysis.results.Placement;
import dev.lichen.internal.core.text.Numbers;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The words for cases and placements: as short as tells them apart. */
final class Labels {
  private final Cells cells;

  private final Map<String, String> labelOfVariant = new HashMap<>();
  private final Map<String, Long> failedRuns;
  private final Set<String> withSeveralDimensions;
  private final Set<String> withSeveralInstances;

  Labels(Cells cells, Optional<Ablation> ablation) {
    for (Ablation.Variant variant : ablation.map(Ablation::variants).orElse(List.of())) {
      labelOfVariant.put(variant.algorithm(), label(ablation.orElseThrow(), variant));
    }
    this.cells = cells;
    failedRuns =
        cells.stream()
            .filter(cell -> cell.failedRuns() > 0)
            .collect(
                Collectors.groupingBy(Cell::algorithm, Collectors.summingLong(Cell::failedRuns)));
    withSeveralDimensions = problemsThatVaryIn(Case::dimension);
    withSeveralInstances = problemsThatVaryIn(Case::instance);
  }

  /** Gives these algorithms other names. */
  void rename(Map<String, String> names) {
    labelOfVariant.putAll(names);
  }

  /** Says "centred", "shifted" or "other"; or "all" if there is nothing to be other than. */
  String of(Placement placement) {
    return cells.placements().equals(List.of(Placement.UNKNOWN)) ? "all" : placement.word();
  }

  /**
   * Names an algorithm for people. A variant's own name has only the keys that changed, and this
   * has their values.
   */
  String algorithm(String name) {
    return labelOfVariant.getOrDefault(name, name);
  }

  /** The column of names: as the study has them in CSV, and as labels in a table. */
  <T> Column<T> names(Function<T, String> name) {
    return Column.<T>field("algorithm", name::apply)
        .shown("algorithm", row -> Entry.words(algorithm(name.apply(row))));
  }

  String algorithmsOf(List<Cell> some) {
    return Prose.list(some.stream().map(Cell::algorithm).distinct().map(this::algorithm).toList());
  }

  String problemsOf(List<Cell> some) {
    return list(some.stream().map(Cell::problem).distinct().toList());
  }

  List<String> algorithms(List<String> names) {
    return names.stream().map(this::algorithm).toList();
  }

  private static String label(Ablation design, Ablation.Variant variant) {
    String name = variant.algorithm();
    if (name.equals(design.from())
        || name.equals(design.to())
        || design.design() == Ablation.Design.SWEEP) {
      return name;
    }
    String start = design.design() == Ablation.Design.LEAVE_ONE_OUT ? design.to() : design.from();
    StringBuilder label =
        new StringBuilder(name.substring(0, name.startsWith(start) ? start.length() : 0));
    // The rest is keys and phases, each after a plus or "without".
    for (String piece :
        Splitter.onPattern("(?=\\+| without )").split(name.substring(label.length()))) {
      String key = piece.replaceFirst("\\+| without ", "");
      label
          .append(piece)
          .append(
              design.changes().stream()
                  .filter(change -> change.startsWith(key + "="))
                  .findFirst()
                  .orElse(key)
                  .substring(key.length()));
    }
    return label.toString();
  }

  /** Says "centred problems" or the like. */
  String problems(Placement placement) {
    return (of(placement).equals("all") ? "these" : placement.word()) + " problems";
  }

  /** Names a case, leaving out a dimension that its problem always has. */
  String of(Case problem) {
    String dimension = withSeveralDimensions.contains(problem.problem()) ? dimension(problem) : "";
    return name(problem) + bracketed(dimension, shift(problem));
  }

  /** Names a case with its dimension. */
  String inFull(Case problem) {
    return name(problem) + bracketed(dimension(problem), shift(problem));
  }

  /** Names a case apart from its dimension and shift. */
  String name(Case problem) {
    boolean numbered = withSeveralInstances.contains(problem.problem());
    return problem.problem() + (numbered ? " i" + problem.instance() : "");
  }

  /** Names a case's dimension and shift; empty if it has neither. */
  static String setting(Case problem) {
    return joined(dimension(problem), shift(problem));
  }

  String list(List<Case> cases) {
    return Prose.list(cases.stream().map(this::of).toList());
  }

  /** Says "failed in 22 of 30 runs" of an algorithm; empty if none of its runs failed. */
  String failures(String algorithm) {
    List<Cell> own = cells.stream().filter(cell -> cell.algorithm().equals(algorithm)).toList();
    long failed = failedRuns(algorithm);
    return failed == 0
        ? ""
        : "failed in "
            + Numbers.grouped(failed)
            + " of "
            + Prose.count(own.stream().mapToLong(Cell::runs).sum(), "run");
  }

  long failedRuns(String algorithm) {
    return failedRuns.getOrDefault(algorithm, 0L);
  }

  /** A sentence on everyone who failed; empty if nobody did. */
  String failures() {
    String who =
        cells.algorithms().stream()
            .filter(failedRuns::containsKey)
            .map(name -> algorithm(name) + " " + failures(name))
            .collect(Collectors.joining("; "));
    return who.isEmpty() ? "" : "Failed runs rank last: " + who + ".";
  }

  private static String dimension(Case problem) {
    return problem.dimension() == 0 ? "" : problem.dimension() + "-D";
  }

  private static String shift(Case problem) {
    return problem.shift() == 0 ? "" : "shift " + Numbers.exact(problem.shift());
  }

  private static String bracketed(String... details) {
    String text = joined(details);
    return text.isEmpty() ? "" : " (" + text + ")";
  }

  private static String joined(String... details) {
    return Stream.of(details).filter(detail -> !detail.isEmpty()).collect(Collectors.joining(", "));
  }

  private Set<String> problemsThatVaryIn(Function<Case, Integer> property) {
    Map<String, Integer> first = new HashMap<>();
    cells.cases().forEach(problem -> first.putIfAbsent(problem.problem(), property.apply(problem)));
    return cells.cases().stream()
        .filter(problem -> !property.apply(problem).equals(first.get(problem.problem())))
        .map(Case::problem)
        .collect(Collectors.toSet());
  }
}
