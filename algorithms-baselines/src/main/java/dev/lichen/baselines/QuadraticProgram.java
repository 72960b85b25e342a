package dev.lichen.baselines;

import java.util.Arrays;
import java.util.Optional;

/**
 * Minimises ½ dᵀB d + gᵀd subject to c + A d ≥ 0, by the dual active-set method of Goldfarb and
 * Idnani (1983). It starts at the free minimum, and adds one violated row at a time.
 *
 * <p>No library served: Hipparchus has such a solver only for Java 21, and its other one is
 * first-order.
 */
final class QuadraticProgram {
  private static final double VIOLATED = 1e-13;
  // A row is taken to depend on the active ones if this little of its squared length is outside
  // their span.
  private static final double DEPENDENT = 1e-22;

  /** The minimum, and a multiplier for each row. */
  record Solution(double[] step, double[] multipliers) {}

  private final int n;
  private final double[][] rows;
  private final double[] constants;
  private final double[] step;
  // The columns of the paper's J. The first `count` span the active rows, and the rest their null
  // space.
  private final double[][] basis;
  // The columns of the paper's triangular R.
  private final double[][] triangle;
  private final int[] active;
  private final double[] multipliers;
  private final boolean[] isActive;
  private int count;

  private QuadraticProgram(
      double[][] factor, double[] gradient, double[][] rows, double[] constants) {
    this.n = gradient.length;
    this.rows = rows;
    this.constants = constants;
    basis = new double[n][n];
    for (int k = 0; k < n; k++) {
      basis[k][k] = 1;
      Cholesky.backward(factor, basis[k]);
    }
    step = gradient.clone();
    Vectors.scale(step, -1);
    Cholesky.forward(factor, step);
    Cholesky.backward(factor, step);
    triangle = new double[n][];
    active = new int[n];
    multipliers = new double[rows.length];
    isActive = new boolean[rows.length];
  }

  /**
   * Returns the solution, unless no step satisfies the rows.
   *
   * @param factor the {@link Cholesky} factor of B
   */
  static Optional<Solution> solve(
      double[][] factor, double[] gradient, double[][] rows, double[] constants) {
    QuadraticProgram program = new QuadraticProgram(factor, gradient, rows, constants);
    // Rounding can make it cycle.
    for (int added = 0; added < 10 * (rows.length + gradient.length); added++) {
      int row = program.mostViolated();
      if (row < 0) {
        return Optional.of(new Solution(program.step, program.multipliers))
            .filter(found -> Vectors.areFinite(found.step()));
      }
      if (!program.satisfy(row)) {
        break;
      }
    }
    return Optional.empty();
  }

  private double slack(int row) {
    return constants[row] + Vectors.dot(rows[row], step, 0);
  }

  private int mostViolated() {
    int worst = -1;
    double least = -VIOLATED;
    for (int row = 0; row < rows.length; row++) {
      double slack = isActive[row] ? 0 : slack(row);
      if (slack < least) {
        least = slack;
        worst = row;
      }
    }
    return worst;
  }

  /** Moves until the row holds, dropping each active row whose multiplier falls to 0 on the way. */
  private boolean satisfy(int row) {
    while (true) {
      double[] inBasis = new double[n];
      Arrays.setAll(inBasis, k -> Vectors.dot(basis[k], rows[row], 0));
      double outside = Vectors.dot(inBasis, inBasis, count);
      boolean canMove = outside > DEPENDENT * Vectors.dot(inBasis, inBasis, 0);
      double[] rates = solveTriangle(inBasis);
      double length = canMove ? Math.max(0, -slack(row)) / outside : Double.POSITIVE_INFINITY;
      int blocking = -1;
      for (int k = 0; k < count; k++) {
        if (rates[k] > 0 && multipliers[active[k]] / rates[k] < length) {
          length = multipliers[active[k]] / rates[k];
          blocking = k;
        }
      }
      if (!Double.isFinite(length)) {
        return false;
      }
      for (int k = count; canMove && k < n; k++) {
        Vectors.add(step, length * inBasis[k], basis[k]);
      }
      for (int k = 0; k < count; k++) {
        multipliers[active[k]] = Math.max(0, multipliers[active[k]] - length * rates[k]);
      }
      multipliers[row] += length;
      if (blocking < 0) {
        add(row, inBasis);
        return true;
      }
      drop(blocking);
    }
  }

  private double[] solveTriangle(double[] inBasis) {
    double[] rates = Arrays.copyOf(inBasis, count);
    Cholesky.backward(Arrays.copyOf(triangle, count), rates);
    return rates;
  }

  private void add(int row, double[] inBasis) {
    for (int k = n - 1; k > count; k--) {
      rotate(k - 1, inBasis, 0, 0);
    }
    triangle[count] = inBasis;
    active[count++] = row;
    isActive[row] = true;
  }

  private void drop(int place) {
    isActive[active[place]] = false;
    multipliers[active[place]] = 0;
    count--;
    System.arraycopy(active, place + 1, active, place, count - place);
    System.arraycopy(triangle, place + 1, triangle, place, count - place);
    for (int k = place; k < count; k++) {
      rotate(k, triangle[k], k + 1, count);
    }
  }

  /**
   * A Givens rotation that clears entry k + 1 of a vector. The basis and some columns of R follow.
   */
  private void rotate(int k, double[] vector, int firstColumn, int endColumn) {
    double a = vector[k], b = vector[k + 1];
    double length = Math.sqrt(a * a + b * b);
    if (b == 0 || length == 0) {
      return;
    }
    double cos = a / length, sin = b / length;
    vector[k] = length;
    vector[k + 1] = 0;
    for (int column = firstColumn; column < endColumn; column++) {
      double upper = triangle[column][k], lower = triangle[column][k + 1];
      triangle[column][k] = cos * upper + sin * lower;
      triangle[column][k + 1] = cos * lower - sin * upper;
    }
    double[] first = basis[k], second = basis[k + 1];
    for (int d = 0; d < n; d++) {
      double upper = first[d], lower = second[d];
      first[d] = cos * upper + sin * lower;
      second[d] = cos * lower - sin * upper;
    }
  }
}
