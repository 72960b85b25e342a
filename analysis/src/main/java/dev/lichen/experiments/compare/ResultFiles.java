package dev.lichen.experiments.compare;

import dev.lichen.error.InputException;
import dev.lichen.experiments.output.Prose;
import dev.lichen.experiments.results.Case;
import dev.lichen.experiments.results.Definitions;
import dev.lichen.experiments.results.Placement;
import dev.lichen.experiments.results.Results;
import dev.lichen.experiments.results.RunRecord;
import dev.lichen.internal.engine.Outcome;
import dev.lichen.internal.tables.CsvTable;
import dev.lichen.internal.tables.CsvTable.Row;
import dev.lichen.internal.text.Choices;
import dev.lichen.run.Result;
import dev.lichen.run.Trace;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Pattern;

/**
 * Reads final values from a CSV file or a workbook: another tool's, long or wide, or Lichen's own
 * runs.csv.
 */
public final class ResultFiles {
  private static final Trace NO_TRACE = new Trace(new long[0], new double[0]);
  private static final double[] NO_POINT = {};
  private static final Pattern SUMMARY =
      Pattern.compile(
          "(?i)(totals?|sum|overall|mean|average|avg\\.?|median|std|(friedman|final) rank|ranks?|wins?|w/t/l|\\+/[=≈-]/[=≈-])([ _]rank(s|ing)?)?:?");
  private static final Pattern FAILURE =
      Pattern.compile("(?i)fail(ed|ure)?|error|crash(ed)?|time[d _]*out|killed|aborted");
  private static final Pattern SUCCESS =
      Pattern.compile("(?i)ok|done|finished|completed?|success(ful)?|converged|optimal");
  private static final int LARGEST = Integer.MAX_VALUE - 1;

  private final Path file;
  private final ResultTable table;
  private final boolean maximize;
  private final Map<Case, Map<String, String>> definitions = new HashMap<>();
  private final Columns columns;
  private final Set<String> algorithms = new LinkedHashSet<>();
  private final Map<List<Object>, Case> cases = new HashMap<>();
  private final Map<Case, Map<String, SortedMap<Integer, RunRecord>>> runs = new LinkedHashMap<>();
  private final int runOffset;
  private int gaps;
  private boolean spreads;

  private ResultFiles(Path file, Reading reading) {
    this.file = file;
    this.maximize = reading.maximize();
    this.table = new ResultTable(file, reading);
    this.columns = new Columns(table, reading);
    Doubts.refuse(table, columns);
    reading
        .columnNames()
        .filter(name -> table.isUnknown(name))
        .forEach(
            name ->
                table.notices().add(file + " has no column '" + name + "', which --column names."));
    runOffset =
        table.rows().stream().anyMatch(row -> runNumber(row).equals(Optional.of(0))) ? 1 : 0;
  }

  /**
   * Reads a file. Its first algorithm is the reference, until {@link MergedResults} names another.
   *
   * @throws InputException if the file's layout or one of its cells makes no sense
   */
  public static Results read(Path file, Reading reading) {
    return new ResultFiles(file, reading).read();
  }

  private Results read() {
    for (Row row : table.rows()) {
      for (int column : columns.values()) {
        algorithms.add(columns.name(Field.ALGORITHM, row, column));
        if (columns.isGap(row, column)) {
          gaps++;
        } else {
          add(row, column);
        }
      }
    }
    if (runs.isEmpty()) {
      throw new InputException(file + ": there are no values");
    }
    Imported.Meaning meaning =
        columns.has(Field.ERROR) && !columns.has(Field.BEST)
            ? Imported.Meaning.ERRORS
            : columns.has(Field.OPTIMUM) ? Imported.Meaning.VALUES : Imported.Meaning.UNSTATED;
    if (maximize && meaning == Imported.Meaning.ERRORS) {
      throw table.complaint("it holds errors, which --maximize does not fit");
    }
    return new Imported(
        file,
        List.copyOf(algorithms),
        runs,
        definitions,
        meaning,
        columns.has(Field.SHIFT),
        largest(Field.FLOOR),
        largest(Field.SUCCESS_ERROR),
        notices());
  }

  private OptionalDouble largest(Field field) {
    return table.rows().stream()
        .flatMap(row -> columns.finite(field, row).stream())
        .mapToDouble(x -> Math.max(0, x))
        .max();
  }

  private void add(Row row, int column) {
    String algorithm = columns.name(Field.ALGORITHM, row, column);
    Case problem = caseOf(row, column);
    if (!columns.isLong()) {
      refuseSummary(algorithm, row);
      refuseSummary(problem.problem(), row);
    }

    SortedMap<Integer, RunRecord> cell =
        runs.computeIfAbsent(problem, p -> new HashMap<>())
            .computeIfAbsent(algorithm, a -> new TreeMap<>());
    int run =
        runNumber(row)
            .filter(number -> !columns.hasRunsAcross())
            .map(number -> number + runOffset)
            .orElse(cell.isEmpty() ? 1 : cell.lastKey() + 1);
    if (cell.put(run, record(run, row, column)) != null) {
      columns.unused().forEach(other -> Doubts.refuseIfItSplitsRuns(table, columns, other));
      throw new InputException(
          "%s, line %s: run %s of %s on %s is there twice. If these are different problems, tell them apart by a dimension, shift or instance column."
              .formatted(file, row.line(), run - runOffset, algorithm, problem.problem()));
    }
  }

