package dev.lichen.problem;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class VariableTest {
  private static final Variable WOOD = Variable.oneOf("wood", List.of("oak", "ash", "elm"));

  private static double decoded(Variable variable, double share) {
    Problem problem = Problem.of(Bounds.of(variable));
    double[] point = {problem.bounds().lower(0) + share * problem.bounds().width(0)};
    problem.decode(point);
    return point[0];
  }

  private static Map<Double, Long> shares(Variable variable) {
    return IntStream.range(0, 1200)
        .mapToObj(i -> decoded(variable, (i + 0.5) / 1200))
        .collect(Collectors.groupingBy(value -> value, Collectors.counting()));
  }

  @Test
  void eachAllowedValueHasAnEqualShareOfTheBox() {
    assertThat(shares(Variable.stepped("a", 0, 2, 1)))
        .isEqualTo(Map.of(0.0, 400L, 1.0, 400L, 2.0, 400L));
    assertThat(shares(Variable.oneOf("a", 7, -1, 100)))
        .isEqualTo(Map.of(7.0, 400L, -1.0, 400L, 100.0, 400L));
    assertThat(shares(WOOD)).isEqualTo(Map.of(0.0, 400L, 1.0, 400L, 2.0, 400L));
  }

  @Test
  void stepsAreCountedInDecimals() {
    assertThat(shares(Variable.stepped("a", -0.1, 0.7, 0.1)))
        .containsOnlyKeys(-0.1, 0.0, 0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7);
    assertThat(shares(Variable.stepped("a", 0, 1, 1.0 / 3)))
        .containsOnlyKeys(0.0, 1.0 / 3, 2.0 / 3, 1.0);
  }

  @Test
  void theWallsOfTheBoxAreTheFirstAndLastValues() {
    for (Variable variable :
        List.of(Variable.log("a", 3e-7, 70), Variable.oneOf("a", 3e-7, 1, 70))) {
      assertThat(decoded(variable, 0)).isEqualTo(3e-7);
      assertThat(decoded(variable, 1)).isEqualTo(70);
    }
    assertThat(decoded(Variable.log("a", 1e-6, 100), 0.25)).isCloseTo(1e-4, within(1e-18));
  }

  @Test
  void aStartIsEvaluatedAsItWasGiven() {
    Problem problem =
        Problem.of(Bounds.of(Variable.log("a", 1, 1e6), Variable.stepped("b", 0, 1, 0.1), WOOD))
            .startingAt(5000, 0.1 + 0.2, 2);
    double[] point = problem.encode(problem.startingPoints().get(0));
    problem.decode(point);
    assertThat(problem.bounds().named(point))
        .isEqualTo(Map.of("a", 5000.0, "b", 0.3, "wood", "elm"));
  }

  @Test
  void anOptimumHoldsOnlyForTheSameVariables() {
    Problem problem = Problem.of(x -> x[0], Bounds.cube(1, 0, 3)).withOptimum(0);
    assertThat(problem.within(Bounds.of(Variable.real("a", 0, 3))).optimum()).hasValue(0);
    assertThat(problem.within(Bounds.of(Variable.oneOf("a", 1, 2, 3))).optimum()).isEmpty();
  }

  @Test
  void whatWouldBeMisreadIsRefused() {
    Problem problem = Problem.of(Bounds.of(WOOD));
    assertThatThrownBy(() -> problem.startingAt(3)).hasMessageContaining("wood cannot be 3");
    assertThatThrownBy(() -> problem.withIntegers(0)).hasMessageContaining("cannot be an integer");
    assertThatThrownBy(() -> problem.shifted(0.1)).hasMessageContaining("cannot be shifted");
    assertThatThrownBy(() -> Variable.oneOf("a", List.of("1", "2")))
        .hasMessageContaining("all numbers");
  }
}
