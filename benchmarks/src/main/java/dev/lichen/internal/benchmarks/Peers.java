package dev.lichen.internal.benchmarks;

import dev.lichen.Lichen;
import dev.lichen.problem.Problem;
import dev.lichen.recipe.Recipe;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** DE/rand/1/bin with F = 0.5 and CR = 0.9, in Lichen and in two other frameworks. */
@State(Scope.Benchmark)
@OperationsPerInvocation(Workload.EVALUATIONS)
public class Peers {
  static final double F = 0.5;
  static final double CR = 0.9;

  @Param({"sphere", "rastrigin"})
  public String problem = "sphere";

  private int run;

  /** Asked for by Lichen's benchmark alone: the peers run in a JVM that has seen nothing else. */
  @State(Scope.Benchmark)
  public static class AfterOtherRecipes {
    @Setup
    public void warm() {
      Workload.runEverythingOnce();
    }
  }

  @Benchmark
  public double lichen(AfterOtherRecipes unused) {
    Recipe de =
        Lichen.recipe("de")
            .with("population", Workload.POPULATION)
            .with("de.f", F)
            .with("de.cr", CR)
            .with("boundary", "clamp");
    return Lichen.minimize(builtIn()).using(de).evaluations(Workload.EVALUATIONS).run(++run).best();
  }

  @Benchmark
  public double moea() {
    return MoeaDe.run(Workload.byHand(problem), builtIn().bounds(), ++run);
  }

  @Benchmark
  public double jmetal() {
    return JMetalDe.run(Workload.byHand(problem), builtIn().bounds(), ++run);
  }

  private Problem builtIn() {
    return Workload.builtIn(problem, Workload.DIMENSION);
  }
}
