package dev.lichen.internal.benchmarks;

import dev.lichen.Solver;
import dev.lichen.problem.Problem;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** What being assembled from parts costs. */
@State(Scope.Benchmark)
@OperationsPerInvocation(Workload.EVALUATIONS)
public class Overhead {
  private final Problem sphere = Workload.builtIn("sphere", Workload.DIMENSION);
  private final double[] shift = sphere.optimalPoint().orElseThrow();
  private final Solver solver = Workload.solver("sos", sphere, Workload.POPULATION);
  private int run;

  @Setup
  public void warm() {
    Workload.runEverythingOnce();
  }

  @Benchmark
  public double assembled() {
    return solver.run(++run).best();
  }

  @Benchmark
  public double bare() {
    return new BareSos(shift, ++run).run(Workload.EVALUATIONS);
  }
}
