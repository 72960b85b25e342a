package dev.lichen.experiments.compare;

import static java.util.Objects.requireNonNull;

import dev.lichen.error.InputException;
import dev.lichen.experiments.output.CsvFile;
import dev.lichen.experiments.output.Prose;
import dev.lichen.internal.tables.CsvTable.Row;
import dev.lichen.internal.text.Numbers;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** What the columns of a file mean: a long file has one with values, and a wide file several. */
final class Columns {
  private static final Pattern RUN_NAME = Pattern.compile("(?i)(run|trial|r)[ _.-]?\\d+");
  private static final Pattern BOOKKEEPING =
      Pattern.compile("(?i)|unnamed: \\d+|#|no\\.?|id|index|seed|time|seconds|x");
  private static final Pattern HIGHER_IS_BETTER =
      Pattern.compile(
          "(?i)(.*[ _])?(accuracy|acc|auc|score|reward|profit|hv|hypervolume|psnr|ssim)");
  private static final Pattern MEALPY_FILE = Pattern.compile("(?i)(.+)_best_fit\\.\\w+");

  private final ResultTable table;
  private final Map<Field, Integer> fields = new EnumMap<>(Field.class);
  private final Map<Integer, String> values = new LinkedHashMap<>();
  private final Optional<String> algorithmOfFile;
  private boolean runsAcross;

  Columns(ResultTable table, Reading reading) {
    this.table = table;
    for (Field field : Field.values()) {
      reading.named(field.toString()).stream()
          .flatMapToInt(name -> table.find(name).stream())
          .findFirst()
          .ifPresent(column -> fields.put(field, column));
    }
    boolean valuesWereNamed = isLong();
    findByName();
    Matcher mealpy = MEALPY_FILE.matcher(String.valueOf(table.file().getFileName()));
    algorithmOfFile =
        mealpy.matches() && !has(Field.ALGORITHM) && !has(Field.PROBLEM)
            ? Optional.of(mealpy.group(1))
            : Optional.empty();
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
        .flatMap(field -> Stream.ofNullable(fields.get(field)))
        .forEach(table::keepOneRowOfEachName);
    if (!valuesWereNamed && !reading.maximize() && !has(Field.MAXIMIZED)) {
      refuseToMinimiseAScore();
    }
  }

  boolean has(Field field) {
    return fields.containsKey(field);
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
        .filter(c -> !values.containsKey(c) && !table.header().get(c).equals("x"))
        .toList();
  }

  static boolean isBookkeeping(String name) {
    return BOOKKEEPING.matcher(name).matches();
  }

  /** Returns the algorithm or problem of a value: from its row or, in a wide file, its column. */
  String name(Field field, Row row, int valueColumn) {
    Integer column = fields.get(field);
    if (column == null) {
      return algorithmOfFile
          .filter(name -> field == Field.ALGORITHM)
          .orElse(CsvFile.unguard(requireNonNull(values.get(valueColumn))));
    }
    if (row.cell(column).isEmpty()) {
      throw new InputException("the cell is empty, and a name is needed")
          .at(table.cells().place(row, column));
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
    return filled(field, row).map(column -> table.cells().number(row, column) + 0.0);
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
    return Optional.ofNullable(fields.get(field)).filter(column -> !row.cell(column).isEmpty());
  }

  /** Returns whether a wide file has no run in this place. */
  boolean isGap(Row row, int column) {
    return !isLong()
        && Set.of("", "-", "NA", "N/A").contains(row.cell(column).toUpperCase(Locale.ROOT));
  }

  private void findByName() {
    for (Field field : Field.values()) {
      field
          .names()
          .flatMapToInt(name -> table.byName(name).stream())
          .filter(column -> !fields.containsValue(column))
          .findFirst()
          .ifPresent(column -> fields.putIfAbsent(field, column));
    }
    // Unless it is the fourth of the algorithms A, B, C and D.
    table.byName("D").stream()
        .filter(
            column ->
                !fields.containsValue(column) && table.byName("C").isEmpty() && isWhole(column))
        .forEach(column -> fields.putIfAbsent(Field.DIMENSION, column));
  }

  private List<Integer> others() {
    return table.columns().filter(column -> !fields.containsValue(column)).boxed().toList();
  }

  private List<Integer> othersWhere(Predicate<String> test) {
    return others().stream().filter(column -> test.test(table.header().get(column))).toList();
  }

  /** A row that names both may hold one run, all runs, or their summary. */
  private void findValuesOfNamedRows() {
    List<Integer> runs = othersWhere(RUN_NAME.asMatchPredicate());
    if (runs.size() > (isLong() ? 1 : 0)) {
      runsAcross = true;
      fields.keySet().removeAll(Set.of(Field.BEST, Field.ERROR));
      runs.forEach(column -> values.put(column, table.name(column)));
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
      table
          .notices()
          .add(
              table.file()
                  + " holds summaries, of which only the column '"
                  + table.name(centre.get())
                  + "' is read.");
    } else if (!isLong()) {
      othersWhere(HIGHER_IS_BETTER.asMatchPredicate()).stream()
          .findFirst()
          .ifPresent(column -> fields.put(Field.BEST, column));
    }
  }

  private static boolean isCentre(Label label, Label.Kind kind) {
    return label.kind() == kind
        && (label.isBare()
            || Field.BEST.isCalled(label.name())
            || Field.ERROR.isCalled(label.name())
            || HIGHER_IS_BETTER.matcher(label.name()).matches());
  }

  /** Returns what tells a row's algorithm and case from the others. */
  List<String> cellOf(Row row) {
    return Field.CASE_AND_ALGORITHM.stream()
        .flatMap(field -> Stream.ofNullable(fields.get(field)))
        .map(row::cell)
        .toList();
  }

  private boolean hasOneRowForEachCell() {
    return table.rows().stream().map(this::cellOf).distinct().count() == table.rows().size();
  }

  private void findWideValues() {
    List<Integer> columns = othersWhere(name -> !isBookkeeping(name));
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
    boolean named =
        isLong() ? both : has(Field.ALGORITHM) || has(Field.PROBLEM) || algorithmOfFile.isPresent();
    boolean runsOfNobody = !both && values.values().stream().allMatch(RUN_NAME.asMatchPredicate());
    List<String> wordy =
        values().stream().filter(c -> !isLong() && holdsWords(c)).map(table::name).toList();
    if (!named || values.isEmpty() || runsOfNobody || !wordy.isEmpty()) {
      throw new InputException(
          table.file()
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
        Stream.concat(
            values.values().stream().filter(name -> isLong()),
            unused().stream()
                .map(table::distinct)
                .filter(cells -> cells.size() == 1)
                .map(cells -> cells.get(0)));
    measures
        .filter(HIGHER_IS_BETTER.asMatchPredicate())
        .findFirst()
        .ifPresent(
            name -> {
              throw table.complaint(
                  "is a higher "
                      + name
                      + " better? If so, add --maximize; if not, name the values with --column best=NAME.");
            });
  }

  boolean isWhole(int column) {
    return table.cells().isNumeric(column)
        && table.distinct(column).stream()
            .filter(cell -> cell.matches("[-+.,\\d].*\\d.*|\\d"))
            .allMatch(cell -> cell.matches("\\d+([.,]0+)?"));
  }

  private boolean holdsWords(int column) {
    return !table.cells().isNumeric(column)
        && table.rows().stream().anyMatch(row -> !isGap(row, column));
  }
}
