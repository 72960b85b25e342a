package dev.lichen.baselines;

import static dev.lichen.internal.core.arithmetic.KernelSelector.kernels;

import dev.lichen.internal.core.arithmetic.Rows;
import java.util.Arrays;
import java.util.List;

/**
 * A linear, diagonal or full quadratic model of the objective, fitted by weighted least squares.
 */
final class Polynomial {
  // Stands in for a pseudo-inverse where the points do not settle every coefficient.
  private static final double RIDGE = 1e-14;
  private static final int REFINEMENTS = 3;
  private static final double BEST_WEIGHT = 20;
  private static final double FAR = 10;

  /** Which terms it has. */
  enum Form {
    LINEAR,
    DIAGONAL,
    FULL;

    int coefficients(int n) {
      return switch (this) {
        case LINEAR -> n + 1;
        case DIAGONAL -> 2 * n + 1;
        case FULL -> n * (n + 3) / 2 + 1;
      };
    }
  }

  /** A point with its true value. */
  record Sample(double[] x, double value) {}

  private final Form form;
  private final int n;
  private final Sample best;
  private final Frame frame;
  private final double[] coefficients;

  /**
   * Fits the samples, which are in order, the best first.
   *
   * @param frame coordinates in which the samples are spread evenly, so that the fit is well
   *     conditioned
   */
  Polynomial(Form form, List<Sample> samples, Frame frame) {
    this.form = form;
    this.best = samples.get(0);
    this.n = best.x().length;
    this.frame = frame;
    int m = samples.size();
    double[][] terms = new double[m][];
    double[] values = new double[m];
    for (int k = 0; k < m; k++) {
      double weight = BEST_WEIGHT - (BEST_WEIGHT - 1) * k / Math.max(1, m - 1);
      terms[k] = terms(samples.get(k).x());
      Vectors.scale(terms[k], weight);
      values[k] = weight * (samples.get(k).value() - best.value());
    }
    coefficients = leastSquares(terms, values);
  }

  /** The model's value, less that of the best sample. */
  double predict(double[] x) {
    return Vectors.dot(coefficients, terms(x), 0);
  }

  /** Where its gradient is 0 or, if it is linear, a point far down its slope. */
  double[] stationaryPoint() {
    double[] slope = Arrays.copyOfRange(coefficients, 1, n + 1), z = new double[n];
    switch (form) {
      case LINEAR -> Vectors.add(z, -FAR * Math.sqrt(n) / Vectors.length(slope), slope);
      case DIAGONAL ->
          Arrays.setAll(
              z, i -> coefficients[1 + n + i] == 0 ? 0 : -slope[i] / (2 * coefficients[1 + n + i]));
      case FULL -> solveCurvature(slope, z);
    }
    double[] x = frame.step(z);
    Vectors.add(x, 1, best.x());
    return x;
  }

  private void solveCurvature(double[] slope, double[] z) {
    double[][] hessian = new double[n][n];
    for (int i = 0, at = 1 + 2 * n; i < n; i++) {
      hessian[i][i] = 2 * coefficients[1 + n + i];
      for (int j = 0; j < i; j++) {
        hessian[i][j] = coefficients[at++];
      }
    }
    Eigen eigen = new Eigen(n);
    if (!Vectors.areFinite(coefficients) || !eigen.decompose(hessian)) {
      return;
    }
    double least = 1e-15 * Math.max(Math.abs(eigen.values[0]), Math.abs(eigen.values[n - 1]));
    double[] axis = new double[n];
    for (int k = 0; k < n; k++) {
      int row = k;
      Arrays.setAll(axis, d -> eigen.vectors.get(row, d));
      if (Math.abs(eigen.values[k]) > least) {
        Vectors.add(z, -Vectors.dot(axis, slope, 0) / eigen.values[k], axis);
      }
    }
  }

  private double[] terms(double[] x) {
    double[] step = x.clone();
    Vectors.add(step, -1, best.x());
    double[] z = frame.coordinates(step), terms = new double[form.coefficients(n)];
    terms[0] = 1;
    System.arraycopy(z, 0, terms, 1, n);
    for (int i = 0, at = 1 + 2 * n; i < n && form != Form.LINEAR; i++) {
      terms[1 + n + i] = z[i] * z[i];
      for (int j = 0; j < i && form == Form.FULL; j++) {
        terms[at++] = z[i] * z[j];
      }
    }
    return terms;
  }

  /**
   * By the normal equations, which are quick, and a few refinements, which restore their precision.
   */
  private static double[] leastSquares(double[][] terms, double[] values) {
    int m = terms.length, p = terms[0].length;
    Rows rows = Rows.of(terms);
    double[][] normal = new double[p][p];
    double[] column = new double[m], solution = new double[p];
    for (int i = 0; i < p; i++) {
      for (int k = 0; k < m; k++) {
        column[k] = terms[k][i];
      }
      kernels().combine(rows, column, normal[i], i + 1);
      normal[i][i] = normal[i][i] == 0 ? 1 : normal[i][i] * (1 + RIDGE * p);
    }
    if (!Cholesky.factor(normal)) {
      return solution;
    }
    Rows columns = new Rows(p, m);
    columns.makeTransposeOf(rows);
    double[] residuals = new double[m], correction = new double[p];
    for (int pass = 0; pass < REFINEMENTS; pass++) {
      kernels().combine(columns, solution, residuals, m);
      Arrays.setAll(residuals, k -> values[k] - residuals[k]);
      kernels().combine(rows, residuals, correction, p);
      Cholesky.forward(normal, correction);
      Cholesky.backward(normal, correction);
      Vectors.add(solution, 1, correction);
    }
    return solution;
  }
}
