package dev.lichen.experiments.report;

import static java.util.Objects.requireNonNull;

import dev.lichen.experiments.analysis.Analysis;
import dev.lichen.experiments.analysis.Attainment;
import dev.lichen.experiments.analysis.Cell;
import dev.lichen.experiments.analysis.Pairwise;
import dev.lichen.experiments.analysis.Ranking;
import dev.lichen.experiments.analysis.Standing;
import dev.lichen.experiments.output.Rounded;
import dev.lichen.experiments.report.Table.Column;
import dev.lichen.experiments.results.Case;
import dev.lichen.experiments.statistics.Summary;
import dev.lichen.internal.text.Numbers;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;

/** The tables of ranks, medians and summaries. */
final class ResultTables {
  private static final String BOLD = " The best are in bold.";

  private final Analysis analysis;
  private final Labels labels;

  ResultTables(Analysis analysis, Labels labels) {
    this.analysis = analysis;
    this.labels = labels;
  }

  Table ranks(List<String> algorithms) {
    List<Column<String>> columns = new ArrayList<>();
    columns.add(new Column<>("algorithm", name -> Entry.words(labels.algorithm(name))));
    analysis.ranking().ifPresent(ranking -> columns.add(rankColumn("mean rank", ranking)));
    analysis.rankings().forEach((p, ranking) -> columns.add(rankColumn(labels.of(p), ranking)));
    Map<String, Double> postHoc =
        analysis.ranking().map(ranking -> ranking.against(analysis.reference())).orElse(Map.of());
    columns.add(new Column<>("p", name -> probability(postHoc.getOrDefault(name, Double.NaN))));
    columns.add(
        new Column<>(
            "signed-rank p",
            name ->
                Optional.ofNullable(analysis.acrossProblems().get(name))
                    .map(test -> probability(test.pHolm()))
                    .orElse(Entry.BLANK)));
    columns.add(new Column<>("failed runs", name -> count(labels.failedRuns(name))));
    columns.add(
        new Column<>(
            "win/tie/loss",
            name ->
                Entry.number(
                    analysis
                        .pairwise()
                        .tally(name)
                        .map(labels::shown)
                        .map(Object::toString)
                        .orElse(""))));
    return Table.of(
        "ranks",
        "Mean rank (1 is best). The post-hoc p and the signed-rank p (both after Holm) are against "
            + labels.algorithm(analysis.reference())
            + (labels.referenceIsSubject()
                ? ", and the wins, ties and losses are its own against each."
                : ", as are each one's wins, ties and losses.")
            + byValue(),
        algorithms,
        columns);
  }

  /** A row for each algorithm and a column for each case. */
  Table mediansByAlgorithm(
      List<String> algorithms, List<Case> cases, Function<Case, String> title) {
    List<Column<String>> columns =
        new ArrayList<>(
            List.of(new Column<>("algorithm", name -> Entry.words(labels.algorithm(name)))));
    for (Case problem : cases) {
      Map<String, Entry> medians = medians(problem);
      columns.add(
          new Column<>(title.apply(problem), name -> medians.getOrDefault(name, Entry.BLANK)));
    }
    return Table.of("medians", mediansCaption(cases) + BOLD, algorithms, columns);
  }

  /** A row for each case and a column for each algorithm. */
  Table mediansByCase(List<String> algorithms, List<Case> cases) {
    Map<Case, Map<String, Entry>> medians =
        cases.stream().collect(Collectors.toMap(c -> c, this::medians));
    List<Column<Case>> columns = new ArrayList<>();
    columns.add(new Column<>("problem", problem -> Entry.words(labels.of(problem))));
    for (String name : algorithms) {
      columns.add(
          new Column<>(
              labels.algorithm(name),
              c -> medians.getOrDefault(c, Map.of()).getOrDefault(name, Entry.BLANK)));
    }
    return Table.of("medians", mediansCaption(cases) + BOLD, cases, columns);
  }

  String mediansCaption(List<Case> cases) {
    List<Case> unknown = cases.stream().filter(problem -> problem.optimum().isEmpty()).toList();
    String quantity =
        unknown.isEmpty()
            ? "error"
            : unknown.size() == cases.size()
                ? "value"
                : "error (value on " + labels.list(unknown) + ")";
    boolean infeasible =
        cases.stream()
            .flatMap(problem -> analysis.cells().on(problem).stream())
            .anyMatch(cell -> !cell.isAllFeasible());
    return (cases.stream().allMatch(analysis.cells()::isAnySummary) ? "Mean " : "Median ")
        + quantity
        + "."
        + (analysis.cells().algorithms().size() < 2 ? "" : labels.signs() + byValue())
        + (unknown.size() == cases.size() || analysis.results().options().floor() == 0
            ? ""
            : " Errors below " + Rounded.of(analysis.results().options().floor()) + " tie.")
        + (cases.stream()
                .flatMap(c -> analysis.cells().typical(c).values().stream())
                .anyMatch(ResultTables::isTimed)
            ? " Where that run reached the target, its evaluations."
            : "")
        + (infeasible ? " * Of the feasible runs only." : "");
  }

