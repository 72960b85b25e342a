package dev.lichen.experiments.compare;

import dev.lichen.experiments.output.Prose;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Refuses a file in which a column that was not understood may change what the others mean. */
final class Doubts {
  private static final Pattern SETTING =
      Pattern.compile(
          "(?i)n|np|d|size|pop(ulation)?[ _]?(size)?|(max[ _]?)?(iter|gen|epoch)(ation|eration)?s?|(max[ _]?)?n?fes?|runs|lb|ub|lower|upper|bias");
  private static final Pattern OUTCOME =
      Pattern.compile("(?i)(.*[ _])?(rank(ing)?|p[ _-]?value)|diff(erence)?|improvement|ratio");

  private Doubts() {}

  static void refuse(ResultTable table, Columns columns) {
    for (int column : columns.values()) {
      String name = table.name(column);
      boolean setting =
          SETTING.matcher(name).matches()
              && columns.isWhole(column)
              && (name.length() > 1 || table.byName("C").isEmpty());
      if (!columns.isLong() && (setting || OUTCOME.matcher(name).matches())) {
        throw table.complaint(
            "the column '%s' does not look like results. Give its role, as in --column dimension=%<s, or leave it out with --column ignore=%<s."
                .formatted(name));
      }
    }
    if (!columns.has(Field.RUN)) {
      columns.unused().forEach(column -> refuseIfItSplitsRuns(table, columns, column));
    }
  }

  /** Rows that differ in a label, a counter or a setting may not be runs of one experiment. */
  static void refuseIfItSplitsRuns(ResultTable table, Columns columns, int column) {
    String name = table.name(column);
    if (Columns.isBookkeeping(table.header().get(column))) {
      return;
    }
    boolean measured = table.cells().isNumeric(column) && !columns.isWhole(column);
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
