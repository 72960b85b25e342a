package dev.lichen.internal.benchmarks;

import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;

/** CMA-ES on Sphere, for 500 generations of 14: it would converge soon after. */
@State(Scope.Benchmark)
@OperationsPerInvocation(Cmaes.EVALUATIONS)
public class Cmaes {
  static final int EVALUATIONS = 7_000;

  private int run;

  @Benchmark
  public double lichen(Peers.AfterOtherRecipes unused) {
    return Workload.solver("cmaes", Workload.builtIn("sphere", Workload.DIMENSION), 14)
        .evaluations(EVALUATIONS)
        .run(++run)
        .best();
  }
}
