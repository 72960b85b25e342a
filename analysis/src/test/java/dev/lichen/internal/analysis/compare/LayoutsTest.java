package dev.lichen.internal.analysis.compare;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.io.MoreFiles;
import com.google.common.io.RecursiveDeleteOption;
import dev.lichen.internal.analysis.Analysis;
import dev.lichen.internal.analysis.MadeUpResults;
import dev.lichen.internal.analysis.results.Results;
import dev.lichen.internal.core.text.Numbers;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Collectors;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** One set of results gives one analysis, however it is laid out. */
class LayoutsTest {
  private static final List<String> ALGORITHMS = List.of("SOS", "DE/best", "my-GA");
  private static final List<String> PROBLEMS = List.of("F1", "F2", "F3", "F4");
  private static final List<Integer> RUNS = List.of(1, 2, 3, 4, 5, 6);

  private record Values(long seed) {
    String of(String algorithm, String problem, int run) {
      return Numbers.exact(
          StrictMath.exp(
              9 * MadeUpResults.noise(seed, algorithm, problem)
                  + MadeUpResults.noise(seed, algorithm, problem, run)));
    }

    String mean(String algorithm, String problem) {
      return of(algorithm, problem, 1);
    }

    String std(String algorithm, String problem) {
      return of(algorithm, problem, 2);
    }
  }

  private static <T> String each(List<T> items, Function<T, String> text) {
    return items.stream().map(text).collect(Collectors.joining());
  }

  private static String byCell(BiFunction<String, String, String> line) {
    return each(ALGORITHMS, a -> each(PROBLEMS, p -> line.apply(a, p)));
  }

  private static List<Object> analysis(Map<String, String> files) throws IOException {
    Path folder = Files.createTempDirectory("layouts");
    try {
      List<Results> sources = new ArrayList<>();
      for (Map.Entry<String, String> file : files.entrySet()) {
        sources.add(
            ResultFiles.read(
                Files.writeString(folder.resolve(file.getKey()), file.getValue()),
                ReadOptions.PLAIN));
      }
      Analysis analysis = Analysis.of(MergedResults.of(sources, "SOS", OptionalDouble.empty(), ""));
      return List.of(
          analysis.cells().stream()
              .map(
                  cell ->
                      List.of(
                          cell.algorithm(),
                          cell.problem(),
                          cell.values(),
                          analysis.pairwise().of(cell)))
              .collect(Collectors.toSet()),
          ALGORITHMS.stream().map(analysis.ranking().orElseThrow()::meanRank).toList(),
          analysis.acrossProblems());
    } finally {
      MoreFiles.deleteRecursively(folder, RecursiveDeleteOption.ALLOW_INSECURE);
    }
  }

  private static void assertAllAlike(String plain, String... others) throws IOException {
    for (String other : others) {
      assertThat(analysis(Map.of("other.csv", other)))
          .as(other)
          .isEqualTo(analysis(Map.of("plain.csv", plain)));
    }
  }

  @Property(tries = 10, seed = "1")
  void runs(@ForAll long seed) throws IOException {
    Values n = new Values(seed);
    String plain =
        "algorithm,problem,best\n"
            + byCell((a, p) -> each(RUNS, r -> a + "," + p + "," + n.of(a, p, r) + "\n"));
    assertAllAlike(
        plain,
        "Algorithm,Problem,IndicatorName,ExecutionId,IndicatorValue\n"
            + byCell(
                (a, p) ->
                    each(
                        RUNS,
                        r -> a + "," + p + ",Fitness," + (r - 1) + "," + n.of(a, p, r) + "\n")),
        "problem"
            + each(ALGORITHMS, a -> "," + a)
            + each(
                PROBLEMS,
                p -> each(RUNS, r -> "\n" + p + each(ALGORITHMS, a -> "," + n.of(a, p, r)))),
        "method"
            + each(PROBLEMS, p -> ";" + p)
            + each(
                ALGORITHMS,
                a ->
                    each(
                        RUNS,
                        r ->
                            "\n" + a + each(PROBLEMS, p -> ";" + n.of(a, p, r).replace('.', ',')))),
        "Algo Name,Func No.,run_idx,Final Fitness,started\n"
            + byCell(
                (a, p) ->
                    each(
                        RUNS,
                        r ->
                            a + "," + p + "," + r + "," + n.of(a, p, r) + ",2024-05-0" + r + "\n")),
        "algorithm,problem"
            + each(RUNS, r -> "," + r)
            + byCell((a, p) -> "\n" + a + "," + p + each(RUNS, r -> "," + n.of(a, p, r))),
        "algorithm"
            + each(ALGORITHMS, a -> ("," + a).repeat(6))
            + "\nrun"
            + each(RUNS, r -> "," + r).repeat(3)
            + "\nproblem"
            + ",".repeat(18)
            + each(
                PROBLEMS,
                p -> "\n" + p + each(ALGORITHMS, a -> each(RUNS, r -> "," + n.of(a, p, r)))),
        ",,best,best,best\nalgorithm,"
            + each(ALGORITHMS, a -> "," + a)
            + "\nproblem,run,,,"
            + each(
                PROBLEMS,
                p ->
                    each(
                        RUNS,
                        r -> "\n" + p + "," + r + each(ALGORITHMS, a -> "," + n.of(a, p, r)))),
        "algorithm,problem,best,mean"
            + each(RUNS, r -> ",run " + r)
            + byCell((a, p) -> "\n" + a + "," + p + ",0,0" + each(RUNS, r -> "," + n.of(a, p, r))));

    Map<String, String> mealpy =
        new LinkedHashMap<>(Map.of("rest.csv", plain.replaceAll("(?m)^SOS,.*\n", "")));
    mealpy.put(
        "SOS_best_fit.csv",
        String.join(",", PROBLEMS)
            + each(RUNS, r -> "\n" + each(PROBLEMS, p -> "," + n.of("SOS", p, r)).substring(1)));
    assertThat(analysis(mealpy)).isEqualTo(analysis(Map.of("plain.csv", plain)));
  }

