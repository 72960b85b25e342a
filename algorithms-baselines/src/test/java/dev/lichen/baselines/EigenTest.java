package dev.lichen.baselines;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lichen.math.Rng;
import java.util.stream.IntStream;
import org.hipparchus.linear.Array2DRowRealMatrix;
import org.hipparchus.linear.EigenDecompositionSymmetric;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class EigenTest {
  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 8, 9, 30, 41})
  void givesTheBitsOfHipparchus(int n) {
    Rng random = new Rng(n);
    Eigen eigen = new Eigen(n);
    // Few terms leave equal eigenvalues, and sparse ones leave rows that need no reflection.
    for (int terms : new int[] {0, 1, 2, n, 3 * n}) {
      for (double density : new double[] {0.1, 1}) {
        double[][] matrix = new double[n][n];
        IntStream.range(0, n).forEach(i -> matrix[i][i] = 1);
        for (int k = 0; k < terms; k++) {
          double size = Math.scalb(1.0, random.below(20) - 10);
          double[] y =
              IntStream.range(0, n)
                  .mapToDouble(i -> random.chance(density) ? size * random.gaussian() : 0)
                  .toArray();
          for (int i = 0; i < n; i++) {
            for (int j = 0; j < n; j++) {
              matrix[i][j] += y[i] * y[j];
            }
          }
        }
        EigenDecompositionSymmetric oracle =
            new EigenDecompositionSymmetric(new Array2DRowRealMatrix(matrix));
        assertThat(eigen.decompose(matrix)).isTrue();
        assertThat(eigen.values).containsExactly(oracle.getEigenvalues());
        for (int i = 0; i < n; i++) {
          for (int j = 0; j < n; j++) {
            // No sum of the axes can show the sign of a zero.
            assertThat(eigen.vectors.get(i, j) + 0.0)
                .isEqualTo(oracle.getEigenvector(i).getEntry(j) + 0.0);
          }
        }
      }
    }
  }

  @Test
  void givesUpOnNaN() {
    assertThat(new Eigen(2).decompose(new double[][] {{1}, {Double.NaN, 1}})).isFalse();
  }
}
