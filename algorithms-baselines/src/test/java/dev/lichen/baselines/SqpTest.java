package dev.lichen.baselines;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.lichen.Lichen;
import dev.lichen.Search;
import dev.lichen.Solver;
import dev.lichen.problem.Bounds;
import dev.lichen.problem.Objective;
import dev.lichen.problem.Problem;
import dev.lichen.problem.Variable;
import dev.lichen.recipe.Recipe;
import dev.lichen.run.Result;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SqpTest {
  private static final Recipe SQP = Lichen.recipe("sqp");

  /** Problem 71 of Hock and Schittkowski, with an inequality and an equality. */
  private static final Problem HS71 =
      Problem.of(x -> x[0] * x[3] * (x[0] + x[1] + x[2]) + x[2], Bounds.cube(4, 1, 5))
          .subjectTo(x -> 25 - x[0] * x[1] * x[2] * x[3])
          .subjectToEquality("", x -> Vectors.dot(x, x, 0) - 40)
          .withEqualityTolerance(1e-7)
          .startingAt(1, 5, 5, 1);

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void itReachesAKnownConstrainedMinimumInFewEvaluations(boolean refine) {
    Result result =
        Lichen.minimize(HS71).using(SQP.with("sqp.refine", refine)).evaluations(100).run();
    assertThat(result.isFeasible()).isTrue();
    assertThat(result.best()).isCloseTo(17.0140173, within(1e-6));
  }

  @Test
  void itMeetsAnEqualityInLargeUnits() {
    Problem can =
        Problem.of(
                x -> 2 * Math.PI * x[0] * (x[0] + x[1]),
                Bounds.of(new double[] {10, 50}, new double[] {100, 200}))
            .subjectToEquality("volume", x -> Math.PI * x[0] * x[0] * x[1] - 330_000);
    double radius = StrictMath.cbrt(330_000 / (2 * Math.PI));
    for (int run = 1; run <= 5; run++) {
      Result result = Lichen.minimize(can).using(SQP).evaluations(300).run(run);
      assertThat(result.isFeasible()).isTrue();
      assertThat(result.best()).isCloseTo(6 * Math.PI * radius * radius, within(1e-3));
    }
  }

  @Test
  void itsDifferencesAreOneBatch() {
    try (Search search = Lichen.minimize(Problem.of(Bounds.cube(7, -1, 2))).using(SQP).search()) {
      search.tell(search.ask(), 1);
      assertThat(search.askAll()).hasSize(7);
    }
  }

  @Test
  void aDescentHoldsTheDiscreteVariables() {
    Problem mixed =
        Problem.of(
                x -> (x[0] - x[1]) * (x[0] - x[1]) + x[1],
                Bounds.of(Variable.real("a", 0, 9), Variable.stepped("b", 0, 9, 1)))
            .startingAt(1, 4);
    assertThat(Lichen.minimize(mixed).using(SQP).evaluations(4).run().x())
        .containsExactly(new double[] {4, 4}, within(1e-6));
  }

  @Test
  void aRefinedDescentSolvesAnIllConditionedQuadraticThatKraftsDoesNot() {
    Problem valley =
        Problem.of(
            x ->
                100
                    + IntStream.range(0, 6)
                        .mapToDouble(
                            d ->
                                StrictMath.pow(10, 1.2 * d)
                                    * (x[d] - x[(d + 1) % 6] / 2 - 1)
                                    * (x[d] - x[(d + 1) % 6] / 2 - 1))
                        .sum(),
            Bounds.cube(6, -5, 5));
    Solver solver = Lichen.minimize(valley).evaluations(200);
    assertThat(solver.using(SQP.with("sqp.refine", true).with("sqp.curvature", 1e-6)).run().best())
        .isLessThan(100 + 1e-8);
    assertThat(solver.using(SQP).run().best()).isGreaterThan(100 + 1e-8);
  }

  @Test
  void itKeepsToConstraintsThatAreKnownOnlyByTheirSum() {
    Objective summed =
        new Objective() {
          @Override
          public double value(double[] x) {
            return x[0];
          }

          @Override
          public double violation(double[] x) {
            return Objective.excess(3 - x[0]);
          }
        };
    Result result =
        Lichen.minimize(Problem.of(summed, Bounds.cube(1, 0, 9)).constrained())
            .using(SQP)
            .evaluations(200)
            .run();
    assertThat(result.best()).isCloseTo(3, within(1e-6));
  }
}
