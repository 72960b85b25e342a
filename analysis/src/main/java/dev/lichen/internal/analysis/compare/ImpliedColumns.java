package dev.lichen.internal.analysis.compare;

import com.google.common.io.MoreFiles;
import dev.lichen.error.InputException;
import dev.lichen.internal.core.text.Choices;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * Adds the columns that a table leaves to the name of its sheet or its file.
 *
 * @param sheets those of the file that are read
 */
record ImpliedColumns(Path file, List<String> sheets, ReadOptions reading) {
  private static final String SHEET = "sheet";
  private static final Pattern MEALPY_FILE = Pattern.compile("(?i)(.+)_best_fit");

  void addTo(ResultTable table) {
    String sheet = table.cells().sheet().orElse("");
    boolean several = sheets.size() > 1;
    boolean sheetUsed = !sheet.isEmpty() && addSetting(table, sheet);
    Map<Field, Integer> roles = Roles.of(table, reading);
    if (roles.containsKey(Field.PROBLEM)) {
      nameNumberedRuns(table, others(table, roles));
    }
    Matcher mealpy = MEALPY_FILE.matcher(MoreFiles.getNameWithoutExtension(file));
    if (!roles.containsKey(Field.ALGORITHM)
        && isOfOneAlgorithm(table, roles, several || mealpy.matches())) {
      boolean bySheet =
          !sheetUsed
              && !sheet.isEmpty()
              && (several || (!reading.sheets().isEmpty() && Names.dimension(sheet).isEmpty()));
      String name = bySheet ? sheet : MoreFiles.getNameWithoutExtension(file);
      Map.Entry<String, String> split = Names.withoutDimension(name);
      if (!split.getValue().isEmpty() && !roles.containsKey(Field.DIMENSION)) {
        name = split.getKey();
        table.addColumn(Field.DIMENSION.toString(), split.getValue());
      }
      table.addColumn(
          Field.ALGORITHM.toString(), !bySheet && mealpy.matches() ? mealpy.group(1) : name);
      if (!bySheet && !mealpy.matches()) {
        table.notice("names no algorithm, so its runs are called '" + name + "'.");
      }
      sheetUsed |= bySheet && !Names.isSummary(sheet);
    }
    if (several && !sheetUsed && reading.sheets().isEmpty()) {
      throw new InputException(
          ("%s: several sheets hold numbers, and '%s' is not one algorithm's runs. Choose those to"
                      + " read with --sheet, say what their names are, as in --column problem=sheet, or leave out other columns with --column ignore=NAME.")
                  .formatted(file, sheet)
              + Choices.advice("", sheets));
    }
  }

  /** Returns whether the sheet's name has been used. */
  private boolean addSetting(ResultTable table, String sheet) {
    Map<Field, Integer> roles = Roles.of(table, reading);
    if (reading.columnNames().anyMatch(SHEET::equalsIgnoreCase) && table.isUnknown(SHEET)) {
      table.addColumn(SHEET, sheet);
    } else if (sheets.size() < 2) {
      return false;
    } else if (!roles.containsKey(Field.DIMENSION)
        && sheets.stream().allMatch(name -> Names.dimension(name).isPresent())) {
      table.addColumn(Field.DIMENSION.toString(), sheet);
    } else if (!roles.containsKey(Field.PROBLEM) && sheets.stream().allMatch(Names::isFunction)) {
      table.addColumn(Field.PROBLEM.toString(), sheet);
    } else {
      return false;
    }
    return true;
  }

  private static void nameNumberedRuns(ResultTable table, List<Integer> others) {
    List<Integer> numbered =
        others.stream().filter(c -> table.name(c).matches("\\d{1,6}")).toList();
    int start = numbered.size() < 2 ? -1 : Integer.parseInt(table.name(numbered.get(0)));
    if ((start == 0 || start == 1)
        && others.stream().allMatch(c -> numbered.contains(c) || Label.of(table.name(c)).isBare())
        && IntStream.range(0, numbered.size())
            .allMatch(i -> Integer.parseInt(table.name(numbered.get(i))) == start + i)) {
      numbered.forEach(column -> table.rename(column, "run " + table.name(column)));
    }
  }

  /** Whether no column could be an algorithm's, or hold the names of algorithms. */
  private static boolean isOfOneAlgorithm(
      ResultTable table, Map<Field, Integer> roles, boolean columnsAreProblems) {
    List<String> names = others(table, roles).stream().map(table::name).toList();
    boolean hasValues = roles.containsKey(Field.BEST) || roles.containsKey(Field.ERROR);
    if (roles.containsKey(Field.PROBLEM)) {
      return (hasValues || !names.isEmpty())
          && names.stream().distinct().count() == names.size()
          && names.stream().allMatch(name -> Names.isRun(name) || Label.of(name).isBare());
    }
    return !hasValues
        && !names.isEmpty()
        && (columnsAreProblems || names.stream().allMatch(Names::isFunction));
  }

  private static List<Integer> others(ResultTable table, Map<Field, Integer> roles) {
    return table
        .columns()
        .filter(
            c -> !roles.containsValue(c) && !table.isBookkeeping(c) && !table.namesStatistics(c))
        .boxed()
        .toList();
  }
}
