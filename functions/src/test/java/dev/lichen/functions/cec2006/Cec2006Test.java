package dev.lichen.functions.cec2006;

import static dev.lichen.functions.Fixtures.assertRefused;
import static dev.lichen.functions.Fixtures.numbers;
import static dev.lichen.functions.Fixtures.problem;
import static dev.lichen.functions.Fixtures.suite;
import static dev.lichen.functions.Fixtures.value;
import static dev.lichen.functions.Fixtures.violation;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.lichen.internal.core.catalogue.Catalogue;
import dev.lichen.problem.Problem;
import dev.lichen.problem.ProblemRequest;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class Cec2006Test {
  @Test
  void theSuiteHoldsAllProblemsInOrderAndEachHasAGroup() {
    List<String> names = IntStream.rangeClosed(1, 24).mapToObj(n -> "cec2006-g" + n).toList();
    assertThat(suite("cec2006")).extracting(ProblemRequest::name).isEqualTo(names);
    assertThat(Catalogue.installed().groups()).containsKeys(names.toArray(String[]::new));
  }

  @Test
  void constraintsAreNumberedWithinTheirKind() {
    assertThat(problem("cec2006-g23").constraintNames(6))
        .containsExactly("g1", "g2", "h1", "h2", "h3", "h4");
  }

  @Test
  void aShiftAndAnotherDimensionAreRefused() {
    assertRefused(() -> problem("cec2006-g1", "shift", 0.1), "cannot be shifted");
    assertRefused(() -> problem("cec2006-g2", "dimension", 10), "20");
  }

  @Test
  void anEqualityIsMetWithinTheTolerance() {
    Problem problem = problem("cec2006-g11");
    assertThat(violation(problem, 0, -0.9e-4)).isZero();
    assertThat(violation(problem, 0, -3e-4)).isCloseTo(2e-4, within(1e-18));
    assertThat(violation(problem.withEqualityTolerance(1e-3), 0, -3e-4)).isZero();
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, Double.MIN_VALUE, 1e-200})
  void g2IsNotMinusInfinityAtTheOrigin(double tiny) {
    double[] x = new double[20];
    Arrays.fill(x, tiny);
    assertThat(value(problem("cec2006-g2"), x)).isNaN();
  }

  @Test
  void g2IsInfeasibleOnAWall() {
    double[] x = new double[20];
    Arrays.fill(x, 7);
    x[0] = 0;
    assertThat(violation(problem("cec2006-g2"), x)).isEqualTo(0.75);
  }

  @Test
  void g8IsUndefinedOnItsWallAndKeepsItsLimitBesideIt() {
    Problem problem = problem("cec2006-g8");
    assertThat(value(problem, 0, 0.25)).isNaN();
    assertThat(value(problem, 1e-108, 0.25))
        .isCloseTo(-4 * StrictMath.pow(2 * Math.PI, 3), within(1e-10));
    assertThat(violation(problem, 1e-108, 0.25)).isPositive();
  }

  @ParameterizedTest
  @CsvSource({"0 0 0, 2.9375", "10 10 5, 1.9375", "1.25 9 4, 0", "4.5 5 5, 0.1875"})
  void g12HasItsBallsAtOneToNine(String x, double g) {
    assertThat(Evaluation.of(problem("cec2006-g12"), numbers(x)).g()).containsExactly(g);
  }

  @Test
  void g14IsUndefinedOnAWallAndKeepsItsLimitBesideIt() {
    Problem problem = problem("cec2006-g14");
    double[] x = new double[10];
    Arrays.fill(x, Double.MIN_VALUE);
    x[0] = 2;
    x[3] = 1;
    x[7] = 1;
    double limit = 2 * -6.089 - 5.914 - 10.708 - 6 * StrictMath.log(2);
    assertThat(violation(problem, x)).isZero();
    assertThat(value(problem, x)).isCloseTo(limit, within(1e-13));
    x[1] = 0;
    assertThat(value(problem, x)).isNaN();
  }

  @ParameterizedTest
  @CsvSource({
    "299, 99, 11742",
    "300, 100, 12200",
    "0, 199, 5771",
    "0, 200, 6000",
    "400, 1000, 42400"
  })
  void g17HasTheReportsPieces(double x1, double x2, double f) {
    assertThat(value(problem("cec2006-g17"), x1, x2, 400, 400, 0, 0.1)).isEqualTo(f);
  }

  @Test
  void g20HasNoOptimumAndMissesWhatItCannotCompute() {
    Problem problem = problem("cec2006-g20");
    assertThat(problem.optimum()).isEmpty();
    assertThat(violation(problem, new double[24])).isInfinite();
  }

  @ParameterizedTest
  @CsvSource({"0, 0", "1e-310, 1e-186", "1e-5, 1e-3", "1, 1", "243, 27", "1e5, 1e3"})
  void thePowerInG21AndG22HoldsFromZeroUpwards(double base, double power) {
    // The second base is subnormal, and has only 13 digits.
    double share = base < Double.MIN_NORMAL ? 1e-13 : 5e-16;
    assertThat(Powers.threeFifths(base)).isCloseTo(power, within(share * power));
  }

  /** The point solves the equalities for x8 = 130 and x9 = 170. */
  @Test
  void theReportsValueOfG22CanBeBeaten() {
    Problem problem = problem("cec2006-g22");
    double[] x =
        numbers(
            """
            236.3704 135.432441248146 200.428312593974 6462.55245946512 3e6 4e6 3.3e7 130 170 300 \
            400 330 184.593881418661 249.46575338031 127.658538197504 270 160 5.29831736654804 \
            5.13579843705026 5.59842195899837 5.4380793089232 5.07517381523383\
            """);
    assertThat(problem.bounds().contains(x)).isTrue();
    assertThat(violation(problem, x)).isZero();
    assertThat(value(problem, x)).isLessThan(problem.optimum().orElseThrow() - 0.06);
  }
}
