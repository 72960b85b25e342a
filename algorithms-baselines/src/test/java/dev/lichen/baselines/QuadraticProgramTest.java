package dev.lichen.baselines;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.lichen.math.Rng;
import java.util.Arrays;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class QuadraticProgramTest {
  private static double[] normals(Rng random, int count) {
    double[] values = new double[count];
    random.gaussians(values);
    return values;
  }

  /** The Karush-Kuhn-Tucker conditions settle the one minimum of a convex program. */
  @Test
  void itsSolutionsMeetTheConditionsOfOptimality() {
    Rng random = new Rng(1);
    for (int trial = 0; trial < 300; trial++) {
      int n = 1 + trial % 9, m = trial % 31;
      double[][] root =
          Stream.generate(() -> normals(random, n + 1)).limit(n).toArray(double[][]::new);
      double[][] hessian = new double[n][];
      Arrays.setAll(
          hessian, i -> Stream.of(root).mapToDouble(row -> Vectors.dot(row, root[i], 0)).toArray());
      double[] gradient = normals(random, n),
          inside = normals(random, n),
          constants = new double[m];
      double[][] rows = new double[m][];
      for (int j = 0; j < m; j++) {
        // Some rows are repeated, and many pass through one point.
        rows[j] = j % 5 == 4 ? rows[j - 1] : normals(random, n);
        constants[j] = (j % 3 == 0 ? 1e-9 : 1) - Vectors.dot(rows[j], inside, 0);
      }
      double[][] factor = Stream.of(hessian).map(double[]::clone).toArray(double[][]::new);
      assertThat(Cholesky.factor(factor)).isTrue();

      QuadraticProgram.Solution found =
          QuadraticProgram.solve(factor, gradient, rows, constants).orElseThrow();

      double[] stationarity = new double[n];
      Arrays.setAll(stationarity, i -> gradient[i] + Vectors.dot(hessian[i], found.step(), 0));
      for (int j = 0; j < m; j++) {
        double slack = constants[j] + Vectors.dot(rows[j], found.step(), 0);
        assertThat(slack).isGreaterThan(-1e-9);
        assertThat(found.multipliers()[j]).isNotNegative();
        assertThat(found.multipliers()[j] * slack).isCloseTo(0, within(1e-7));
        Vectors.add(stationarity, -found.multipliers()[j], rows[j]);
      }
      assertThat(Vectors.length(stationarity)).isLessThan(1e-7);
    }
  }

  @Test
  void rowsThatContradictHaveNoSolution() {
    assertThat(
            QuadraticProgram.solve(
                new double[][] {{1}},
                new double[1],
                new double[][] {{1}, {-1}},
                new double[] {-2, 1}))
        .isEmpty();
  }
}
