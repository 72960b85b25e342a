package dev.lichen.internal.cli;

import com.google.common.collect.ImmutableMap;
import dev.lichen.internal.analysis.output.ConstraintStates;
import dev.lichen.internal.analysis.output.Rounded;
import dev.lichen.internal.analysis.output.TextTable;
import dev.lichen.problem.Constraints;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** A point's constraints, a row each. */
final class ConstraintTable {
  private static final int MOST_PRINTED_ROWS = 25;

  private ConstraintTable() {}

  /** As CSV and JSON have them. */
  static List<Map<String, Object>> rows(Constraints all) {
    return IntStream.range(0, all.count())
        .<Map<String, Object>>mapToObj(
            j ->
                ImmutableMap.of(
                    "number",
                    j + 1,
                    "constraint",
                    all.name(j),
                    "kind",
                    kind(all, j),
                    "value",
                    all.value(j),
                    "state",
                    ConstraintStates.of(all, j)))
        .toList();
  }

  /** For the terminal. Of many, it shows those that are missed by most, or nearest to that. */
  static String text(Constraints all) {
    boolean areMany = all.count() > MOST_PRINTED_ROWS;
    TextTable table = new TextTable("number", "constraint", "kind", "value", "state");
    IntStream.range(0, all.count())
        .boxed()
        .sorted(
            Comparator.<Integer>comparingDouble(j -> -all.excess(j))
                .thenComparingDouble(
                    j -> all.isEquality(j) ? -Math.abs(all.value(j)) : -all.value(j)))
        .limit(areMany ? MOST_PRINTED_ROWS / 2 : MOST_PRINTED_ROWS)
        .sorted()
        .forEach(
            j ->
                table.row(
                    j + 1,
                    all.name(j),
                    kind(all, j),
                    Rounded.of(all.value(j)),
                    ConstraintStates.of(all, j)));
    return "Constraints: %s active, %s missed, of %s.%s\n%s"
        .formatted(
            IntStream.range(0, all.count()).filter(all::isActive).count(),
            IntStream.range(0, all.count()).filter(j -> all.excess(j) > 0).count(),
            all.count(),
            areMany ? " These have the largest values; --out DIR writes all." : "",
            table.toString().stripTrailing());
  }

  private static String kind(Constraints all, int j) {
    return all.isEquality(j) ? "equality" : "inequality";
  }
}
