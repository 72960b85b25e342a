package dev.lichen.internal.experiments.acceptance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.sun.management.ThreadMXBean;
import dev.lichen.internal.core.engine.Budget;
import dev.lichen.internal.core.engine.Driver;
import dev.lichen.math.Rng;
import dev.lichen.problem.Bounds;
import dev.lichen.problem.Problem;
import java.lang.management.ManagementFactory;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class AllocationTest {
  private static final ThreadMXBean THREADS = (ThreadMXBean) ManagementFactory.getThreadMXBean();

  static Stream<String> recipes() {
    return Stream.concat(
        Stream.of("sos", "soma", "gso", "de", "lshade").flatMap(Recipes::ofLoop),
        Stream.of(
            "sos mutualism=choice mutualism.of=classic,subpopulation parasitism=sometimes commensalism=or-else",
            "sos loop=sos+nelder-mead+coordinate-search+axis-search+perturbation schedule=by-success opposition=quasi",
            "sos acceptance=annealing partner=fitness-distance mutualism.partner=nearest commensalism.partner=by-rank",
            "de de.f=own de.cr=chaotic de.mutation=best-2 de.crossover=exponential",
            "pso pso.w=geometric pso.w.to=0.4 pso.c1=levy pso.c2=cauchy",
            "soma mask.prt=history",
            "examples/equations/own-sos.yaml",
            "examples/equations/own-de.yaml",
            "examples/equations/own-pso.yaml",
            "examples/equations/third-guide.yaml",
            "examples/equations/adaptive-benefit.yaml",
            "gsa",
            "bat",
            "mba",
            "mfo",
            "lshade mutation=choice mutation.of=rand-1,current-to-pbest-1"));
  }

  private static long bytesFor(String recipe, long evaluations) {
    // Noise keeps members moving, and improves the best too seldom for the trace to grow.
    Rng noise = new Rng(1);
    Driver driver =
        Recipes.assemble(recipe)
            .prepare(
                Problem.of(x -> noise.uniform(), Bounds.cube(5, -1, 1)),
                Budget.of(evaluations),
                1,
                1);
    long before = THREADS.getCurrentThreadAllocatedBytes();
    driver.drive();
    return THREADS.getCurrentThreadAllocatedBytes() - before;
  }

  @ParameterizedTest
  @MethodSource("recipes")
  void moreEvaluationsAllocateNoMore(String recipe) {
    assumeTrue(
        Runtime.version().feature() == 17
            || !Recipes.assemble(recipe).recipe().settings().containsValue("cauchy"),
        "in later JDKs, StrictMath.tan itself allocates");
    long few = bytesFor(recipe, 10_000);
    assertThat(bytesFor(recipe, 110_000) - few)
        .as("bytes for 100,000 more evaluations")
        .isLessThan(10_000);
  }
}
