package dev.lichen.functions.competition;

import static dev.lichen.functions.Fixtures.assertRefused;
import static dev.lichen.functions.Fixtures.numbers;
import static dev.lichen.functions.Fixtures.problem;
import static dev.lichen.functions.Fixtures.suite;
import static dev.lichen.functions.Fixtures.value;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.lichen.Lichen;
import dev.lichen.problem.Problem;
import dev.lichen.problem.ProblemRequest;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

class BbobTest {
  @Test
  void matchesASampleOfCoco() {
    check(Oracle.SAMPLES, 96);
  }

  @Test
  @Tag("full")
  void matchesAllOfCoco() {
    check(Oracle.shared("oracle"), 1440);
  }

  @Test
  void everyFunctionAttainsItsOptimumBeyondTheStandardDimensionsAndPassesNaNOn() {
    assertThat(suite("bbob")).hasSize(24);
    for (ProblemRequest request : suite("bbob")) {
      Problem problem = Lichen.problem(request.with("dimension", 70).with("instance", 200_000));
      double[] x = problem.optimalPoint().orElseThrow();
      assertThat(value(problem, x))
          .as(request.name())
          .isCloseTo(problem.optimum().orElseThrow(), within(1e-9));
      x[69] = Double.NaN;
      assertThat(value(problem, x)).as(request.name()).isNaN();
    }
  }

  @Test
  void statesItsLimits() {
    assertRefused(() -> problem("bbob-f1", "dimension", 1), "at least 2");
    assertRefused(() -> problem("bbob-f10", "dimension", 1001), "at most 1,000");
    assertRefused(() -> problem("bbob-f1", "instance", 0), "from 1 to 200,000");
    assertRefused(() -> problem("bbob-f1", "shift", 0.1), "cannot be shifted");
  }

  private static void check(Path folder, int values) {
    for (List<String> row : Oracle.rows(folder.resolve("bbob-generator.csv"))) {
      assertThat(generated(row.get(0), Long.parseLong(row.get(1)), Integer.parseInt(row.get(2))))
          .containsExactly(numbers(row.get(3)), within(1e-12));
    }
    for (List<String> row : Oracle.rows(folder.resolve("bbob-optima.csv"))) {
      Problem problem = problemOf(row);
      assertThat(problem.optimum()).hasValue(Double.parseDouble(row.get(3)));
      assertThat(problem.optimalPoint().orElseThrow())
          .containsExactly(numbers(row.get(4)), within(1e-9));
    }
    List<List<String>> rows = Oracle.rows(folder.resolve("bbob.csv"));
    assertThat(rows).hasSize(values);
    Oracle.checkValues(rows, BbobTest::problemOf);
  }

  private static double[] generated(String kind, long seed, int n) {
    if (kind.equals("rotation")) {
      double[][] columns = BbobRandom.rotation(n, seed).columns();
      return IntStream.range(0, n * n).mapToDouble(k -> columns[k % n][k / n]).toArray();
    }
    return kind.equals("uniform") ? BbobRandom.uniform(n, seed) : BbobRandom.gaussian(n, seed);
  }

  private static Problem problemOf(List<String> row) {
    return problem("bbob-f" + row.get(0), "instance", row.get(1), "dimension", row.get(2));
  }
}
