package dev.lichen.internal.analysis.report;

import com.google.common.collect.ImmutableMap;
import com.google.common.primitives.Doubles;
import dev.lichen.internal.analysis.Cell;
import dev.lichen.internal.analysis.Cells;
import dev.lichen.internal.analysis.Scale;
import dev.lichen.internal.analysis.Usage;
import dev.lichen.internal.analysis.output.Prose;
import dev.lichen.internal.analysis.output.Rounded;
import dev.lichen.internal.analysis.results.Algorithm;
import dev.lichen.internal.analysis.results.Case;
import dev.lichen.internal.core.text.Numbers;
import dev.lichen.run.Ending;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Says how much was run, under which limits, and what ended the runs. Every output takes it from
 * here.
 */
final class SetUp {
  private static final ImmutableMap<String, String> LIMITS =
      ImmutableMap.of(
          "cache", "A point that a run repeats gets its earlier value, and counts as an evaluation",
          "on-failure", "An evaluation that fails counts as NaN, and the run goes on",
          "stall", "A run ends after %s evaluations without a better point",
          "min-improvement", "For that limit, gains count only once they add up to more than %s",
          "time-limit", "A run ends at a time limit of %s s",
          "timeout", "An evaluation fails after a timeout of %s s");

  private final Cells cells;
  private final Labels labels;
  private final List<Cell> all;
  private final Usage usage;

  SetUp(Cells cells, Labels labels) {
    this.cells = cells;
    this.labels = labels;
    all = cells.stream().toList();
    usage = Usage.of(all);
  }

  /** Empty unless every problem's dimension is known. */
  String dimensions() {
    List<String> sizes =
        cells.cases().stream()
            .map(Case::dimension)
            .distinct()
            .sorted()
            .map(String::valueOf)
            .toList();
    return sizes.isEmpty() || sizes.contains("0")
        ? ""
        : (sizes.size() == 1
                ? "The dimension is " + sizes.get(0)
                : sizes.size() <= 4
                    ? "The dimensions are " + Prose.list(sizes)
                    : "The dimensions are from "
                        + sizes.get(0)
                        + " to "
                        + sizes.get(sizes.size() - 1))
            + ".";
  }

  /** Such as "2 algorithms, 5 problems, 30 runs each, 1,000 evaluations a run". */
  String extent() {
    String extent =
        "%s, %s, %s"
            .formatted(
                Prose.count(cells.algorithms().size(), "algorithm"),
                Prose.count(cells.cases().size(), "problem"),
                runs());
    if (all.isEmpty() || !usage.hasEveryBudget()) {
      return extent;
    }
    String budget = Prose.range(usage.budgets(), "evaluation");
    boolean spent = usage.used().getCount() == usage.runs() && usage.endedEarly() == 0;
    return extent + (spent ? ", " + budget + " a run" : ", a budget of " + budget);
  }

  /** Such as "10 to 12 runs each". A single number may be a mean, so it is not called a run. */
  String runs() {
    LongSummaryStatistics runs =
        all.stream().filter(cell -> !cell.isSummary()).mapToLong(Cell::runs).summaryStatistics();
    if (runs.getCount() == 0) {
      return all.isEmpty() ? "no runs" : "a single number for each";
    }
    return Prose.range(runs, "run")
        + " each"
        + (runs.getCount() < all.size() ? " or a single number" : "");
  }

  /** What the extent leaves unsaid; empty if one budget was the only limit. */
  String limits() {
    List<String> sentences = new ArrayList<>(List.of(budgets(), target()));
    all.stream()
        .flatMap(cell -> cell.limits().keySet().stream())
        .distinct()
        .sorted(Comparator.comparingInt(LIMITS.keySet().asList()::indexOf))
        .forEach(key -> sentences.add(limit(key)));
    sentences.add(earlyEnds(all));
    sentences.add(equalities());
    return Prose.sentences(sentences);
  }

  /**
   * An algorithm's pseudocode. The stored one knows only the recipe, and so no limit but the
   * budget.
   */
  List<String> outline(Algorithm algorithm) {
    boolean limited =
        all.stream()
            .filter(cell -> cell.algorithm().equals(algorithm.name()))
            .anyMatch(
                cell ->
                    cell.hasTarget()
                        || cell.limits().containsKey("stall")
                        || cell.limits().containsKey("time-limit"));
    String end = "until the budget is spent";
    return algorithm.outline().stream()
        .map(line -> limited ? line.replace(end, end + " or another limit is reached") : line)
        .toList();
  }

  /** Says how many runs of these cells ended before their budget, and why; empty if none did. */
  static String earlyEnds(List<Cell> cells) {
    Usage usage = Usage.of(cells);
    if (usage.endedEarly() == 0) {
      return "";
    }
    List<String> reasons =
        Stream.of(Ending.TARGET, Ending.STALL, Ending.TIME)
            .filter(ending -> usage.endedEarly(ending) > 0)
            .map(
                ending ->
                    Numbers.grouped(usage.endedEarly(ending))
                        + " at the "
                        + (ending == Ending.TARGET ? ending : ending + " limit"))
            .toList();
    return "%s of %s ended before the budget%s. %s"
        .formatted(
            Numbers.grouped(usage.endedEarly()),
            Prose.count(usage.runs(), "run"),
            reasons.isEmpty() ? "" : " (" + Prose.list(reasons) + ")",
            used(usage));
  }

