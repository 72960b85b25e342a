package dev.lichen.internal.experiments.reproduce;

import dev.lichen.internal.analysis.output.Rounded;
import dev.lichen.internal.analysis.output.TextTable;
import java.math.BigDecimal;
import java.util.List;

/** Sets published designs beside our runs, in enough digits to tell one design from the next. */
final class DesignTable {
  private DesignTable() {}

  static String of(List<Comparison> rows) {
    TextTable table =
        new TextTable(
            "problem", "published", "our best", "our median", "feasible", "reach it", "verdict");
    for (Comparison row : rows) {
      Published figure = row.figure();
      Sample runs = row.centred();
      table.row(
          row.function(),
          figure.printed(),
          show(runs.summary().best(), figure),
          show(runs.median(), figure),
          runs.countAtMost(Double.MAX_VALUE) + " of " + runs.runs(),
          row.runsReaching() + " of " + runs.runs(),
          row.agreement(Side.CENTRED));
    }
    return table.toString();
  }

  /** With one decimal more than the figure, so that the reader sees how it rounds. */
  private static String show(double value, Published figure) {
    return Double.isFinite(value)
        ? Rounded.fixed(value, new BigDecimal(figure.printed()).scale() + 1)
        : "infeasible";
  }
}
