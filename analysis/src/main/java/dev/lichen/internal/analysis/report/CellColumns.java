package dev.lichen.internal.analysis.report;

import static dev.lichen.internal.analysis.report.Column.field;
import static dev.lichen.internal.analysis.report.Csv.known;

import dev.lichen.internal.analysis.Analysis;
import dev.lichen.internal.analysis.Attainment;
import dev.lichen.internal.analysis.Cell;
import dev.lichen.internal.analysis.Pairwise;
import dev.lichen.internal.analysis.output.OutputFolder;
import dev.lichen.internal.analysis.output.Rounded;
import dev.lichen.internal.analysis.statistics.Summary;
import dev.lichen.internal.core.text.Numbers;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** What is known of one algorithm on one problem: for its table, summary.csv and pairwise.csv. */
record CellColumns(Analysis analysis, Labels labels) {

  /** The columns of the table of one problem. */
  List<Column<Cell>> all() {
    return Stream.concat(summary().stream(), comparison().stream()).toList();
  }

  void writeCsv(OutputFolder out) {
    String summary =
        "algorithm problem dimension shift runs best median mean worst std instance feasible_runs median_error mean_error success_rate evaluations_to_target expected_evaluations"
            + analysis.results().options().checkpoints().stream()
                .map(count -> " median_at_" + count)
                .collect(Collectors.joining());
    Csv.write(
        out.file("summary.csv"),
        summary,
        Csv.withCase(Cell::problem, summary()),
        analysis.cells().stream()::forEach);
    List<Column<Cell>> pairwise = new ArrayList<>(comparison());
    pairwise.add(field("algorithm", Cell::algorithm));
    pairwise.add(field("reference", cell -> analysis.reference()));
    pairwise.add(field("failed_runs", Cell::failedRuns));
    pairwise.add(
        Column.<Cell>field("reference_failed_runs", Cell::failedRuns)
            .of(cell -> analysis.cells().find(analysis.reference(), cell.problem())));
    Csv.write(
        out.file("pairwise.csv"),
        "problem dimension shift algorithm reference p p_holm a12",
        Csv.withCase(Cell::problem, pairwise),
        analysis.cells().stream().filter(cell -> analysis.pairwise().of(cell).isPresent())
            ::forEach);
  }

  static Optional<Summary> spread(Cell cell) {
    return cell.values().filter(any -> cell.feasibleValues().length > 1);
  }

  private List<Column<Cell>> summary() {
    List<Column<Cell>> columns =
        new ArrayList<>(
            List.of(
                labels.names(Cell::algorithm),
                new Column<>(
                    "reported",
                    cell -> cell.isSummary() ? shown(cell, Summary::mean) : Entry.BLANK),
                ofRuns(field("runs", Cell::runs), "runs", cell -> Entry.count(cell.runs())),
                ofRuns(
                    field("failed_runs", Cell::failedRuns),
                    "failed",
                    cell -> Entry.count(cell.failedRuns())),
                Column.<Cell>field("feasible_runs", cell -> cell.feasibleValues().length)
                    .shown("feasible", this::feasible),
                statistic("best", Summary::best),
                statistic("median", Summary::median),
                statistic("mean", Summary::mean),
                statistic("worst", Summary::worst),
                Column.<Summary>field("std", Summary::std)
                    .shown("std", runs -> Entry.number(Rounded.of(runs.std(), 3)))
                    .of(CellColumns::spread),
                Column.<Summary>field("median_error", Summary::median).of(Cell::errors),
                Column.<Summary>field("mean_error", Summary::mean).of(Cell::errors)));
    List<Long> checkpoints = analysis.results().options().checkpoints();
    IntStream.range(0, checkpoints.size())
        .forEach(i -> columns.add(checkpoint(i, checkpoints.get(i))));
    Stream.of(
            Column.number(
                    "success_rate",
                    "success",
                    Attainment::successRate,
                    rate -> Entry.number(Rounded.of(100 * rate, 3) + "%"))
                .noting(
                    "A success is an error of at most "
                        + Rounded.of(analysis.results().options().success())
                        + "."),
            Column.number(
                "evaluations_to_target",
                "evaluations to success",
                Attainment::meanEvaluations,
                Entry.decimals(0)),
            Column.<Attainment>field(
                "expected_evaluations", runs -> known(runs.expectedEvaluations())))
        .map(column -> column.of(Cell::attainment))
        .forEach(column -> columns.add(ofRuns(column, column.title(), column.entry())));
    return columns;
  }

  private List<Column<Cell>> comparison() {
    return Stream.<Column<Pairwise.Test>>of(
            field("p", test -> test.comparison().p()),
            tested("a12", "A12", test -> test.comparison().a12(), Entry.decimals(2))
                .noting(
                    "A12 is the chance that a run of that algorithm beats one of "
                        + labels.algorithm(analysis.reference())
                        + "."),
            tested("p_holm", "p (Holm)", Pairwise.Test::pHolm, Entry::probability),
            field("gain", test -> known(test.comparison().gain())),
            Column.field("outcome", CellColumns::outcome)
                .shown("result", test -> Entry.BLANK.marked(test.verdict())),
            field("basis", test -> test.byValue() ? "value" : "test"))
        .map(column -> column.of(analysis.pairwise()::of))
        .toList();
  }

  private static String outcome(Pairwise.Test test) {
    return switch (test.verdict()) {
      case HELPS -> "win";
      case NO_EVIDENCE -> "tie";
      case HURTS -> "loss";
    };
  }

  private static Column<Pairwise.Test> tested(
      String name,
      String title,
      ToDoubleFunction<Pairwise.Test> value,
      DoubleFunction<Entry> format) {
    return Column.<Pairwise.Test>field(name, value::applyAsDouble)
        .shown(
            title, test -> test.byValue() ? Entry.BLANK : format.apply(value.applyAsDouble(test)));
  }

  private Entry feasible(Cell cell) {
    return cell.problem().constrained()
            || !analysis.cells().on(cell.problem()).stream().allMatch(Cell::isAllFeasible)
        ? Entry.number(Integer.toString(cell.feasibleValues().length))
        : Entry.BLANK;
  }

  /** CSV has the values, and a table the errors if the optimum is known. */
  private static Column<Cell> statistic(String name, ToDoubleFunction<Summary> statistic) {
    return ofRuns(
        Column.<Summary>field(name, statistic::applyAsDouble).of(Cell::values),
        name,
        cell -> shown(cell, statistic));
  }

  private static Column<Cell> checkpoint(int index, long evaluations) {
    return Column.<Cell>field(
            "median_at_" + evaluations, cell -> known(cell.checkpointMedians().get(index)))
        .shown(
            "median at " + Numbers.grouped(evaluations),
            cell ->
                Entry.number(
                    cell.checkpointMedians().get(index),
                    value ->
                        cell.problem().optimum().isPresent()
                            ? Rounded.of(cell.scale().error(value), 4)
                            : Rounded.of(value, 7)));
  }

  private static Entry shown(Cell cell, ToDoubleFunction<Summary> statistic) {
    return cell.errors()
        .map(errors -> Rounded.of(statistic.applyAsDouble(errors), 4))
        .or(() -> cell.values().map(values -> Rounded.of(statistic.applyAsDouble(values), 7)))
        .map(Entry::number)
        .orElse(Entry.BLANK);
  }

  /** Shows a column that means nothing for a single number, which need not be a run. */
  private static Column<Cell> ofRuns(
      Column<Cell> column, String title, Function<Cell, Entry> entry) {
    return column.shown(title, cell -> cell.isSummary() ? Entry.BLANK : entry.apply(cell));
  }
}