  @Property(tries = 10, seed = "2")
  void summaries(@ForAll long seed) throws IOException {
    Values n = new Values(seed);
    String names = each(ALGORITHMS, a -> "," + a);
    String pairs =
        each(
            PROBLEMS,
            p -> "\n" + p + each(ALGORITHMS, a -> "," + n.mean(a, p) + "," + n.std(a, p)));
    Function<String, String> means = p -> each(ALGORITHMS, a -> "," + n.mean(a, p));
    Function<String, String> stds = p -> each(ALGORITHMS, a -> "," + n.std(a, p));
    Function<String, String> cells =
        form ->
            "Function"
                + names
                + each(
                    PROBLEMS,
                    p ->
                        "\n"
                            + p
                            + each(
                                ALGORITHMS, a -> "," + form.formatted(n.mean(a, p), n.std(a, p))));
    assertAllAlike(
        "problem" + names + each(PROBLEMS, p -> "\n" + p + means.apply(p)),
        "Function" + each(ALGORITHMS, a -> "," + a + " Mean," + a + " Std") + pairs,
        "Function" + each(ALGORITHMS, a -> ",avg_" + a + ",sd_" + a) + pairs,
        "Function" + each(ALGORITHMS, a -> "," + a + " (mean)," + a + " (std. dev.)") + pairs,
        "Function" + each(ALGORITHMS, a -> "," + a + ",Std") + pairs,
        "Function" + each(ALGORITHMS, a -> "," + a + ",") + "\n" + ",Mean,Std".repeat(3) + pairs,
        "Function" + each(ALGORITHMS, a -> "," + a + "," + a) + "\n" + ",Ave,SD".repeat(3) + pairs,
        each(ALGORITHMS, a -> "," + a + "," + a)
            + "\n"
            + ",mean,std".repeat(3)
            + "\nproblem,,,,,,"
            + pairs,
        ",best".repeat(6)
            + "\n,mean,mean,mean,std,std,std\nalgorithm"
            + names
            + names
            + "\nproblem,,,,,,"
            + each(PROBLEMS, p -> "\n" + p + means.apply(p) + stds.apply(p)),
        ",,time,best,best\n,,mean,mean,std\nalgorithm,problem,,,"
            + byCell((a, p) -> "\n" + a + "," + p + ",0.5," + n.mean(a, p) + "," + n.std(a, p)),
        names + each(PROBLEMS, p -> "\n" + p + means.apply(p)),
        each(PROBLEMS, p -> "," + p)
            + each(ALGORITHMS, a -> "\n" + a + each(PROBLEMS, p -> "," + n.mean(a, p))),
        "No." + names + each(PROBLEMS, p -> "\n" + p + means.apply(p)),
        "Instance" + names + each(PROBLEMS, p -> "\n" + p + means.apply(p)),
        "Function,Metric"
            + names
            + each(
                PROBLEMS,
                p -> "\n" + p + ",Std" + stds.apply(p) + "\n" + p + ",Mean" + means.apply(p)),
        "Function,"
            + names
            + each(
                PROBLEMS,
                p ->
                    "\n"
                        + p
                        + ",Best"
                        + stds.apply(p)
                        + "\n,Mean"
                        + means.apply(p)
                        + "\n,Rank,1,2,3"),
        "Function"
            + names
            + each(
                PROBLEMS,
                p -> "\n" + p + " mean" + means.apply(p) + "\n" + p + " std" + stds.apply(p)),
        String.join(",", ALGORITHMS)
            + ",Metric,Function"
            + each(
                PROBLEMS,
                p ->
                    "\n"
                        + means.apply(p).substring(1)
                        + ",Mean,"
                        + p
                        + "\n"
                        + stds.apply(p).substring(1)
                        + ",Std,"),
        cells.apply("%s±%s"),
        cells.apply("%s +/- %s (+)"),
        cells.apply("%s (%s) ≈"),
        "algorithm,problem,best,mean,std"
            + byCell((a, p) -> "\n" + a + "," + p + ",0," + n.mean(a, p) + "," + n.std(a, p)),
        "algorithm,problem,statistic,value"
            + byCell(
                (a, p) ->
                    "\n"
                        + a
                        + ","
                        + p
                        + ",mean,"
                        + n.mean(a, p)
                        + "\n"
                        + a
                        + ","
                        + p
                        + ",std,"
                        + n.std(a, p)));
  }
}
