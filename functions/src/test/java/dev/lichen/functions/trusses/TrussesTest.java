package dev.lichen.functions.trusses;

import static dev.lichen.functions.Fixtures.assertRefused;
import static dev.lichen.functions.Fixtures.numbers;
import static dev.lichen.functions.Fixtures.problem;
import static dev.lichen.functions.Fixtures.suite;
import static dev.lichen.functions.Fixtures.value;
import static dev.lichen.functions.Fixtures.violation;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.sun.management.ThreadMXBean;
import dev.lichen.problem.Constraints;
import dev.lichen.problem.Objective;
import dev.lichen.problem.Problem;
import dev.lichen.problem.ProblemRequest;
import dev.lichen.problem.Variable;
import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TrussesTest {
  /** Each constraint's magnitude as a share of its limit, by name. */
  private static Map<String, Double> ratios(Problem problem, double[] areas) {
    List<Double> values = new ArrayList<>();
    try (Objective objective = problem.open(1)) {
      objective.value(areas);
      objective.constraints(
          areas,
          new Constraints.Collector() {
            @Override
            public void inequality(double g) {
              values.add(g + 1);
            }

            @Override
            public void equality(double h) {
              throw new AssertionError("an equality");
            }

            @Override
            public void violation(double sum) {
              throw new AssertionError("an unlisted constraint");
            }
          });
    }
    List<String> names = problem.constraintNames(values.size());
    Map<String, Double> ratios = new LinkedHashMap<>();
    IntStream.range(0, values.size()).forEach(j -> ratios.put(names.get(j), values.get(j)));
    return ratios;
  }

  private static double largest(Map<String, Double> ratios, String kind) {
    return ratios.entrySet().stream()
        .filter(ratio -> ratio.getKey().startsWith(kind))
        .mapToDouble(Map.Entry::getValue)
        .max()
        .orElse(0);
  }

  private static void assertAgrees(double actual, double expected) {
    assertThat(actual).isCloseTo(expected, within(1e-9 * Math.max(1, Math.abs(expected))));
  }

  private static double[] filled(int count, double area) {
    double[] areas = new double[count];
    Arrays.fill(areas, area);
    return areas;
  }

  @ParameterizedTest
  @CsvFileSource(resources = "/oracle/trusses.csv", numLinesToSkip = 1)
  void matchesTheOracle(String name, String x, double weight, double stress, double displacement) {
    Problem problem = problem(name);
    double[] areas = numbers(x);
    Map<String, Double> ratios = ratios(problem, areas);
    assertAgrees(value(problem, areas), weight);
    assertAgrees(largest(ratios, "stress"), stress);
    assertAgrees(largest(ratios, "displacement"), displacement);
    assertThat(violation(problem, areas) == 0).isEqualTo(stress <= 1 && displacement <= 1);

    double[] fromTheList = problem.encode(areas);
    problem.decode(fromTheList);
    assertThat(fromTheList).containsExactly(areas);
  }

  @ParameterizedTest
  @CsvSource({
    "truss-10, 10, 42, 1.62, 33.5, 18, 5490.737892",
    "truss-15, 15, 16, 113.2, 1063.7, 27, 105.735086",
    "truss-25, 8, 30, 0.1, 3.4, 43, 484.854179",
    "truss-52, 12, 64, 71.613, 21612.86, 52, 1902.605481",
    "truss-72, 16, 64, 0.111, 33.5, 160, 389.334170",
    "truss-72-tenths, 16, 32, 0.1, 3.2, 160, 385.542665"
  })
  void hasItsVariablesConstraintsAndBestWeight(
      String name, int groups, int count, double least, double most, int constraints, double best) {
    Problem problem = problem(name);
    List<Variable> variables = problem.bounds().variables();
    assertThat(variables).hasSize(groups);
    for (int d = 0; d < groups; d++) {
      assertThat(variables.get(d).name()).isEqualTo("A" + (d + 1));
      assertThat(numbers(variables.get(d).toString().replaceFirst(".*=", "")))
          .hasSize(count)
          .isSorted()
          .startsWith(least)
          .endsWith(most);
    }
    assertThat(ratios(problem, filled(groups, most))).hasSize(constraints).doesNotContainKey("");
    assertThat(problem.optimum().orElseThrow()).isCloseTo(best, within(5e-7));
    assertThat(problem.optimalPoint()).isEmpty();
    assertThat(suite("trusses")).hasSize(6).contains(ProblemRequest.of(name));
    assertRefused(() -> problem.shifted(0.1), "physical sizes");
  }

  @Test
  void aConstraintIsNamedForWhatItLimits() {
    // Node 1 is held by 1-2 and 3-1, and at 45 degrees by 4-1, and has no load.
    Map<String, Double> ten = ratios(problem("truss-10"), filled(10, 10));
    assertAgrees(ten.get("stress 1-2"), ten.get("stress 3-1"));
    assertAgrees(ten.get("stress 4-1"), Math.sqrt(2) * ten.get("stress 3-1"));
    // Node 3 moves along x by as much as 5-3 stretches: stress times length over modulus.
    assertAgrees(2 * ten.get("displacement 3 x"), 25 * ten.get("stress 5-3") * 360 / 10_000);

    // Only the second case loads the four columns alike.
    Map<String, Double> tower = ratios(problem("truss-72"), filled(16, 1));
    assertAgrees(tower.get("stress 1-5 in case 2"), tower.get("stress 2-6 in case 2"));
    assertThat(tower.get("stress 1-5 in case 1"))
        .isNotCloseTo(tower.get("stress 2-6 in case 1"), within(0.01));
    assertAgrees(
        tower.get("displacement 17 x in case 1"), tower.get("displacement 17 y in case 1"));
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e-100, 1e-3, 0.7, 1e100})
  void scalingAllAreasScalesTheRatiosInversely(double area) {
    Problem problem = problem("truss-25");
    Map<String, Double> unit = ratios(problem, filled(8, 1));
    Analysis scaled = Analysis.of(Structures.twentyFiveBars(), filled(8, area));
    assertAgrees(scaled.stressRatio(0, 1) * area, unit.get("stress 1-4"));
    assertAgrees(scaled.displacementRatio(0, 1) * area, unit.get("displacement 1 y"));
  }

  @Test
  void vanishingMembersLeaveTheTrussThatStaticsSolves() {
    double[] areas = {1, 1e-9, 1, 1, 1e-9, 1e-9, 1, 1, 1, 1e-9};
    Analysis analysis = Analysis.of(Structures.tenBars(), areas);
    assertThat(analysis.stress(0, 0)).isCloseTo(200, within(1e-5));
    assertThat(analysis.stress(0, 3)).isCloseTo(-100, within(1e-5));
    assertThat(analysis.stress(0, 8)).isCloseTo(100 * Math.sqrt(2), within(1e-5));
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, -1e-3, Double.NaN, Double.POSITIVE_INFINITY})
  void anAreaThatCannotBeGivesNaN(double area) {
    Problem problem = problem("truss-10");
    double[] areas = filled(10, 30);
    areas[4] = area;
    assertThat(value(problem, areas)).isNaN();
    assertThat(ratios(problem, areas).values()).hasSize(18).allMatch(ratio -> ratio.isNaN());
    assertThat(violation(problem, areas)).isInfinite();
  }

  @Test
  void aMechanismIsInfeasibleAndLeavesNoTraceOnTheNextDesign() {
    double[] swinging = {30, 1e-30, 30, 30, 30, 1e-30, 30, 30, 30, 30};
    Problem problem = problem("truss-10");
    try (Objective objective = problem.open(1)) {
      assertThat(objective.violation(swinging)).isInfinite();
      assertThat(objective.violation(filled(10, 5))).isEqualTo(violation(problem, filled(10, 5)));
    }
  }

  @Test
  void anEvaluationAllocatesNothing() {
    ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    double[] areas = filled(16, 0.2);
    try (Objective objective = problem("truss-72").open(1)) {
      double sum = objective.value(areas) + objective.violation(areas);
      long before = threads.getCurrentThreadAllocatedBytes();
      for (int i = 0; i < 5_000; i++) {
        sum += objective.value(areas) + objective.violation(areas);
      }
      long bytes = threads.getCurrentThreadAllocatedBytes() - before;
      assertThat(bytes).isLessThan(5_000);
      assertThat(sum).isPositive();
    }
  }
}
