package dev.lichen.functions.custom;

import static dev.lichen.functions.Fixtures.assertRefused;
import static dev.lichen.functions.Fixtures.problem;
import static dev.lichen.functions.Fixtures.value;
import static dev.lichen.functions.Fixtures.violation;
import static org.assertj.core.api.Assertions.assertThat;

import dev.lichen.internal.equations.grammar.Binary;
import dev.lichen.internal.equations.grammar.Unary;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FormulaTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          1 + 2 * 3 - 4 / 8                         | 6.5
          1 / 2                                     | 0.5
          -x1^2                                     | -4
          2^3^2                                     | 512
          x1 ** -1                                  | 0.5
          x3 - x2 - x1                              | 0
          1 / -0                                    | -Infinity
          sqrt(-x1)                                 | NaN
          sum(i, 1, n, x[i]^2) + sin(0)             | 38
          sum(i, 1, n, i / 2)                       | 3
          prod(k, 2, n, x[k] - x[k - 1])            | 2
          sum(i, 1, n, sum(j, 1, i, x[j])^2)        | 129
          sum(i, 1, n, i * x[mod(i, n) + 1])        | 19
          x[sum(i, 1, 2, i)]                        | 5
          sum(i, 3, 2, x[9]) + prod(i, 1, 0, 7)     | 1
          max(x1, x3, x2) + min(1e1, .5)            | 5.5
          mod(-1, x2) + round(2.5) + hypot(x2, 4)   | 10
          cos(pi) \u00D7 log(e) \u2212 log10(100)   | -3
          """)
  void computes(String text, double expected) {
    assertThat(Double.valueOf(at235(text))).isEqualTo(Double.valueOf(expected));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          x1 +                                | the formula ends
          2x1                                 | write * to multiply
          (x1                                 | expected ')'
          x0                                  | the variables are x1 to x3
          sum(i, 1, n, x[i + 1])              | there is no x[4]
          x[n / 2]                            | there is no x[1.5]
          x[x1]                               | cannot depend on x
          sum(i, 1, x1, i)                    | cannot depend on x
          sum(i, 1, 2.5, i)                   | whole number
          sum(n, 1, 3, n)                     | a new name for the counter
          sum(i, 1, 2, i) + i                 | unknown name 'i'
          sqr(x1)                             | Did you mean 'sqrt'?
          1e999                               | too large
          System.exit(1)                      | unknown name 'System'
          x1; }                               | found ';'
          sum(i, 1, 1e9, i)                   | 20,000,000 steps
          sum(i, 1, 1e6, sum(j, 1, 1e6, 1))   | 20,000,000 steps
          """)
  void refuses(String text, String message) {
    assertRefused(() -> at235(text), "at character", message);
  }

  @Test
  void worksUpToItsLimitsAndRefusesBeyond() {
    assertThat(at235("x1" + "+x1".repeat(6666))).isEqualTo(2 * 6667);
    assertThat(at235("1" + "-1".repeat(9999))).isEqualTo(-9998);
    assertThat(at235("abs(".repeat(50) + "x1" + ")".repeat(50))).isEqualTo(2);
    String loops =
        IntStream.range(0, 50).mapToObj(d -> "sum(i" + d + ",1,1,").collect(Collectors.joining());
    assertThat(at235(loops + "x3" + ")".repeat(50))).isEqualTo(5);
    assertRefused(() -> at235("1" + "+1".repeat(10_000)), "20,000 characters");
    for (String opener : List.of("(", "-", "2^", "x[")) {
      assertRefused(() -> at235(opener.repeat(5000) + "1"), "nested 50 deep");
    }
  }

  @Test
  void everyOperationCompilesToWhatTheDryRunComputes() {
    for (Unary function : Unary.values()) {
      Node call = new Node.Call(function, new Node.Constant(0.7));
      assertThat(FormulaCompiler.compile(call, 1).value(new double[1]))
          .isEqualTo(function.operator.applyAsDouble(0.7));
    }
    for (Binary operation : Binary.values()) {
      Node call = Node.of(new Node.Constant(0.7), operation, new Node.Constant(0.3));
      assertThat(FormulaCompiler.compile(call, 1).value(new double[1]))
          .isEqualTo(operation.operator.applyAsDouble(0.7, 0.3));
    }
  }

  @Test
  void demandsBoundsAndADimensionThatItCannotInfer() {
    assertThat(problem("formula", "formula", "x1 + x4", "lower", 0, "upper", 1).dimension())
        .isEqualTo(4);
    assertThat(problem("formula", "formula", "x[n]", "lower", "0,2", "upper", 3).bounds())
        .hasToString("[0, 3] x [2, 3]");
    assertRefused(
        () -> problem("formula", "formula", "x1 * n", "lower", 0, "upper", 1), "--dimension");
    assertRefused(() -> problem("formula", "formula", "x1", "lower", 0), "--upper");
  }

  @ParameterizedTest
  @CsvSource({
    "x1 + x2 <= 3, 2",
    "x1 >= x3, 3",
    "x3 >= x1, 0",
    "x2 - 2, 1",
    "x1 <= 1; x2 <= 1, 3",
    "sqrt(-x1), Infinity"
  })
  void measuresHowFarConstraintsAreBroken(String constraints, double expected) {
    assertThat(violation(problem("sphere", "dimension", 3, "constraints", constraints), 2, 3, 5))
        .isEqualTo(expected);
  }

  @ParameterizedTest
  @ValueSource(strings = {"x1 != 1", "x1 = 1", "x1 < 1", "0 <= x1 <= 1"})
  void refusesOtherComparisons(String constraint) {
    assertRefused(() -> problem("sphere", "constraints", constraint), "one <=, >= or ==");
  }

  static double at235(String text) {
    return value(
        problem("formula", "formula", text, "dimension", 3, "lower", 0, "upper", 9), 2, 3, 5);
  }
}
