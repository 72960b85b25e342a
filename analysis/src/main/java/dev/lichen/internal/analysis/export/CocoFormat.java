package dev.lichen.internal.analysis.export;

import dev.lichen.internal.analysis.output.AtomicFile;
import dev.lichen.internal.analysis.results.Case;
import dev.lichen.run.Result;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/** COCO's bbob-new2 format, as cocopp reads it. The optional coordinates are left out. */
final class CocoFormat implements Format {
  private static final Pattern BREAKS_THE_INDEX = Pattern.compile("[^ -~]|['\"\\\\,]");
  // cocopp crashes on any other.
  private static final Set<Integer> DIMENSIONS = Set.of(2, 3, 5, 10, 20, 40);
  private static final int COUNTS_PER_DECADE = 20;

  @Override
  public List<Benchmark> benchmarks(List<Case> cases) {
    Map<Integer, Benchmark> byId = new TreeMap<>();
    Benchmark.group(cases.stream().filter(CocoFormat::isBbob))
        .forEach(
            (label, group) -> {
              int id = group.get(0).numberIn("bbob").orElseThrow();
              // Several labels for one function are several experiments, and the format has room
              // for one.
              byId.putIfAbsent(id, new Benchmark(id, "bbob", label, group));
            });
    return List.copyOf(byId.values());
  }

  @Override
  public String files() {
    return "(data_f\\d+/)?bbobexp_f[^/]+";
  }

  @Override
  public String requirement() {
    return "the coco format holds only runs on unshifted BBOB problems in 2, 3, 5, 10, 20 or 40 dimensions, each under one name; ioh holds any problem";
  }

  @Override
  public void write(Dataset dataset, Function<String, Path> file) {
    int id = dataset.benchmark().id();
    AtomicFile.write(
        file.apply("bbobexp_f" + id + ".info"),
        index -> {
          for (int dimension : dataset.byDimension().keySet()) {
            String stem = "data_f%s/bbobexp_f%s_DIM%s".formatted(id, id, dimension);
            writeData(file.apply(stem + ".dat"), dataset, dimension, Dataset::improvements);
            writeData(
                file.apply(stem + ".tdat"), dataset, dimension, run -> fixedCounts(run, dimension));
            index.write(indexHeader(id, dimension, plain(dataset.algorithm().name())));
            index.write("% Lichen " + plain(dataset.recipe()) + "\n" + stem + ".dat");
            dataset.forEachRun(dimension, (problem, run) -> index.write(item(problem, run)));
            index.write("\n");
          }
        });
  }

  private static void writeData(
      Path file, Dataset dataset, int dimension, Function<Result, LongStream> counts) {
    AtomicFile.write(
        file,
        data ->
            dataset.forEachRun(
                dimension,
                (problem, run) -> {
                  data.write(runHeader(problem));
                  for (long count : counts.apply(run).toArray()) {
                    data.write(line(problem, count, run.trace().valueAt(count)));
                  }
                }));
  }

  private static String line(Case problem, long count, double best) {
    double error = error(problem, best), shown = Dataset.finite(best);
    return String.format(Locale.ROOT, "%d 0 %+.9e %+.9e %+.9e\n", count, error, shown, shown);
  }

  private static String indexHeader(int id, int dimension, String algorithm) {
    return "suite = 'bbob', funcId = %s, DIM = %s, Precision = 1.000e-08, algId = '%s',"
            .formatted(id, dimension, algorithm)
        + " coco_version = '', logger = 'bbob', data_format = 'bbob-new2'\n";
  }

  private static String runHeader(Case problem) {
    return "% f evaluations | g evaluations | best noise-free fitness - Fopt ("
        + String.format(Locale.ROOT, "%.12e", problem.optimum().orElseThrow())
        + ") + sum g_i+ | measured fitness | best measured fitness or single-digit g-values | x1 | x2...\n";
  }

  private static LongStream fixedCounts(Result run, int dimension) {
    LongStream spread =
        IntStream.iterate(0, k -> k + 1)
            .mapToDouble(k -> StrictMath.pow(10, (double) k / COUNTS_PER_DECADE))
            .takeWhile(count -> count < run.evaluations())
            .mapToLong(count -> (long) count);
    LongStream round =
        LongStream.iterate(dimension, count -> count < run.evaluations(), count -> count * 10)
            .flatMap(count -> LongStream.of(count, 2 * count, 5 * count));
    return Dataset.withEnds(LongStream.concat(spread, round), run);
  }

  private static String item(Case problem, Result run) {
    return String.format(
        Locale.ROOT,
        ", %d:%d|%.1e",
        problem.instance(),
        run.evaluations(),
        error(problem, run.best()));
  }

  /**
   * The format asks for an error that is never negative and never rises, as from NaN to infinity.
   */
  private static double error(Case problem, double value) {
    double error = Dataset.finite(value - problem.optimum().orElseThrow());
    return Math.max(0, Math.min(error, Dataset.finite(Double.NaN)));
  }

  private static boolean isBbob(Case problem) {
    return problem.numberIn("bbob").isPresent()
        && problem.optimum().isPresent()
        && !problem.maximized()
        && DIMENSIONS.contains(problem.dimension());
  }

  private static String plain(String text) {
    return BREAKS_THE_INDEX.matcher(text).replaceAll("_");
  }
}
