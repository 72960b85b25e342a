package dev.lichen.functions.cec2006;

import static dev.lichen.functions.Fixtures.numbers;
import static dev.lichen.functions.Fixtures.problem;
import static dev.lichen.functions.Fixtures.value;
import static dev.lichen.functions.Fixtures.violation;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.common.base.Splitter;
import com.google.common.io.Resources;
import dev.lichen.problem.Bounds;
import dev.lichen.problem.Problem;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Compares the problems with what pagmo computes. */
class Cec2006OracleTest {
  private static final double ROUNDING = 1e-12;
  private static final List<Row> ROWS = new ArrayList<>();

  private record Row(int number, String kind, double[] x, double[] f, double[] g, double[] h) {}

  @BeforeAll
  static void readTheFixture() throws IOException {
    List<String> lines =
        Resources.readLines(Resources.getResource("oracle/cec2006.csv"), StandardCharsets.UTF_8);
    for (String line : lines.subList(1, lines.size())) {
      List<String> row = Splitter.on(',').splitToList(line);
      ROWS.add(
          new Row(
              Integer.parseInt(row.get(0)),
              row.get(1),
              cell(row, 2),
              cell(row, 3),
              cell(row, 4),
              cell(row, 5)));
    }
  }

  private static double[] cell(List<String> row, int column) {
    return row.get(column).isEmpty() ? new double[0] : numbers(row.get(column));
  }

  private static List<Row> rows(int number, String... kinds) {
    return ROWS.stream()
        .filter(row -> row.number() == number && List.of(kinds).contains(row.kind()))
        .toList();
  }

  private static double[] point(int number, String kind) {
    return rows(number, kind).get(0).x().clone();
  }

  static IntStream all() {
    return IntStream.rangeClosed(1, 24);
  }

  static IntStream feasible() {
    return all().filter(number -> number != 20);
  }

  @ParameterizedTest
  @MethodSource("all")
  void theBoxIsTheSame(int number) {
    Bounds box = problem("cec2006-g" + number).bounds();
    assertThat(IntStream.range(0, box.dimension()).mapToDouble(box::lower).toArray())
        .containsExactly(point(number, "lower"));
    assertThat(IntStream.range(0, box.dimension()).mapToDouble(box::upper).toArray())
        .containsExactly(point(number, "upper"));
  }

  @ParameterizedTest
  @MethodSource("all")
  void theValueAndEveryConstraintAgree(int number) {
    Problem problem = problem("cec2006-g" + number);
    List<Row> rows = rows(number, "best", "random");
    assertThat(rows).hasSizeGreaterThan(5);
    for (Row row : rows) {
      Evaluation actual = Evaluation.of(problem, row.x());
      double f = actual.f() + (number == 17 ? extraInTheProgramsG17(row) : 0);
      assertAgree("f", new double[] {f}, row.f());
      assertAgree("g", actual.g(), row.g());
      assertAgree("h", actual.h(), row.h());
    }
  }

  /** The organisers' program, and so pagmo, charges for x1 + h1 and x2 + h2, not x1 and x2. */
  private static double extraInTheProgramsG17(Row row) {
    double[] x = row.x();
    return (x[0] < 300 ? 30 : 31) * row.h()[0]
        + (x[1] < 100 ? 28 : x[1] < 200 ? 29 : 30) * row.h()[1];
  }

  private static void assertAgree(String letter, double[] actual, double[] expected) {
    assertThat(actual).as(letter).hasSameSizeAs(expected);
    for (int i = 0; i < expected.length; i++) {
      assertThat(actual[i])
          .as("%s%s", letter, i + 1)
          .isCloseTo(expected[i], within(ROUNDING * Math.max(1, Math.abs(expected[i]))));
    }
  }

  @ParameterizedTest
  @MethodSource("feasible")
  void theBestKnownPointIsFeasibleAndHasTheStatedValue(int number) {
    Problem problem = problem("cec2006-g" + number);
    double[] x = point(number, "best");
    if (number == 17) {
      x[0] = 201.78446249355; // the report's point leaves room in h1
    }
    double stated = problem.optimum().orElseThrow();
    assertThat(problem.bounds().contains(x)).isTrue();
    assertThat(violation(problem, x)).isLessThan(1e-11);
    assertThat(value(problem, x)).isCloseTo(stated, within(1e-14 * Math.max(1, Math.abs(stated))));
  }
}
