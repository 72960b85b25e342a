package dev.lichen.internal.benchmarks;

import dev.lichen.Lichen;
import dev.lichen.math.Rng;
import java.util.Arrays;
import java.util.function.ToDoubleFunction;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** One evaluation of a problem, with no algorithm. */
@State(Scope.Benchmark)
@OperationsPerInvocation(Objectives.POINTS)
public class Objectives {
  static final int POINTS = 1_000;

  @Param({"rastrigin", "rastrigin-by-hand", "bbob-f10"})
  public String problem = "rastrigin";

  private final double[][] points = new double[POINTS][Workload.DIMENSION];
  private ToDoubleFunction<double[]> objective = x -> 0;

  @Setup
  public void open() {
    Rng random = new Rng(1);
    Arrays.stream(points).forEach(x -> Arrays.setAll(x, d -> random.uniform(-5, 5)));
    objective =
        switch (problem) {
          case "rastrigin" -> Workload.builtIn(problem, Workload.DIMENSION).open(1)::value;
          case "rastrigin-by-hand" -> Workload.byHand("rastrigin");
          default -> Lichen.problem(problem, Workload.DIMENSION).open(1)::value;
        };
  }

  @Benchmark
  public double value() {
    double sum = 0;
    for (double[] x : points) {
      sum += objective.applyAsDouble(x);
    }
    return sum;
  }
}
