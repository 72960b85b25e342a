package dev.lichen.baselines;

import java.util.Arrays;
import java.util.Optional;

/** SQP's model of the Lagrangian's curvature, B, and the step that it proposes. */
final class QuadraticModel {
  private static final double FIRST_RHO = 100;
  private static final int RELAXATIONS = 6;
  private static final double DAMPING = 0.2;
  private static final int MOST_WEAKENINGS = 12;

  /**
   * A proposed step.
   *
   * @param multipliers one for each function; that of the objective is unused
   * @param relaxation the share of each violation that it may leave; 0 unless the rows contradict
   */
  record Step(double[] direction, double[] multipliers, double relaxation) {}

  private final int n;
  private final double[][] hessian;

  QuadraticModel(int n) {
    this.n = n;
    hessian = new double[n][n];
    reset(1);
  }

  double curvature(int i) {
    return hessian[i][i];
  }

  void reset(double curvature) {
    for (int i = 0; i < n; i++) {
      Arrays.fill(hessian[i], 0);
      hessian[i][i] = curvature;
    }
  }

  /** The step from u that is best for the model, within the cube and the linearised rows. */
  private Optional<Step> propose(double[] u, double[] functions, double[][] gradients) {
    Optional<Step> step = solve(u, functions, gradients, 0);
    double rho = FIRST_RHO;
    for (int tries = 0; step.isEmpty() && tries < RELAXATIONS; tries++, rho *= 10) {
      step = solve(u, functions, gradients, rho);
    }
    return step;
  }

  /** Likewise, with the objective's pull weakened until the step is no longer than a radius. */
  Optional<Step> propose(double[] u, double[] functions, double[][] gradients, double radius) {
    double[][] weakened = gradients.clone();
    weakened[0] = gradients[0].clone();
    Optional<Step> step = propose(u, functions, weakened);
    double pull = 1;
    for (int tries = 0;
        tries < MOST_WEAKENINGS
            && step.isPresent()
            && Vectors.length(step.get().direction()) > radius;
        tries++) {
      double factor = radius / (2 * Vectors.length(step.get().direction()));
      pull *= factor;
      Vectors.scale(weakened[0], factor);
      step = propose(u, functions, weakened);
    }
    if (step.isPresent()) {
      Vectors.scale(step.get().multipliers(), 1 / pull);
    }
    return step;
  }

  /** Powell's damped BFGS update, for a step s that changed the Lagrangian's gradient by y. */
  boolean learn(double[] s, double[] y) {
    double[] bs = new double[n];
    Arrays.setAll(bs, i -> Vectors.dot(hessian[i], s, 0));
    double sbs = Vectors.dot(s, bs, 0), sy = Vectors.dot(s, y, 0);
    if (sy < DAMPING * sbs) {
      double theta = (1 - DAMPING) * sbs / (sbs - sy);
      Vectors.scale(y, theta);
      Vectors.add(y, 1 - theta, bs);
      sy = DAMPING * sbs;
    }
    if (!(sy > 0 && sbs > 0)) {
      return false;
    }
    for (int i = 0; i < n; i++) {
      for (int j = 0; j < n; j++) {
        hessian[i][j] += y[i] * y[j] / sy - bs[i] * bs[j] / sbs;
      }
    }
    return true;
  }

  /** With rho above 0, there is one more variable: the relaxation, at the cost ½ (rho ξ)². */
  private Optional<Step> solve(double[] u, double[] functions, double[][] gradients, double rho) {
    int size = rho > 0 ? n + 1 : n, m = functions.length;
    double[][] factor = new double[size][];
    Arrays.setAll(factor, i -> i < n ? hessian[i].clone() : new double[size]);
    double[][] rows = new double[m + 2 * size][size];
    double[] constants = new double[rows.length];
    for (int j = 1; j < m; j++) {
      System.arraycopy(gradients[j], 0, rows[j], 0, n);
      constants[j] = functions[j];
      if (rho > 0) {
        rows[j][n] = Math.max(0, -functions[j]);
      }
    }
    for (int i = 0; i < size; i++) {
      rows[m + 2 * i][i] = 1;
      constants[m + 2 * i] = i < n ? u[i] : 0;
      rows[m + 2 * i + 1][i] = -1;
      constants[m + 2 * i + 1] = i < n ? 1 - u[i] : 1;
    }
    if (rho > 0) {
      factor[n][n] = rho * rho;
    }
    if (!Cholesky.factor(factor)) {
      return Optional.empty();
    }
    return QuadraticProgram.solve(factor, Arrays.copyOf(gradients[0], size), rows, constants)
        .map(
            found ->
                new Step(
                    Arrays.copyOf(found.step(), n),
                    Arrays.copyOf(found.multipliers(), m),
                    rho > 0 ? found.step()[n] : 0));
  }
}