  /** All that is known of the cells of one case. */
  Table summary(String name, Case problem, List<Cell> cells) {
    boolean known = problem.optimum().isPresent();
    Function<Cell, Optional<Summary>> finals = known ? Cell::errors : Cell::values;
    int digits = known ? 4 : 7;
    List<Column<Cell>> columns = new ArrayList<>();
    columns.add(new Column<>("algorithm", cell -> Entry.words(labels.algorithm(cell.algorithm()))));
    columns.add(new Column<>("runs", cell -> Entry.number(Integer.toString(cell.runs()))));
    columns.add(new Column<>("failed", cell -> count(cell.failedRuns())));
    if (problem.constrained() || cells.stream().anyMatch(cell -> !cell.isAllFeasible())) {
      columns.add(
          new Column<>("feasible", c -> Entry.number(Integer.toString(c.feasibleValues().length))));
    }
    columns.add(statistic("best", finals, Summary::best, digits));
    columns.add(statistic("median", finals, Summary::median, digits));
    columns.add(statistic("mean", finals, Summary::mean, digits));
    columns.add(statistic("worst", finals, Summary::worst, digits));
    columns.add(
        statistic(
            "std", c -> c.values().filter(v -> c.feasibleValues().length > 1), Summary::std, 3));

    List<Long> checkpoints = analysis.results().options().checkpoints();
    for (int i = 0; i < checkpoints.size(); i++) {
      int index = i;
      columns.add(
          new Column<>(
              "median at " + Numbers.grouped(checkpoints.get(i)),
              cell ->
                  Entry.number(
                      cell.checkpointMedians().get(index),
                      v -> Rounded.of(known ? cell.scale().error(v) : v, digits))));
    }
    columns.add(
        attained("success", Attainment::successRate, rate -> Rounded.of(100 * rate, 3) + "%"));
    columns.add(
        attained("evaluations to target", Attainment::meanEvaluations, n -> Rounded.fixed(n, 0)));
    columns.add(
        tested(
            "A12",
            t ->
                Entry.number(
                        Rounded.fixed(
                            labels.referenceIsSubject()
                                ? 1 - t.comparison().a12()
                                : t.comparison().a12(),
                            2))
                    .marked(labels.shown(t.verdict()))));
    columns.add(
        tested(
            "p (Holm)",
            test -> test.byValue() ? Entry.number("by value") : probability(test.pHolm())));
    return Table.of(name, summaryCaption(problem), cells, columns);
  }

  static Entry probability(double p) {
    return Entry.number(p, value -> Rounded.of(value, 2));
  }

  private String summaryCaption(Case problem) {
    return "Final %s on %s%s.%s%s"
        .formatted(
            problem.optimum().isPresent() ? "errors" : "values",
            labels.inFull(problem),
            problem.maximized() ? ", maximised" : "",
            problem.optimum().isEmpty()
                ? ""
                : " The optimum is %s, and a success is an error of at most %s."
                    .formatted(
                        Rounded.of(problem.optimum().getAsDouble(), 10),
                        Rounded.of(analysis.results().options().success())),
            analysis.cells().algorithms().size() < 2 ? "" : labels.signs());
  }

  /** Each algorithm's median, with the best in bold. */
  private Map<String, Entry> medians(Case problem) {
    List<Cell> cells = analysis.cells().on(problem);
    Map<String, Standing> typical = analysis.cells().typical(problem);
    Standing best = Collections.min(typical.values());
    return cells.stream()
        .collect(
            Collectors.toMap(
                Cell::algorithm,
                cell -> median(cell, requireNonNull(typical.get(cell.algorithm())), best)));
  }

  private Entry median(Cell cell, Standing own, Standing best) {
    String star = cell.isAllFeasible() ? "" : "*";
    boolean beside = analysis.cells().isAnySummary(cell.problem());
    ToDoubleFunction<Summary> middle = beside ? Summary::mean : Summary::median;
    String figure =
        isTimed(own)
            ? Numbers.grouped(Math.round(own.evaluations())) + " evals"
            : cell.errors()
                .map(errors -> Rounded.of(middle.applyAsDouble(errors), 3))
                .or(() -> cell.values().map(values -> Rounded.of(middle.applyAsDouble(values), 6)))
                .map(text -> text + star)
                .orElse("infeasible");
    String failed = cell.failedRuns() + " of " + cell.runs() + " failed";
    String text =
        own.failure() > 0 ? failed : cell.failedRuns() > 0 ? figure + " (" + failed + ")" : figure;
    Entry entry = Entry.number(text).boldIf(best.isFeasible() && own.compareTo(best) == 0);
    return analysis
        .pairwise()
        .of(cell)
        .map(test -> entry.marked(labels.shown(test.verdict())))
        .orElse(entry);
  }

  private String byValue() {
    return analysis.pairwise().isAnyByValue()
        ? " A single number is compared with the other's mean by value, with no test."
        : "";
  }

  private static boolean isTimed(Standing standing) {
    return standing.evaluations() > 0 && Double.isFinite(standing.evaluations());
  }

  private static Entry count(long count) {
    return count == 0 ? Entry.BLANK : Entry.number(Long.toString(count));
  }

  static Column<String> rankColumn(String title, Ranking ranking) {
    Set<String> leaders = Set.copyOf(ranking.leaders());
    return new Column<>(
        title,
        name ->
            Entry.number(Rounded.fixed(ranking.meanRank(name), 2)).boldIf(leaders.contains(name)));
  }

  private static Column<Cell> statistic(
      String title,
      Function<Cell, Optional<Summary>> of,
      ToDoubleFunction<Summary> figure,
      int digits) {
    return column(
        title, of, summary -> Entry.number(Rounded.of(figure.applyAsDouble(summary), digits)));
  }

  private static Column<Cell> attained(
      String title, ToDoubleFunction<Attainment> figure, DoubleFunction<String> format) {
    return column(title, Cell::attainment, a -> Entry.number(figure.applyAsDouble(a), format));
  }

  private Column<Cell> tested(String title, Function<Pairwise.Test, Entry> entry) {
    return column(title, analysis.pairwise()::of, entry);
  }

  private static <T> Column<Cell> column(
      String title, Function<Cell, Optional<T>> source, Function<T, Entry> entry) {
    return new Column<>(title, cell -> source.apply(cell).map(entry).orElse(Entry.BLANK));
  }
}
