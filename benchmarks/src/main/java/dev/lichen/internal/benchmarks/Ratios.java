package dev.lichen.internal.benchmarks;

import dev.lichen.internal.analysis.output.TextTable;
import dev.lichen.internal.core.text.Numbers;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.infra.BenchmarkParams;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.CommandLineOptionException;
import org.openjdk.jmh.runner.options.CommandLineOptions;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;

/** Runs the benchmarks, and prints the ratios between those that ran. */
public final class Ratios {
  private final Map<String, Double> nanoseconds = new HashMap<>();
  private final TextTable table = new TextTable("ratio", "value");

  private Ratios(Collection<RunResult> results) {
    for (RunResult result : results) {
      BenchmarkParams params = result.getParams();
      String name = params.getBenchmark().substring(Ratios.class.getPackageName().length() + 1);
      nanoseconds.put(
          Stream.concat(Stream.of(name), params.getParamsKeys().stream().map(params::getParam))
              .collect(Collectors.joining(" ")),
          result.getPrimaryResult().getScore());
    }
    double[] pagmo = Numbers.reals("pagmo's times", System.getProperty("pagmo", ""));
    if (pagmo.length == 2) {
      nanoseconds.put("pagmo de", pagmo[0]);
      nanoseconds.put("pagmo cmaes", pagmo[1]);
      System.out.printf("%npagmo: DE %.0f ns, CMA-ES %.0f ns%n", pagmo[0], pagmo[1]);
    }
  }

  public static void main(String[] args) throws CommandLineOptionException, RunnerException {
    CommandLineOptions given = new CommandLineOptions(args);
    Runner runner =
        new Runner(
            new OptionsBuilder()
                .parent(given)
                .mode(Mode.AverageTime)
                .timeUnit(TimeUnit.NANOSECONDS)
                .shouldFailOnError(true)
                .forks(given.getForkCount().orElse(2))
                .warmupIterations(given.getWarmupIterations().orElse(3))
                .warmupTime(given.getWarmupTime().orElse(TimeValue.seconds(1)))
                .measurementIterations(given.getMeasurementIterations().orElse(3))
                .measurementTime(given.getMeasurementTime().orElse(TimeValue.seconds(1)))
                .build());
    System.out.println("\n" + new Ratios(runner.run()).table());
  }

  private TextTable table() {
    add("speed of assembled SOS / bare loop", "Overhead.bare", "Overhead.assembled");
    for (String problem : List.of("sphere", "rastrigin")) {
      add(
          "speed of DE on " + problem + " / MOEA Framework's",
          "Peers.moea " + problem,
          "Peers.lichen " + problem);
      add(
          "speed of DE on " + problem + " / jMetal's",
          "Peers.jmetal " + problem,
          "Peers.lichen " + problem);
    }
    add("speed of DE on sphere / pagmo's", "pagmo de", "Peers.lichen sphere");
    add("speed of CMA-ES on sphere / pagmo's", "pagmo cmaes", "Cmaes.lichen");
    add("speed of a rotation / with scalars", "Rotation.scalar", "Rotation.vector");
    add("speed of a rotation / its limit", "Rotation.limit", "Rotation.vector");
    add(
        "speed of Rastrigin alone / with Math.cos",
        "Objectives.value rastrigin-by-hand",
        "Objectives.value rastrigin");
    add("speed of a study on 2 threads / on 1", "WholeStudy.run 1", "WholeStudy.run 2");
    add(
        "cost of clustering 100,000 rows / 10,000",
        "ClusteringRows.value 100000",
        "ClusteringRows.value 10000");
    for (String algorithm : List.of("sos", "soma", "gso")) {
      String cost = "Scaling.cost " + algorithm;
      add(
          "cost of " + algorithm + " at D = 1,000 / at D = 100",
          cost + " 1000x50",
          cost + " 100x50");
      add(
          "cost of " + algorithm + " with 5,000 members / with 50",
          cost + " 30x5000",
          cost + " 30x50");
    }
    return table;
  }

  private void add(String label, String numerator, String denominator) {
    Double above = nanoseconds.get(numerator);
    Double below = nanoseconds.get(denominator);
    if (above != null && below != null) {
      table.row(label, above / below);
    }
  }
}