  /** In a wide file, a row or column of totals would pass for a problem or an algorithm. */
  private void refuseSummary(String name, Row row) {
    if (SUMMARY.matcher(name).matches()) {
      throw new InputException(
          "%s, line %s: '%s' looks like a summary of other cells. Remove it, or rename it if it is not."
              .formatted(file, row.line(), name));
    }
  }

  private RunRecord record(int run, Row row, int column) {
    long budget = count(Field.BUDGET, row, Long.MAX_VALUE);
    OptionalDouble target =
        columns.finite(Field.TARGET, row).stream().mapToDouble(x -> x).findFirst();
    Optional<Boolean> stated =
        columns
            .flag(Field.FAILED, row)
            .or(() -> columns.text(Field.STATUS, row, ResultFiles::isFailure));
    if (stated.orElse(false)) {
      return RunRecord.failed(run, budget, target);
    }
    Result result = result(row, column);
    return stated.isEmpty() && Double.isNaN(result.best()) && !columns.has(Field.NAN_EVALUATIONS)
        ? RunRecord.failed(run, budget, target)
        : new RunRecord(run, budget, target, result, false);
  }

  private static boolean isFailure(String status) {
    if (!FAILURE.matcher(status).matches() && !SUCCESS.matcher(status).matches()) {
      throw new InputException(
          "did a run with the status '"
              + status
              + "' fail? Write ok or failed, or add --column ignore=status.");
    }
    return FAILURE.matcher(status).matches();
  }

  private Case caseOf(Row row, int column) {
    Map<String, String> definition =
        columns.text(Field.DEFINITION, row, Definitions::parse).orElse(Map.of());
    String name = columns.name(Field.PROBLEM, row, column);
    double shift = columns.finite(Field.SHIFT, row).orElse(0.0);
    Case problem =
        new Case(
            name,
            definition.getOrDefault("name", name),
            (int) count(Field.DIMENSION, row, LARGEST),
            shift,
            (int) count(Field.INSTANCE, row, LARGEST),
            columns
                .text(Field.PLACEMENT, row, ResultFiles::placement)
                .orElse(shift == 0 ? Placement.UNKNOWN : Placement.SHIFTED),
            columns
                .finite(Field.OPTIMUM, row)
                .map(OptionalDouble::of)
                .orElse(OptionalDouble.empty()),
            columns.flag(Field.MAXIMIZED, row).orElse(maximize),
            false);
    Case first =
        cases.computeIfAbsent(
            List.of(name, problem.dimension(), shift, problem.instance()), key -> problem);
    if (!first.equals(problem)
        || !definitions.computeIfAbsent(first, c -> definition).equals(definition)) {
      throw new InputException(
          "%s, line %s: %s has another definition, optimum, direction or placement than on an earlier line"
              .formatted(file, row.line(), name));
    }
    return first;
  }

  private Result result(Row row, int column) {
    boolean feasible = columns.flag(Field.FEASIBLE, row).orElse(true);
    double violation = columns.number(Field.VIOLATION, row).orElse(0.0);
    if (violation < 0) {
      throw new InputException(
          "%s, line %s: a violation cannot be negative; write 0 for a feasible run"
              .formatted(file, row.line()));
    }
    spreads |= CsvTable.hasSpread(row.cell(column));
    return new Outcome(
        table.cells().centre(row, column),
        NO_POINT,
        feasible || violation != 0 ? violation : Double.NaN,
        count(Field.EVALUATIONS, row, Long.MAX_VALUE),
        count(Field.NAN_EVALUATIONS, row, Long.MAX_VALUE),
        columns.flag(Field.USED_KNOWN_OPTIMUM, row).orElse(false),
        NO_TRACE);
  }

  private Optional<Integer> runNumber(Row row) {
    return columns.whole(Field.RUN, row, LARGEST).map(Long::intValue);
  }

  private long count(Field field, Row row, long max) {
    return columns.whole(field, row, max).orElse(0L);
  }

  private List<String> notices() {
    List<String> notices = new ArrayList<>(table.notices());
    if (spreads) {
      notices.add(file + " holds means with their spreads, of which only the means are read.");
    }
    if (!columns.unused().isEmpty()) {
      notices.add(
          file
              + " has columns that were not used: "
              + Prose.list(columns.unused().stream().map(table::name).toList())
              + ".");
    }
    if (gaps > 0) {
      notices.add(
          "%s has %s without a value, left out. Write NaN for a run that failed."
              .formatted(file, Prose.count(gaps, "cell")));
    }
    return notices;
  }

  private static Placement placement(String word) {
    return switch (word.toLowerCase(Locale.ROOT)) {
      case "centred", "centered" -> Placement.CENTRED;
      case "shifted" -> Placement.SHIFTED;
      case "other" -> Placement.UNKNOWN;
      default -> throw Choices.unknown("placement", word, List.of("centred", "shifted", "other"));
    };
  }
}
