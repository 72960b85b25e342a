package dev.lichen.internal.analysis.compare;

import dev.lichen.internal.analysis.output.Prose;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Refuses a file in which a column that was not understood may change what the others mean. */
final class AmbiguityChecks {
  private static final Pattern SETTING =
      Pattern.compile(
          "(?i)n|np|d|size|pop(ulation)?[ _]?(size)?|(max[ _]?)?(iter|gen|epoch)(ation|eration)?s?|(max[ _]?)?n?fes?|runs|lb|ub|lower|upper|bias");
  private static final Pattern OUTCOME =
      Pattern.compile(
          "(?i)(.*[ _])?(rank(ing)?|p[ _-]?value)|diff(erence)?|improvement|ratio"
              + "|best[ _-]?known.*|bks|(global[ _]?)?optim(al|um)([ _]?value)?|global[ _]?min(imum)?");

  private AmbiguityChecks() {}

  static void refuse(ResultTable table, Columns columns) {
    for (int column : columns.values()) {
      String name = table.name(column);
      boolean setting =
          SETTING.matcher(name).matches()
              && table.isWhole(column)
              && (name.length() > 1 || table.byName("C").isEmpty());
      if (!columns.isLong() && (setting || OUTCOME.matcher(name).matches())) {
        throw table.complaint(
            "the column '%s' does not look like results. Leave it out with --column 'ignore=%<s'"
                    .formatted(name)
                + (setting || name.matches("(?i).*(known|bks|optim|global).*")
                    ? ", or give its role, as in --column '%s=%s'."
                        .formatted(setting ? Field.DIMENSION : Field.OPTIMUM, name)
                    : "."));
      }
      if (!columns.isLong() && table.isSummary(name)) {
        throw table.complaint(
            "'%s' looks like a summary of other cells. Leave it out with --column 'ignore=%<s'; or, if it is none, add --keep '%<s'."
                .formatted(name));
      }
    }
    refuseUnnamedResults(table, columns);
    if (!columns.has(Field.RUN)) {
      columns.unused().forEach(column -> refuseIfItSplitsRuns(table, columns, column));
    }
  }

  /** Under a name that spans several columns, only the first would be read. */
  private static void refuseUnnamedResults(ResultTable table, Columns columns) {
    int first = Collections.min(columns.values());
    for (int column : columns.unused()) {
      if (!columns.isLong()
          && column > first
          && table.header().get(column).isEmpty()
          && table.cells().isNumeric(column)) {
        throw table.complaint(
            "column %s has numbers but no name. Name it, as in 'SOS std' or 'SOS run 2', or leave it out with --column ignore=%<s."
                .formatted(column + 1));
      }
    }
  }

  /** Rows that differ in a label, a counter or a setting may not be runs of one experiment. */
  static void refuseIfItSplitsRuns(ResultTable table, Columns columns, int column) {
    String name = table.optionName(column);
    // Only the first column of a data frame is unnamed because it numbers the rows.
    if (table.isBookkeeping(column) && (column == 0 || !table.header().get(column).isEmpty())) {
      return;
    }
    boolean measured = table.cells().isNumeric(column) && !table.isWhole(column);
    Map<List<String>, List<String>> byCell =
        table.rows().stream()
            .collect(
                Collectors.groupingBy(
                    columns::cellOf,
                    Collectors.mapping(row -> row.cell(column), Collectors.toList())));
    for (List<String> cells : byCell.values()) {
      int distinct = Set.copyOf(cells).size();
      if (distinct > 1 && (!measured || 2 * distinct <= cells.size())) {
        throw table.complaint(
            ("the rows of one algorithm and problem differ in '%1$s' (%2$s). Choose some with --where %1$s=VALUE; or give the"
                    + " column a role, as in --column run=%1$s; or, if it does not matter, add --column ignore=%1$s.")
                .formatted(name, Prose.list(table.distinct(column))));
      }
    }
  }
}
