package dev.lichen.internal.analysis.compare;

import dev.lichen.error.InputException;
import dev.lichen.internal.analysis.output.Prose;
import dev.lichen.internal.analysis.results.Case;
import dev.lichen.internal.analysis.results.Definitions;
import dev.lichen.internal.analysis.results.Placement;
import dev.lichen.internal.analysis.results.Results;
import dev.lichen.internal.analysis.results.RunRecord;
import dev.lichen.internal.core.engine.RunResult;
import dev.lichen.internal.core.text.Choices;
import dev.lichen.internal.tables.CsvTable;
import dev.lichen.internal.tables.CsvTable.Row;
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
import java.util.stream.Collectors;

/**
 * Reads final values from a CSV file or a workbook: another tool's, long or wide, or Lichen's own
 * runs.csv.
 */
public final class ResultFiles {
  private static final Trace NO_TRACE = new Trace(new long[0], new double[0]);
  private static final double[] NO_POINT = {};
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
  private final List<String> gaps = new ArrayList<>();
  private final List<String> blanks = new ArrayList<>();
  private boolean spreads;

  private ResultFiles(Path file, ResultTable table, ReadOptions reading) {
    this.file = file;
    this.maximize = reading.maximize();
    this.table = table;
    this.columns = new Columns(table, reading);
    SummaryRowChecks.refuse(table, columns);
    AmbiguityChecks.refuse(table, columns);
    reading
        .columnNames()
        .filter(table::isUnknown)
        .forEach(name -> table.notice("has no column '" + name + "', which --column names."));
    runOffset =
        table.rows().stream().anyMatch(row -> runNumber(row).equals(Optional.of(0))) ? 1 : 0;
  }

  /**
   * Reads a file. Its first algorithm is the reference, until {@link MergedResults} names another.
   *
   * @throws InputException if the file's layout or one of its cells makes no sense
   */
  public static Results read(Path file, ReadOptions reading) {
    List<CsvTable> tables =
        CsvTable.readAll(
            file,
            reading.sheets(),
            name -> Field.CASE_AND_ALGORITHM.stream().anyMatch(field -> field.isCalled(name)));
    ImpliedColumns implied =
        new ImpliedColumns(
            file, tables.stream().flatMap(table -> table.sheet().stream()).toList(), reading);
    List<ResultTable> completed =
        tables.stream().map(table -> new ResultTable(table, reading, implied::addTo)).toList();
    List<Imported> sheets =
        completed.stream().map(table -> new ResultFiles(file, table, reading).read()).toList();
    if (tables.stream().allMatch(BareMatrix::isOne)
        && sheets.stream().map(ResultFiles::problemNames).distinct().count() > 1) {
      throw new InputException(
          file + ": its sheets have no header and differ in their problems, so name the problems");
    }
    return sheets.stream().reduce(Imported::and).orElseThrow();
  }

  private static Set<String> problemNames(Imported sheet) {
    return sheet.cases().stream().map(Case::problem).collect(Collectors.toSet());
  }

  private Imported read() {
    Set<Case> attempted = attempted();
    for (Row row : table.rows()) {
      for (int column : columns.values()) {
        algorithms.add(columns.name(Field.ALGORITHM, row, column));
        String problem = columns.name(Field.PROBLEM, row, column);
        if (columns.isGap(row, column)) {
          gaps.add(problem);
        } else if (!Columns.hasNoValue(row, column) || stated(row).orElse(false)) {
          add(row, column);
        } else if (attempted.contains(caseOf(row, column))) {
          blanks.add(problem);
          add(row.with(column, "NaN"), column);
        } else {
          gaps.add(problem);
        }
      }
    }
    if (runs.isEmpty()) {
      throw table.complaint("there are no values");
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

  /**
   * The problems on which a long file has any value. A run with none has failed on these, and
   * leaving it out would flatter its algorithm. The other problems were not run at all.
   */
  private Set<Case> attempted() {
    int column = columns.values().iterator().next();
    boolean hasBlanks =
        columns.isLong() && table.rows().stream().anyMatch(row -> Columns.hasNoValue(row, column));
    return table.rows().stream()
        .filter(row -> hasBlanks && !Columns.hasNoValue(row, column))
        .map(row -> caseOf(row, column))
        .collect(Collectors.toSet());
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
    SortedMap<Integer, RunRecord> cell =
        runs.computeIfAbsent(problem, p -> new HashMap<>())
            .computeIfAbsent(algorithm, a -> new TreeMap<>());
    int run =
        runNumber(row)
            .filter(number -> !columns.hasRunsAcross())
            .map(number -> number + runOffset)
            .orElse(cell.isEmpty() ? 1 : cell.lastKey() + 1);
    if (cell.put(run, record(run, row, column)) != null) {
      columns
          .unused()
          .forEach(other -> AmbiguityChecks.refuseIfItSplitsRuns(table, columns, other));
      throw table.complaint(
          row,
          "run %s of %s on %s is there twice. If these are different problems, tell them apart by a dimension, shift or instance column."
              .formatted(run - runOffset, algorithm, problem.problem()));
    }
  }

  /** Returns whether the run failed, if the file says so either way. */
  private Optional<Boolean> stated(Row row) {
    return columns
        .flag(Field.FAILED, row)
        .or(() -> columns.text(Field.STATUS, row, ResultFiles::isFailure));
  }

  private RunRecord record(int run, Row row, int column) {
    long budget = count(Field.BUDGET, row, Long.MAX_VALUE);
    OptionalDouble target =
        columns.finite(Field.TARGET, row).stream().mapToDouble(x -> x).findFirst();
    Optional<Boolean> stated = stated(row);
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
      throw table.complaint(
          row,
          "%s has another definition, optimum, direction or placement than on an earlier line"
              .formatted(name));
    }
    return first;
  }

  private Result result(Row row, int column) {
    boolean feasible = columns.flag(Field.FEASIBLE, row).orElse(true);
    double violation = columns.number(Field.VIOLATION, row).orElse(0.0);
    if (violation < 0) {
      throw table.complaint(row, "a violation cannot be negative; write 0 for a feasible run");
    }
    spreads |= CsvTable.hasSpread(row.cell(column));
    return new RunResult(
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
    if (spreads) {
      table.notice("holds means with their spreads, of which only the means are read.");
    }
    if (!columns.unused().isEmpty()) {
      table.notice(
          "has columns that were not used: "
              + Prose.list(columns.unused().stream().map(table::name).toList())
              + ".");
    }
    if (!gaps.isEmpty()) {
      table.notice(
          "has %s without a value, left out, on %s. Write NaN for a run that failed."
              .formatted(Prose.count(gaps.size(), "cell"), problems(gaps)));
    }
    if (!blanks.isEmpty()) {
      table.notice(
          "has %s without a value, read as NaN, on %s. Remove the row of a run that was not made."
              .formatted(Prose.count(blanks.size(), "run"), problems(blanks)));
    }
    return table.notices();
  }

  private static String problems(List<String> names) {
    List<String> distinct = names.stream().distinct().toList();
    return (distinct.size() == 1 ? "problem " : "problems ") + Prose.list(distinct);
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
