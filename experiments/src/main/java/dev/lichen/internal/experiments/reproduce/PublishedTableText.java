package dev.lichen.internal.experiments.reproduce;

import com.google.common.collect.Multimaps;
import dev.lichen.internal.analysis.output.TextTable;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;

/** Sets a published table beside our runs, for people to read. */
final class PublishedTableText {
  private final PublishedTable sheet;
  private final List<Comparison> shown;

  PublishedTableText(Outcome.Compared compared) {
    this.sheet = compared.sheet();
    this.shown = compared.rows().stream().filter(row -> sheet.shows(row.figure())).toList();
  }

  /** The rows that were run; nothing if there are none. */
  String table() {
    List<Comparison> run = shown.stream().filter(row -> row.centred().runs() > 0).toList();
    if (run.isEmpty()) {
      return "";
    }
    if (sheet.showsDesigns()) {
      return DesignTable.of(run);
    }
    TextTable table =
        new TextTable("function", "algorithm", "published", "ours", "shifted", "verdict");
    for (Comparison row : run) {
      table.row(
          label(row),
          row.algorithm(),
          published(row.figure()),
          row.centred().show(row.statistic()::typical),
          row.shifted().show(row.statistic()::typical),
          row.agreement(Side.CENTRED));
    }
    return table.toString();
  }

  /**
   * The figures of the algorithms that we do not have.
   *
   * @param rerun the paper's names for those that some sheet reruns
   */
  String rivals(Set<String> rerun) {
    Map<String, List<String>> rows = new LinkedHashMap<>();
    Set<String> header = new LinkedHashSet<>(List.of("function"));
    for (Comparison row : shown) {
      if (!rerun.contains(row.figure().algorithm())) {
        header.add(row.figure().algorithm());
        rows.computeIfAbsent(label(row), label -> new ArrayList<>(List.of(label)))
            .add(published(row.figure()));
      }
    }
    TextTable table = new TextTable(header.toArray(String[]::new));
    rows.values().forEach(cells -> table.row(cells.toArray()));
    return rows.isEmpty() ? "" : "\nPublished, not rerun:\n\n" + table;
  }

  /** How many of each algorithm's figures reproduce; nothing if none was judged, or of designs. */
  String totals() {
    if (sheet.showsDesigns()) {
      return "";
    }
    List<Comparison> verdicts =
        shown.stream().filter(row -> row.agreement(Side.CENTRED).isVerdict()).toList();
    Map<String, List<Comparison>> judged =
        Multimaps.asMap(Multimaps.index(verdicts, Comparison::algorithm));
    TextTable table =
        new TextTable(
            "algorithm", "reproduce", "only 0 = 0", "better", "worse", "shifted, no worse");
    judged.forEach(
        (algorithm, rows) -> {
          long shifted = count(rows, Side.SHIFTED, Agreement::isVerdict);
          long worse = count(rows, Side.SHIFTED, Agreement.WORSE::equals);
          table.row(
              algorithm,
              count(rows, Side.CENTRED, Agreement::agrees) + " of " + rows.size(),
              count(rows, Side.CENTRED, Agreement.BOTH_OPTIMAL::equals) + " of those",
              count(rows, Side.CENTRED, Agreement.BETTER::equals),
              count(rows, Side.CENTRED, Agreement.WORSE::equals),
              shifted == 0 ? "-" : (shifted - worse) + " of " + shifted);
        });
    return judged.isEmpty() ? "" : "\n" + table;
  }

  private static long count(List<Comparison> rows, Side side, Predicate<Agreement> test) {
    return rows.stream().map(row -> row.agreement(side)).filter(test).count();
  }

  private static String label(Comparison row) {
    String argument = row.statistic().argument();
    String link = row.statistic().measure().isCount() ? " to " : " at ";
    return row.function() + (argument.isEmpty() ? "" : link + argument);
  }

  private static String published(Published figure) {
    return figure.printed().isEmpty() ? "never" : figure.printed();
  }
}
