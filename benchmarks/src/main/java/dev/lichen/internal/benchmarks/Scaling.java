package dev.lichen.internal.benchmarks;

import dev.lichen.problem.Problem;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** How the cost of an evaluation grows with the dimension and the population. */
@State(Scope.Benchmark)
@OperationsPerInvocation(Workload.EVALUATIONS)
public class Scaling {
  @Param({"sos", "soma", "gso"})
  public String algorithm = "sos";

  /** The dimension and the population. */
  @Param({"30x50", "100x50", "1000x50", "30x5000"})
  public String size = "30x50";

  private int run;

  @Setup
  public void warm() {
    Workload.runEverythingOnce();
  }

  @Benchmark
  public double cost() {
    int cross = size.indexOf('x');
    Problem sphere = Workload.builtIn("sphere", Integer.parseInt(size.substring(0, cross)));
    return Workload.solver(algorithm, sphere, Integer.parseInt(size.substring(cross + 1)))
        .run(++run)
        .best();
  }
}
