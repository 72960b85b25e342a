package dev.lichen.internal.analysis.report;

import static dev.lichen.internal.analysis.output.Prose.onlyIf;
import static dev.lichen.internal.analysis.output.Prose.sentences;
import static java.util.Objects.requireNonNull;

import dev.lichen.internal.analysis.Analysis;
import dev.lichen.internal.analysis.Cell;
import dev.lichen.internal.analysis.Standing;
import dev.lichen.internal.analysis.output.Rounded;
import dev.lichen.internal.analysis.results.Case;
import dev.lichen.internal.analysis.statistics.Summary;
import dev.lichen.internal.core.text.Numbers;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The tables of the results on each problem: medians, means and summaries. */
record ResultTables(Analysis analysis, Labels labels, Methods methods, RankTables ranks) {
  /** For a caption, where there is bold type. */
  static final String BOLD = "The best are in bold.";

  /** A row for each algorithm and a column for each case. */
  Table mediansByAlgorithm(
      List<String> algorithms, List<Case> cases, Function<Case, String> title) {
    List<Column<String>> columns = new ArrayList<>(List.of(labels.names(name -> name)));
    for (Case problem : cases) {
      Map<String, Entry> medians = medians(problem);
      columns.add(
          new Column<>(title.apply(problem), name -> medians.getOrDefault(name, Entry.BLANK)));
    }
    return Table.of("medians", mediansCaption(cases), algorithms, columns)
        .withLegend(methods.legend());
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
    return Table.of("medians", mediansCaption(cases), cases, columns).withLegend(methods.legend());
  }

  /** Two rows for each case, as papers have it: the means, and the standard deviations. */
  Table means(List<String> algorithms, List<Case> cases) {
    List<List<Entry>> rows = new ArrayList<>();
    boolean spreads = false;
    for (Case problem : cases) {
      Map<String, Entry> means =
          compared(
              problem,
              analysis.cells().means(problem),
              (cell, own) ->
                  figure(cell, Summary::mean)
                      + onlyIf(isTimed(own), " (" + evaluations(own) + ")"));
      rows.add(row(labels.of(problem), algorithms, name -> means.getOrDefault(name, Entry.BLANK)));
      List<Entry> below =
          row(
              "",
              algorithms,
              name ->
                  analysis
                      .cells()
                      .find(name, problem)
                      .flatMap(CellColumns::spread)
                      .map(values -> Entry.number("(" + Rounded.of(values.std(), 2) + ")"))
                      .orElse(Entry.BLANK));
      if (!below.stream().allMatch(Entry::isBlank)) {
        rows.add(below);
        spreads = true;
      }
    }
    Column<String> tallies = ranks.tallies();
    List<Entry> last = row(tallies.title(), algorithms, tallies.entry());
    boolean tallied = !last.stream().skip(1).allMatch(Entry::isBlank);
    if (tallied) {
      rows.add(last);
    }
    String caption =
        sentences(
            (isGiven(cases) ? "Reported " : "Mean final ")
                + methods.quantity(cases)
                + onlyIf(spreads, ", with the standard deviation of the runs in brackets")
                + ".",
            BOLD,
            methods.notes(cases),
            onlyIf(
                cases.stream()
                    .flatMap(c -> analysis.cells().means(c).values().stream())
                    .anyMatch(ResultTables::isTimed),
                "Where every run reached the target, their mean evaluations are shown too."),
            SetUp.earlyEnds(analysis.cells().on(cases)),
            methods.star(cases, rows.stream().flatMap(List::stream)),
            onlyIf(tallied, tallies.note()));
    return new Table(
        "means",
        caption,
        methods.legend(),
        Stream.concat(Stream.of("problem"), labels.algorithms(algorithms).stream()).toList(),
        rows);
  }

