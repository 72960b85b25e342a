package dev.lichen.internal.analysis.compare;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.Streams;
import dev.lichen.error.InputException;
import dev.lichen.internal.analysis.output.CsvFile;
import dev.lichen.internal.analysis.output.Prose;
import dev.lichen.internal.core.text.Numbers;
import dev.lichen.internal.tables.CsvTable;
import dev.lichen.internal.tables.CsvTable.Row;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** What the columns of a file mean: a long file has one with values, and a wide file several. */
final class Columns {
  private static final Pattern NO_RUN = Pattern.compile("[-–—]+");
  // As pandas, R, Python, SQL and Excel write NaN.
  private static final Pattern NO_VALUE = Pattern.compile("(?i)|#?n/?a|<na>|none|null");

  private final ResultTable table;
  private final Map<Field, Integer> fields;
  private final Map<Integer, String> values = new LinkedHashMap<>();
  private boolean runsAcross;

  Columns(ResultTable table, ReadOptions reading) {
    this.table = table;
    this.fields = Roles.of(table, reading);
    Map<Field, Integer> given = Roles.given(table, reading);
    boolean valuesWereNamed = given.containsKey(Field.BEST) || given.containsKey(Field.ERROR);
    if (has(Field.ALGORITHM) && has(Field.PROBLEM) && !valuesWereNamed) {
      findValuesOfNamedRows();
    } else if (!isLong()) {
      findWideValues();
    }
    if (isLong()) {
      int column = requireNonNull(fields.get(has(Field.BEST) ? Field.BEST : Field.ERROR));
      values.put(column, table.name(column));
    }
    requireALayout();
    Stream.of(Field.ALGORITHM, Field.PROBLEM)
        .filter(field -> !isLong())
        .flatMap(field -> find(field).stream())
        .forEach(table::keepOneRowOfEachName);
    if (!valuesWereNamed && !reading.maximize() && !has(Field.MAXIMIZED)) {
      refuseToMinimiseAScore();
    }
  }

  boolean has(Field field) {
    return fields.containsKey(field);
  }

  Optional<Integer> find(Field field) {
    return Optional.ofNullable(fields.get(field));
  }

  boolean isLong() {
    return has(Field.BEST) || has(Field.ERROR);
  }

  /** Returns whether each row holds all the runs of a cell. */
  boolean hasRunsAcross() {
    return runsAcross;
  }

  Set<Integer> values() {
    return values.keySet();
  }

  /** Returns the columns that were not understood. */
  List<Integer> unused() {
    return others().stream()
        .filter(
            c ->
                !values.containsKey(c)
                    && !table.header().get(c).matches("x|(active|missed)_constraints"))
        .toList();
  }

  /** Returns the algorithm or problem of a value: from its row or, in a wide file, its column. */
  String name(Field field, Row row, int valueColumn) {
    Integer column = fields.get(field);
    if (column == null) {
      return CsvFile.unguard(requireNonNull(values.get(valueColumn)));
    }
    if (row.cell(column).isEmpty()) {
      throw table.complaint(row, column, "the cell is empty, and a name is needed");
    }
    if (CsvTable.isWorkbookDate(row.cell(column))) {
      throw table.complaint(row, column, "a name is needed, not " + row.cell(column));
    }
    return CsvFile.unguard(row.cell(column));
  }

  /** Reads a field, unless the file lacks it or the cell is empty. */
  <T> Optional<T> text(Field field, Row row, Function<String, T> reader) {
    return filled(field, row)
        .map(
            column -> {
              try {
                return reader.apply(row.cell(column));
              } catch (InputException e) {
                throw e.at(table.cells().place(row, column));
              }
            });
  }

  Optional<Boolean> flag(Field field, Row row) {
    return text(field, row, field::flag);
  }

  Optional<Double> finite(Field field, Row row) {
    return filled(field, row).map(c -> table.cells().number(bare(field, row, c), c) + 0.0);
  }

  /** A dimension may be written as 30D. */
  private static Row bare(Field field, Row row, int column) {
    return field == Field.DIMENSION
        ? Names.dimension(row.cell(column)).map(number -> row.with(column, number)).orElse(row)
        : row;
  }

  Optional<Double> number(Field field, Row row) {
    return filled(field, row).map(column -> table.cells().numberOrNonFinite(row, column));
  }

  Optional<Long> whole(Field field, Row row, long max) {
    return finite(field, row)
        .flatMap(
            number -> text(field, row, t -> Numbers.whole("it", Numbers.exact(number), 0, max)));
  }

  private Optional<Integer> filled(Field field, Row row) {
    return find(field).filter(column -> !row.cell(column).isEmpty());
  }

  /**
   * Returns whether there is no run in this place. A wide file pads its shorter columns, a paper
   * omits a mean, and a merged cell is one value.
   */
  boolean isGap(Row row, int column) {
    return row.merged().contains(column)
        || NO_RUN.matcher(row.cell(column)).matches()
        || ((!isLong() || table.holdsSummaries()) && hasNoValue(row, column));
  }

  static boolean hasNoValue(Row row, int column) {
    return NO_VALUE.matcher(row.cell(column)).matches();
  }

  private List<Integer> others() {
    return table.columns().filter(column -> !fields.containsValue(column)).boxed().toList();
  }