  private static String used(Usage usage) {
    return usage.used().getCount() == 0
        ? ""
        : (usage.used().getCount() < usage.runs() ? "Where it is known, runs" : "Runs")
            + " used "
            + Prose.range(usage.used(), "evaluation")
            + ".";
  }

  private String budgets() {
    if (usage.hasEveryBudget()) {
      return usage.budgets().getMin() < usage.budgets().getMax() ? byDimension() : "";
    }
    String stated =
        usage.budgets().getCount() == 0
            ? "The results state no budget."
            : "The budget is %s%s; the other results state none."
                .formatted(
                    Prose.range(usage.budgets(), "evaluation"),
                    scope(cell -> cell.usage().budgets().getCount() > 0));
    boolean usedSaysMore =
        usage.endedEarly() == 0
            && all.stream()
                .anyMatch(c -> !c.usage().hasEveryBudget() && c.usage().used().getCount() > 0);
    return stated + (usedSaysMore ? " " + used(usage) : "");
  }

  private String byDimension() {
    long each = all.get(0).budget() / Math.max(1, all.get(0).problem().dimension());
    if (all.stream().allMatch(cell -> hasOnly(cell, each * cell.problem().dimension()))) {
      return "The budget is " + Prose.count(each, "evaluation") + " for each variable.";
    }
    return all.stream().allMatch(cell -> hasOnly(cell, cells.on(cell.problem()).get(0).budget()))
        ? "The budget depends on the problem."
        : "";
  }

  private static boolean hasOnly(Cell cell, long budget) {
    return cell.usage().budgets().getMin() == budget && cell.usage().budgets().getMax() == budget;
  }

  private String target() {
    Set<String> values = new HashSet<>(), errors = new HashSet<>();
    for (Cell cell : all) {
      cell.targets().stream()
          .flatMapToDouble(OptionalDouble::stream)
          .forEach(
              target -> {
                values.add(Numbers.exact(target));
                errors.add(errorAt(target, cell.scale()));
              });
    }
    if (values.isEmpty()) {
      return "";
    }
    String value = values.iterator().next(), error = errors.iterator().next();
    boolean oneError = errors.size() == 1 && !error.isEmpty();
    String target =
        oneError && (values.size() > 1 || error.length() <= value.length())
            ? "an error of " + error
            : values.size() == 1
                ? "the value " + value
                : "which differs between the runs or problems";
    return "A run ends when it reaches its target, " + target + scope(Cell::hasTarget) + ".";
  }

  /**
   * Only the sum of optimum and error is stored, so this finds the shortest error that gives it.
   */
  private static String errorAt(double target, Scale scale) {
    if (scale.optimum().isEmpty()) {
      return "";
    }
    double optimum = scale.optimum().getAsDouble();
    return IntStream.rangeClosed(1, 17)
        .mapToDouble(digits -> Double.parseDouble(Rounded.of(scale.error(target), digits)))
        .filter(error -> optimum + (scale.maximized() ? -error : error) == target)
        .mapToObj(Numbers::exact)
        .findFirst()
        .orElse("");
  }

  private String equalities() {
    Map<Double, List<Cell>> byTolerance = new TreeMap<>();
    for (Cell cell : all) {
      cell.equalityTolerance()
          .ifPresent(
              tolerance ->
                  byTolerance.computeIfAbsent(tolerance, any -> new ArrayList<>()).add(cell));
    }
    List<String> each =
        byTolerance.entrySet().stream()
            .map(
                some ->
                    "within "
                        + Numbers.exact(some.getKey())
                        + (byTolerance.size() == 1
                            ? ""
                            : " on " + labels.problemsOf(some.getValue())))
            .toList();
    return each.isEmpty() ? "" : "An equality constraint counts as met " + Prose.list(each) + ".";
  }

  private String limit(String key) {
    List<String> values =
        all.stream().flatMap(cell -> Stream.ofNullable(cell.limits().get(key))).distinct().toList();
    return (LIMITS.containsKey(key)
            ? LIMITS.get(key).formatted(span(values))
            : "Runs have " + key + " = " + span(values))
        + scope(cell -> cell.limits().containsKey(key))
        + ".";
  }

  /** One value, or the least and the largest of several numbers. */
  private static String span(List<String> values) {
    List<Double> numbers =
        values.stream().map(Doubles::tryParse).filter(Objects::nonNull).sorted().toList();
    return numbers.size() < values.size()
        ? String.join(" or ", values)
        : Stream.of(numbers.get(0), numbers.get(numbers.size() - 1))
            .distinct()
            .map(
                n ->
                    n == Math.rint(n) && n < 1e15
                        ? Numbers.grouped(n.longValue())
                        : Numbers.exact(n))
            .collect(Collectors.joining(" to "));
  }

  /** Names the algorithms and problems that a statement is about, unless it is about all. */
  private String scope(Predicate<Cell> holds) {
    List<Cell> some = all.stream().filter(holds).toList();
    if (some.size() == all.size()) {
      return "";
    }
    Set<String> names = some.stream().map(Cell::algorithm).collect(Collectors.toSet());
    boolean everywhere = all.stream().filter(c -> names.contains(c.algorithm())).allMatch(holds);
    return " (stated for "
        + labels.algorithmsOf(some)
        + (everywhere ? "" : " on " + labels.problemsOf(some))
        + ")";
  }
}
