package dev.lichen.functions.clustering;

import dev.lichen.error.InputException;
import dev.lichen.internal.core.text.Bundled;
import dev.lichen.internal.core.text.Numbers;
import dev.lichen.internal.tables.CsvTable;
import dev.lichen.plugin.Plugin;
import dev.lichen.plugin.Registry;
import dev.lichen.problem.Problem;
import dev.lichen.problem.ProblemDefinition;
import dev.lichen.problem.ProblemRequest;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Offers {@code clustering}, for any table, and {@code iris}. */
public final class ClusteringPlugin implements Plugin {
  private static final Logger LOG = LoggerFactory.getLogger(ClusteringPlugin.class);
  private static final double IRIS_BEST_KNOWN = 96.65548211819043;

  /** Called by {@link java.util.ServiceLoader}. */
  public ClusteringPlugin() {}

  @Override
  public void register(Registry registry) {
    registry.problem(
        new ProblemDefinition(
            "clustering",
            "sum of the distances from a table's rows to the nearest of K centres",
            Map.of(
                "data",
                "the CSV file, ARFF file or workbook",
                "sheet",
                "the sheet, if the workbook has several",
                "clusters",
                "the number of centres, K",
                "columns",
                "the columns to use, by name or number; else those that hold measurements"),
            ClusteringPlugin::clustering));
    registry.problem(
        new ProblemDefinition(
            "iris",
            "clustering of the Iris data (Fisher 1936; UCI version, CC BY 4.0) round 3 centres",
            request -> iris()));
  }

  private static Problem clustering(ProblemRequest request) {
    String file =
        request
            .option("data")
            .orElseThrow(
                () -> new InputException("give a CSV file with --data FILE, or the key data"));
    CsvTable table;
    try {
      table = CsvTable.read(Path.of(file), request.option("sheet"));
    } catch (InvalidPathException e) {
      throw new InputException("data is not a path: " + e.getMessage(), e);
    }
    int clusters =
        request
            .whole("clusters", 1, table.rows().size())
            .orElseThrow(
                () ->
                    new InputException(
                        "give the number of centres with --clusters K, or the key clusters"));
    int[] columns =
        request
            .option("columns")
            .map(list -> Columns.chosen(table, list))
            .orElseGet(() -> Columns.detected(table));
    Problem problem = new Clustering(table, columns, clusters).problem();
    IntStream unused =
        IntStream.range(0, table.width())
            .filter(c -> Arrays.stream(columns).noneMatch(used -> used == c));
    LOG.info(
        "Clustering {} rows by {}; left out: {}",
        Numbers.grouped(table.rows().size()),
        names(table, Arrays.stream(columns)),
        names(table, unused));
    return problem;
  }

  private static String names(CsvTable table, IntStream columns) {
    String names = columns.mapToObj(table::name).collect(Collectors.joining(", "));
    return names.isEmpty() ? "nothing" : names;
  }

  private static Problem iris() {
    CsvTable table =
        CsvTable.parse(Path.of("iris.csv"), Bundled.text(ClusteringPlugin.class, "iris.csv"));
    return new Clustering(table, Columns.detected(table), 3).problem().withOptimum(IRIS_BEST_KNOWN);
  }
}
