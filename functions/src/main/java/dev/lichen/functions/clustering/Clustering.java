package dev.lichen.functions.clustering;

import com.google.common.hash.Hasher;
import com.google.common.hash.Hashing;
import dev.lichen.error.InputException;
import dev.lichen.internal.core.text.Numbers;
import dev.lichen.internal.tables.CsvTable;
import dev.lichen.problem.Bounds;
import dev.lichen.problem.Objective;
import dev.lichen.problem.Problem;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The sum of the Euclidean distances from each row to the nearest centre (Xiong et al. 2017). A
 * point lists the centres one after another.
 */
final class Clustering implements Objective {
  private final List<String> names;
  private final int width;
  private final int clusters;
  // Row after row, so that an evaluation reads memory in order.
  private final double[] data;

  Clustering(CsvTable table, int[] columns, int clusters) {
    if ((long) clusters * columns.length > Bounds.MAX_DIMENSION) {
      throw new InputException(
          "%s clusters of %s columns make more than %s variables"
              .formatted(clusters, columns.length, Numbers.grouped(Bounds.MAX_DIMENSION)));
    }
    this.names = Arrays.stream(columns).mapToObj(table::name).toList();
    this.width = columns.length;
    this.clusters = clusters;
    this.data = new double[table.rows().size() * width];
    Arrays.setAll(data, i -> table.number(table.rows().get(i / width), columns[i % width]));
  }

  Problem problem() {
    double[] lower = new double[clusters * width];
    double[] upper = new double[clusters * width];
    List<DoubleSummaryStatistics> ranges = IntStream.range(0, width).mapToObj(this::range).toList();
    Arrays.setAll(lower, d -> ranges.get(d % width).getMin());
    Arrays.setAll(upper, d -> ranges.get(d % width).getMax());
    Hasher digest = Hashing.sha256().newHasher().putInt(width);
    Arrays.stream(data).forEach(digest::putDouble);
    return Problem.of(this, Bounds.of(lower, upper))
        .withFingerprint(digest.hash().toString())
        .explainedBy(this::tables)
        .unshiftable("its optimum is set by its data");
  }

  @Override
  public double value(double[] centres) {
    double sum = 0;
    for (int row = 0; row < data.length; row += width) {
      double least = squaredDistance(row, centres, 0);
      for (int centre = width; centre < centres.length; centre += width) {
        least = Math.min(least, squaredDistance(row, centres, centre));
      }
      sum += Math.sqrt(least);
    }
    return sum;
  }

  private Map<String, List<List<String>>> tables(double[] centres) {
    int[] nearest =
        IntStream.range(0, data.length / width).map(row -> nearest(row, centres)).toArray();
    int[] sizes = new int[clusters];
    Arrays.stream(nearest).forEach(cluster -> sizes[cluster]++);
    Map<String, List<List<String>>> tables = new LinkedHashMap<>();
    tables.put(
        "columns", table(List.of("column", "least", "greatest"), width, this::describeColumn));
    tables.put(
        "centres",
        table(
            Stream.concat(Stream.of("cluster", "rows"), names.stream()).toList(),
            clusters,
            k ->
                numbers(
                    DoubleStream.concat(
                        DoubleStream.of(k + 1, sizes[k]),
                        Arrays.stream(centres, k * width, (k + 1) * width)))));
    tables.put(
        "clusters",
        table(
            List.of("row", "cluster"),
            nearest.length,
            row -> List.of(Integer.toString(row + 1), Integer.toString(nearest[row] + 1))));
    return tables;
  }

  private List<String> describeColumn(int column) {
    DoubleSummaryStatistics range = range(column);
    return List.of(names.get(column), Numbers.exact(range.getMin()), Numbers.exact(range.getMax()));
  }

  private int nearest(int row, double[] centres) {
    int nearest = 0;
    for (int k = 1; k < clusters; k++) {
      if (squaredDistance(row * width, centres, k * width)
          < squaredDistance(row * width, centres, nearest * width)) {
        nearest = k;
      }
    }
    return nearest;
  }

  private double squaredDistance(int rowStart, double[] centres, int centreStart) {
    double sum = 0;
    for (int c = 0; c < width; c++) {
      double gap = data[rowStart + c] - centres[centreStart + c];
      sum += gap * gap;
    }
    return sum;
  }

  private DoubleSummaryStatistics range(int column) {
    return IntStream.range(0, data.length / width)
        .mapToDouble(row -> data[row * width + column])
        .summaryStatistics();
  }

  private static List<String> numbers(DoubleStream values) {
    return values.mapToObj(Numbers::exact).toList();
  }

  private static List<List<String>> table(
      List<String> header, int rows, IntFunction<List<String>> row) {
    return Stream.concat(Stream.of(header), IntStream.range(0, rows).mapToObj(row)).toList();
  }
}