  private List<Integer> othersWhere(Predicate<String> test) {
    return others().stream().filter(column -> test.test(table.header().get(column))).toList();
  }

  /** A row that names both may hold one run, all runs, or their summary. */
  private void findValuesOfNamedRows() {
    List<Integer> runs = othersWhere(Names::isRun);
    if (runs.size() > (isLong() ? 1 : 0)) {
      runsAcross = true;
      fields.keySet().removeAll(Set.of(Field.BEST, Field.ERROR));
      runs.stream()
          .sorted(Comparator.comparing(column -> Names.runNumber(table.name(column))))
          .forEach(column -> values.put(column, table.name(column)));
      return;
    }
    Optional<Integer> centre =
        Stream.of(Label.Kind.MEAN, Label.Kind.MEDIAN)
            .flatMap(kind -> othersWhere(name -> isCentre(Label.of(name), kind)).stream())
            .findFirst();
    if (centre.isPresent() && (!isLong() || (!has(Field.RUN) && hasOneRowForEachCell()))) {
      fields.keySet().removeAll(Set.of(Field.BEST, Field.ERROR));
      boolean errors = Field.ERROR.isCalled(Label.of(table.name(centre.get())).name());
      fields.put(errors ? Field.ERROR : Field.BEST, centre.get());
      table.noteSummaries("the column '" + table.name(centre.get()) + "' is");
    } else if (!isLong()) {
      othersWhere(Names::isScore).stream()
          .findFirst()
          .ifPresent(column -> fields.put(Field.BEST, column));
    }
  }

  private static boolean isCentre(Label label, Label.Kind kind) {
    return label.kind() == kind
        && (label.isBare()
            || Field.BEST.isCalled(label.name())
            || Field.ERROR.isCalled(label.name())
            || Names.isScore(label.name()));
  }

  /** Returns what tells a row's algorithm and case from the others. */
  List<String> cellOf(Row row) {
    return Field.CASE_AND_ALGORITHM.stream()
        .flatMap(field -> find(field).stream())
        .map(row::cell)
        .toList();
  }

  boolean hasOneRowForEachCell() {
    return table.rows().stream().map(this::cellOf).distinct().count() == table.rows().size();
  }

  private void findWideValues() {
    List<Integer> columns =
        new ArrayList<>(others().stream().filter(c -> !table.isBookkeeping(c)).toList());
    // Such as "SOS run 1" and "SOS run 2", beside which "SOS mean" is not needed.
    for (int column : columns) {
      Names.ownerOfRun(table.name(column)).ifPresent(owner -> values.put(column, owner));
    }
    runsAcross = !values.isEmpty();
    columns.removeIf(
        c ->
            values.containsKey(c)
                || (Label.of(table.name(c)).kind() != Label.Kind.NONE
                    && values.containsValue(Label.of(table.name(c)).name())));
    List<String> labels = columns.stream().map(table::name).toList();
    Optional<List<Optional<String>>> chosen = table.chooseAmong(labels, "columns");
    for (int i = 0; i < columns.size(); i++) {
      int column = columns.get(i);
      Optional<String> name = chosen.isPresent() ? chosen.get().get(i) : Optional.of(labels.get(i));
      if (name.isEmpty()) {
        table.spend(column);
      } else if (values.containsValue(name.get())) {
        throw table.complaint("two columns are named '" + name.get() + "'");
      } else {
        values.put(column, name.get());
      }
    }
  }

  private void requireALayout() {
    boolean both = has(Field.ALGORITHM) && has(Field.PROBLEM);
    boolean named = isLong() ? both : has(Field.ALGORITHM) || has(Field.PROBLEM);
    boolean runsOfNobody = !both && values.values().stream().allMatch(Names::isRun);
    List<String> wordy =
        values().stream().filter(c -> !isLong() && holdsWords(c)).map(table::name).toList();
    if (!named || values.isEmpty() || runsOfNobody || !wordy.isEmpty()) {
      throw new InputException(
          table.source()
              + " needs the columns algorithm, problem and best; or a problem column and one for each"
              + " algorithm; or an algorithm column and one for each problem. "
              + (table.header().isEmpty()
                  ? "It has no header"
                  : "It has: " + String.join(", ", table.header()))
              + (wordy.isEmpty()
                  ? ""
                  : ". Words stand in place of results under " + Prose.list(wordy))
              + ". Name a column's role as in --column problem=NAME, or --column ignore=NAME.");
    }
  }

  private void refuseToMinimiseAScore() {
    Stream<String> measures =
        Streams.concat(
            table.upperWords().stream(),
            values.values().stream().filter(name -> isLong()),
            unused().stream()
                .map(table::distinct)
                .filter(cells -> cells.size() == 1)
                .map(cells -> cells.get(0)));
    measures
        .filter(Names::isScore)
        .findFirst()
        .ifPresent(
            name -> {
              throw table.complaint(
                  "is a higher "
                      + name
                      + " better? If so, add --maximize; if not, name the values with --column best=NAME.");
            });
  }

  private boolean holdsWords(int column) {
    return !table.cells().isNumeric(column)
        && table.rows().stream().anyMatch(row -> !isGap(row, column));
  }
}
