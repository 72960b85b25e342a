package dev.lichen.functions.competition;

import static dev.lichen.functions.competition.Shapes.square;

import dev.lichen.internal.core.arithmetic.Lanes;
import dev.lichen.problem.Objective;
import java.util.stream.IntStream;

/** The formulas that only BBOB uses. */
final class BbobShapes {
  private BbobShapes() {}

  /** Sums the squared distances by which coordinates lie outside [-edge, edge]. */
  static double penalty(double[] x, double edge) {
    double sum = 0;
    for (double v : x) {
      sum += square(Math.max(0, Math.abs(v) - edge));
    }
    return sum;
  }

  static Objective slope(double[] corner) {
    double[] steepness = Shapes.ramp(corner.length, 10);
    return x -> {
      double sum = 0;
      for (int i = 0; i < x.length; i++) {
        sum += steepness[i] * Math.max(0, 5 - Math.signum(corner[i]) * x[i]);
      }
      return sum;
    };
  }

  static Objective sector(double[] best) {
    Oscillation oscillation = new Oscillation(1);
    return z -> {
      double sum = 0;
      for (int i = 0; i < z.length; i++) {
        sum += square(z[i] * best[i] > 0 ? 100 * z[i] : z[i]);
      }
      return StrictMath.pow(oscillation.of(sum), 0.9);
    };
  }

  static double ridge(double[] z) {
    return z[0] * z[0] + 100 * Math.sqrt(Shapes.squares(z, 1));
  }

  static Objective powers(int n) {
    double[] exponents = IntStream.range(0, n).mapToDouble(i -> 2 + 4.0 * i / (n - 1)).toArray();
    Lanes terms = new Lanes(n);
    return z -> {
      for (int i = 0; i < n; i++) {
        terms.set(i, Math.abs(z[i]), exponents[i]);
      }
      return Math.sqrt(Shapes.sum(terms.pow(), n));
    };
  }

  static Objective weierstrass(int n) {
    Objective sum = Shapes.weierstrass(n, 12);
    return z -> {
      double mean = sum.value(z) / n;
      return 10 * mean * mean * mean;
    };
  }

  static Objective griewankRosenbrock(int n) {
    double[] valleys = new double[n - 1];
    Lanes angles = new Lanes(n - 1);
    return z -> {
      for (int i = 0; i < n - 1; i++) {
        valleys[i] = Shapes.valley(z[i], z[i + 1]);
      }
      double[] cosines = angles.setAll(valleys).cos();
      double sum = 0;
      for (int i = 0; i < n - 1; i++) {
        sum += valleys[i] / 4000 - cosines[i];
      }
      return 10 + 10 * sum / (n - 1);
    };
  }

  static Objective schwefel(int n) {
    Lanes angles = new Lanes(n);
    return z -> {
      for (int i = 0; i < n; i++) {
        angles.set(i, Math.abs(z[i]));
      }
      double[] sines = angles.roots().sin();
      double sum = 0;
      for (int i = 0; i < n; i++) {
        sum += z[i] * sines[i];
      }
      return 0.01 * (penalty(z, 500) + 418.9828872724339 - sum / n);
    };
  }
}
