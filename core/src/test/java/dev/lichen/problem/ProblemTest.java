package dev.lichen.problem;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.Scale;
import org.junit.jupiter.api.Test;

class ProblemTest {
  private static final Problem BOWL =
      Problem.of(x -> x[0] * x[0] + x[1] * x[1], Bounds.cube(2, -5, 5))
          .withOptimum(0, new double[2]);

  @Test
  void shiftsByTheGoldenRatioSequence() {
    double[] offset = {3 * (2 * 0.6180339887498949 - 1), 3 * (2 * 0.2360679774997898 - 1)};
    Problem shifted = BOWL.shifted(0.3);
    assertThat(shifted.optimalPoint().orElseThrow()).containsExactly(offset, within(1e-15));
    assertThat(shifted.open(0).value(new double[] {offset[0] + 1, offset[1]}))
        .isCloseTo(1, within(1e-14));
  }

  @Test
  void refusesAShiftThatWouldMakeTheOptimumWrong() {
    assertThatThrownBy(() -> BOWL.shifted(1)).hasMessageContaining("would leave the box");
    assertThatThrownBy(() -> BOWL.unshiftable("it is odd").shifted(0.1))
        .hasMessage("cannot be shifted: it is odd");
  }

  @Test
  void forgetsAnOptimumThatMayNoLongerHold() {
    assertThat(BOWL.within(Bounds.cube(2, -9, 9)).optimum()).hasValue(0);
    assertThat(
            List.of(
                BOWL.within(Bounds.cube(2, 1, 2)),
                BOWL.unshiftable("").within(Bounds.cube(2, -9, 9)),
                BOWL.maximized(),
                BOWL.subjectTo(x -> x[0]),
                BOWL.withIntegers(0)))
        .allMatch(problem -> problem.optimum().isEmpty());
  }

  @Property(seed = "1")
  void aBoxEndsExactlyAtItsBounds(
      @ForAll @DoubleRange(min = -1e9, max = 1e9) @Scale(20) double a,
      @ForAll @DoubleRange(min = -1e9, max = 1e9) @Scale(20) double b) {
    double lower = Math.min(a, b), upper = Math.max(a, b);
    Bounds box = Bounds.cube(1, lower, upper);
    assertThat(
            Stream.of(Math.nextDown(lower), lower, upper, Math.nextUp(upper), Double.NaN)
                .map(x -> box.contains(new double[] {x})))
        .containsExactly(false, true, true, false, false);
  }

  @Test
  void refusesImpossibleBoxesAndPoints() {
    assertThatThrownBy(() -> Bounds.cube(2, 3, 1))
        .hasMessage("the lower bound 3 of x1 is above its upper bound 1");
    assertThatThrownBy(() -> Bounds.cube(2, Double.NaN, 1))
        .hasMessageContaining("must be finite numbers");
    assertThatThrownBy(() -> BOWL.startingAt(0, 6)).hasMessageContaining("outside the box [-5, 5]");
    assertThatThrownBy(() -> BOWL.within(Bounds.cube(2, 0.1, 0.9)).withIntegers(1))
        .hasMessageContaining("x2 cannot be an integer");
  }
}
