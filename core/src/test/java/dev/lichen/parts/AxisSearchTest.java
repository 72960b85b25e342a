package dev.lichen.parts;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.lichen.Lichen;
import dev.lichen.Toys;
import dev.lichen.problem.Bounds;
import dev.lichen.problem.Objective;
import dev.lichen.problem.Problem;
import dev.lichen.recipe.Recipe;
import dev.lichen.run.Point;
import dev.lichen.run.Result;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;

class AxisSearchTest {
  private static final Recipe AXES = Recipe.ofLoop("axis-search").with("population", 2);

  private static Result oneSweep(Objective f, Bounds box) {
    return Lichen.minimize(Problem.of(f, box))
        .using(AXES)
        .evaluations(2 + 100 * box.dimension())
        .run();
  }

  @Test
  void oneSweepFindsTheDeepestValleyOfASeparableFunction() {
    Objective rastrigin =
        x -> Arrays.stream(x).map(v -> v * v + 10 - 10 * StrictMath.cos(2 * Math.PI * v)).sum();
    Result result = oneSweep(rastrigin, Bounds.cube(20, -3.3, 7.1));
    assertThat(result.best()).isLessThan(1e-8);
    assertThat(result.population().stream().map(member -> member.value())).contains(result.best());
  }

  @Test
  void reachesWallsExactlyAndLeavesFixedVariablesAlone() {
    Bounds box = Bounds.of(new double[] {0.1, -2, 3}, new double[] {1, 0.7, 3});
    assertThat(oneSweep(x -> x[0] - x[1] + x[2], box).x()).containsExactly(0.1, 0.7, 3);
  }

  @Test
  void findsAnIslandAmongUndefinedValues() {
    Objective island = x -> Math.abs(x[0] - 7) < 0.2 ? (x[0] - 7.1) * (x[0] - 7.1) : Double.NaN;
    assertThat(oneSweep(island, Bounds.cube(1, 0, 10)).x()[0]).isCloseTo(7.1, within(1e-5));
  }

  @Test
  void handsARelayOnAfterASweepWithoutALeap() {
    Recipe relay =
        AXES.with("loop", "axis-search+stay")
            .with("schedule", "relay")
            .with("axis-search.trials", 10);
    List<Long> used = new ArrayList<>();
    Toys.solver(Problem.of(x -> x[0], Bounds.cube(1, 0, 10)).startingAt(5).startingAt(6))
        .using(relay)
        .evaluations(24)
        .listener(now -> used.add(now.evaluations()))
        .run();
    // The first sweep leaps to 0, the second stays, and the other phase takes one evaluation a
    // time.
    assertThat(used).containsExactly(2L, 12L, 22L, 23L, 24L);
  }

  @Test
  void theEasiestGapNeedsTheFlattestParabola() {
    Toys.inside(
        Problem.of(x -> x[0] * x[0], Bounds.cube(1, -10, 10)),
        2,
        run -> {
          AxisSamples samples = new AxisSamples(4);
          Point point = run.newPoint();
          // Heights 16, 9, 1 and 0. So (√a + √b) / width is 4 / 2, 1 / 1 and 4 / 7.
          for (double[] pair : new double[][] {{10, 4}, {0, 3}, {2, 1}, {3, 0}}) {
            run.evaluate(new double[] {pair[1]}, new double[1], point);
            samples.add(pair[0], point);
          }
          assertThat(samples.within(samples.easiestGap(point), 0.5)).isEqualTo(6.5);
          assertThat(samples.within(samples.widerGapAt(2), 0.25)).isEqualTo(0.5);
        });
  }
}