  private String mediansCaption(List<Case> cases) {
    List<Case> byMeans = cases.stream().filter(analysis.cells()::isAnySummary).toList();
    boolean medians = byMeans.size() < cases.size();
    return sentences(
        (isGiven(cases) ? "Reported " : medians ? "Median " : "Mean ")
            + methods.quantity(cases)
            + onlyIf(medians && !byMeans.isEmpty(), "; the mean on " + labels.list(byMeans))
            + ".",
        methods.notes(cases),
        onlyIf(
            cases.stream()
                .flatMap(c -> analysis.cells().typical(c).values().stream())
                .anyMatch(ResultTables::isTimed),
            "Where the median run reached the target, its evaluations are shown."),
        methods.star(cases, cases.stream().flatMap(c -> medians(c).values().stream())));
  }

  /** Such numbers may be means, medians or single runs. */
  private boolean isGiven(List<Case> cases) {
    return analysis.cells().on(cases).stream().allMatch(Cell::isSummary);
  }

  /** All that is known of the cells of one case. */
  Table summary(String name, Case problem, List<Cell> cells) {
    return Table.of(
            name, summaryCaption(problem, cells), cells, new CellColumns(analysis, labels).all())
        .withLegend(methods.legend());
  }

  private String summaryCaption(Case problem, List<Cell> cells) {
    double optimum = problem.optimum().orElse(0);
    return sentences(
        "Final %s on %s%s."
            .formatted(
                problem.optimum().isPresent() ? "errors" : "values",
                labels.inFull(problem),
                onlyIf(problem.maximized(), ", maximised")),
        // Another tool's errors are read as values with an optimum of 0, which it need not be.
        onlyIf(optimum != 0, "The optimum is " + Rounded.of(optimum, 10) + "."),
        onlyIf(
            cells.stream().anyMatch(cell -> !Methods.star(cell).isEmpty()),
            "Best, median, mean, worst and std cover the feasible runs that did not fail."),
        methods.notes(List.of(problem)),
        SetUp.earlyEnds(analysis.cells().on(problem)));
  }

  /** Each algorithm's median, with the best in bold. */
  private Map<String, Entry> medians(Case problem) {
    ToDoubleFunction<Summary> middle =
        analysis.cells().isAnySummary(problem) ? Summary::mean : Summary::median;
    return compared(
        problem,
        analysis.cells().typical(problem),
        (cell, own) -> {
          String figure = isTimed(own) ? evaluations(own) : figure(cell, middle);
          String failed = cell.failedRuns() + " of " + cell.runs() + " failed";
          return own.failure() > 0
              ? failed
              : figure + onlyIf(cell.failedRuns() > 0, " (" + failed + ")");
        });
  }

  /** Each algorithm's text on a case with its mark, in bold where its standing is the best. */
  private Map<String, Entry> compared(
      Case problem, Map<String, Standing> standings, BiFunction<Cell, Standing, String> text) {
    Standing best = Collections.min(standings.values());
    Map<String, Entry> entries = new HashMap<>();
    for (Cell cell : analysis.cells().on(problem)) {
      Standing own = requireNonNull(standings.get(cell.algorithm()));
      Entry entry =
          Entry.number(text.apply(cell, own)).boldIf(best.isFeasible() && own.compareTo(best) == 0);
      entries.put(
          cell.algorithm(),
          analysis.pairwise().of(cell).map(test -> entry.marked(test.verdict())).orElse(entry));
    }
    return entries;
  }

  private static String figure(Cell cell, ToDoubleFunction<Summary> statistic) {
    return cell.errors()
        .map(errors -> Rounded.of(statistic.applyAsDouble(errors), 3))
        .or(() -> cell.values().map(values -> Rounded.of(statistic.applyAsDouble(values), 6)))
        .map(text -> text + Methods.star(cell))
        .orElse(cell.isAllFeasible() ? "failed" : "infeasible");
  }

  private static List<Entry> row(
      String title, List<String> algorithms, Function<String, Entry> entry) {
    return Stream.concat(Stream.of(Entry.words(title)), algorithms.stream().map(entry)).toList();
  }

  private static String evaluations(Standing standing) {
    return Numbers.grouped(Math.round(standing.evaluations())) + " evals";
  }

  private static boolean isTimed(Standing standing) {
    return standing.evaluations() > 0 && Double.isFinite(standing.evaluations());
  }
}
