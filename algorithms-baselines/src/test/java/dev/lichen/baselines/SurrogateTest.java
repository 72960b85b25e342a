package dev.lichen.baselines;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.lichen.Lichen;
import dev.lichen.Solver;
import dev.lichen.math.Rng;
import dev.lichen.problem.Bounds;
import dev.lichen.problem.Objective;
import dev.lichen.problem.Problem;
import dev.lichen.run.Result;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The surrogate of CMA-ES, and its folded box. */
class SurrogateTest {
  private static double quadratic(double[] x) {
    return 3 * (x[0] - 1) * (x[0] - 1) + 2 * (x[0] - 1) * (x[1] + 2) + (x[1] + 2) * (x[1] + 2) + 7;
  }

  @Test
  void aFullModelOfAQuadraticIsExactInAnyFrame() {
    Rng random = new Rng(1);
    List<Polynomial.Sample> samples =
        Stream.generate(() -> new double[] {random.uniform(-5, 5), random.uniform(-5, 5)})
            .limit(9)
            .map(x -> new Polynomial.Sample(x, quadratic(x)))
            .toList();
    Frame frame =
        new Frame(
            new double[] {2, 0.5}, new double[][] {{0.6, 0.8}, {-0.8, 0.6}}, new double[] {3, 0.1});
    Polynomial model = new Polynomial(Polynomial.Form.FULL, samples, frame);
    assertThat(model.stationaryPoint()).containsExactly(new double[] {1, -2}, within(1e-9));
    assertThat(model.predict(new double[] {0, 0}) + samples.get(0).value())
        .isCloseTo(10, within(1e-9));
  }

  @Test
  void itSavesMostEvaluationsOnAQuadraticUnlessItsTimeIsUp() {
    Solver solver =
        Lichen.minimize(Problem.of(SurrogateTest::quadratic, Bounds.cube(2, -5, 5)))
            .target(7 + 1e-8);
    long plain = solver.using(Lichen.recipe("cmaes")).run().evaluations();
    assertThat(solver.using(Lichen.recipe("lq-cmaes")).run().evaluations()).isLessThan(plain / 5);
    assertThat(
            solver.using(Lichen.recipe("lq-cmaes").with("cmaes.modelled", 1)).run().evaluations())
        .isGreaterThan(plain / 2);
  }

  @Test
  void onlyTrueValuesAreReportedOrBecomeMembers() {
    Objective rugged = x -> quadratic(x) + Math.abs(x[0] * x[1]) % 0.1;
    Result result =
        Lichen.minimize(Problem.of(rugged, Bounds.cube(2, -5, 5)))
            .using(Lichen.recipe("lq-cmaes"))
            .evaluations(60)
            .run();
    assertThat(result.population())
        .hasSize(6)
        .allMatch(member -> member.value() == rugged.value(member.x()));
  }

  @Test
  void foldingIsTheIdentityInsideAndUnfoldingUndoesIt() {
    FoldedBox folds = new FoldedBox(Bounds.cube(1, 10, 30));
    assertThat(DoubleStream.of(17, 9, 10, 8, 31, 31 + 14).map(free -> folds.fold(0, free)))
        .containsExactly(17.0, 10.0, 10.25, 10.25, 30.0, 17.0);
    for (double free = -100.3; free < 100; free += 0.7) {
      assertThat(folds.unfold(0, folds.fold(0, free), free)).isCloseTo(free, within(1e-6));
    }
  }

  /** pycma needs 760 evaluations for BBOB's slope in five dimensions. */
  @Test
  void foldingReachesACornerAsQuicklyAsPycma() {
    Problem slope =
        Problem.of(
            x ->
                IntStream.range(0, 5)
                    .mapToDouble(d -> StrictMath.pow(10, d / 4.0) * (5 - x[d]))
                    .sum(),
            Bounds.cube(5, -5, 5));
    Solver solver =
        Lichen.minimize(slope)
            .using(Lichen.recipe("cmaes").with("cmaes.walls", "fold"))
            .target(1e-8);
    assertThat(
            IntStream.rangeClosed(1, 21)
                .mapToLong(run -> solver.run(run).evaluations())
                .average()
                .orElseThrow())
        .isLessThan(1.15 * 760);
  }
}
