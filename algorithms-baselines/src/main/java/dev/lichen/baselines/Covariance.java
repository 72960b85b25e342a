package dev.lichen.baselines;

import static dev.lichen.internal.core.arithmetic.KernelSelector.kernels;

import dev.lichen.internal.core.arithmetic.Rows;
import dev.lichen.math.Rng;
import java.util.Arrays;
import java.util.stream.IntStream;

/** CMA-ES's matrix C, with its axes and their lengths as of the last {@link #decompose}. */
final class Covariance {
  private static final double WORST_CONDITION = 1e14;

  private final int n;
  // Only entries 0 to i of row i count.
  private final double[][] lower;
  private final Eigen eigen;
  private final Rows axes;
  private final Rows axesByCoordinate;
  private final double[] lengths;
  private final double[] alongAxes;
  private final Rows terms;
  private final double[] termWeights;

  /** For updates by this many steps. */
  Covariance(int n, int steps) {
    this.n = n;
    lower = new double[n][n];
    eigen = new Eigen(n);
    axes = eigen.vectors;
    axesByCoordinate = new Rows(n, n);
    lengths = new double[n];
    alongAxes = new double[n];
    terms = new Rows(1 + steps, n);
    termWeights = new double[1 + steps];

    for (int i = 0; i < n; i++) {
      lower[i][i] = 1;
    }
    takeAxes();
  }

  /** Draws from N(0, C). */
  void sample(Rng random, double[] into) {
    random.gaussians(alongAxes);
    for (int i = 0; i < n; i++) {
      alongAxes[i] *= lengths[i];
    }
    kernels().combine(axes, alongAxes, into, n);
  }

  /** Adds {@code factor * C^(-1/2) y} to {@code sum}. */
  void addWhitened(double[] sum, double factor, double[] y) {
    kernels().combine(axesByCoordinate, y, alongAxes, n);
    for (int i = 0; i < n; i++) {
      double weight = factor * alongAxes[i] / lengths[i];
      for (int d = 0; d < n; d++) {
        sum[d] += weight * axes.get(i, d);
      }
    }
  }

  /** Returns the squared length of {@code C^(-1/2) y}. */
  double whitenedSquare(double[] y) {
    kernels().combine(axesByCoordinate, y, alongAxes, n);
    double sum = 0;
    for (int i = 0; i < n; i++) {
      double z = alongAxes[i] / lengths[i];
      sum += z * z;
    }
    return sum;
  }

  /** Makes C into {@code kept * C} plus {@code weight * y y^T} for each step y. */
  void update(double kept, double[] weights, double[][] steps) {
    for (int k = 0; k < steps.length; k++) {
      terms.set(1 + k, steps[k]);
    }
    termWeights[0] = kept;
    for (int i = 0; i < n; i++) {
      terms.set(0, lower[i]);
      for (int k = 0; k < steps.length; k++) {
        termWeights[1 + k] = weights[k] * steps[k][i];
      }
      kernels().combine(terms, termWeights, lower[i], i + 1);
    }
  }

  /** Its axes as they are now or, if not {@code rotated}, its deviation in each variable. */
  Frame frame(double[] units, boolean rotated) {
    double[][] rows = new double[rotated ? n : 0][];
    Arrays.setAll(rows, i -> IntStream.range(0, n).mapToDouble(d -> axes.get(i, d)).toArray());
    return new Frame(
        units,
        rows,
        rotated ? lengths.clone() : IntStream.range(0, n).mapToDouble(this::deviation).toArray());
  }

  double deviation(int d) {
    return Math.sqrt(lower[d][d]);
  }

  double longestAxis() {
    return lengths[0];
  }

  /**
   * Brings the axes up to date, or returns false if the matrix has degenerated and is of no further
   * use.
   */
  boolean decompose() {
    // NaN fails the test too.
    boolean sound =
        eigen.decompose(lower) && eigen.values[n - 1] * WORST_CONDITION > eigen.values[0];
    if (sound) {
      takeAxes();
    }
    return sound;
  }

  private void takeAxes() {
    for (int i = 0; i < n; i++) {
      lengths[i] = Math.sqrt(eigen.values[i]);
    }
    axesByCoordinate.makeTransposeOf(axes);
  }
}
