package dev.lichen.functions.competition;

import static dev.lichen.functions.competition.Shapes.square;
import static dev.lichen.functions.competition.Shapes.squares;

import dev.lichen.internal.core.arithmetic.Lanes;
import dev.lichen.problem.Objective;
import java.util.stream.IntStream;

/**
 * The formulas that only CEC uses, as the organisers' code has them and not as their reports do.
 */
final class CecShapes {
  private CecShapes() {}

  static double powers(double[] z) {
    double sum = 0;
    for (int i = 0; i < z.length; i++) {
      sum += StrictMath.pow(Math.abs(z[i]), i + 1);
    }
    return sum;
  }

  static double zakharov(double[] z) {
    double a = 0;
    for (int i = 0; i < z.length; i++) {
      a += 0.5 * (i + 1) * z[i];
    }
    return squares(z, 0) + a * a + square(a * a);
  }

  static Objective griewankRosenbrock(int n) {
    double[] valleys = new double[n];
    Lanes angles = new Lanes(n);
    return w -> {
      for (int i = 0; i < n; i++) {
        valleys[i] = Shapes.valley(w[i], cyclicNext(w, i));
      }
      double[] cosines = angles.setAll(valleys).cos();
      double sum = 0;
      for (int i = 0; i < n; i++) {
        sum += square(valleys[i]) / 4000 - cosines[i] + 1;
      }
      return sum;
    };
  }

  static Objective ackley(int n) {
    Objective cosines = Shapes.cosines(n);
    Lanes exponents = new Lanes(2);
    return z -> {
      exponents.set(0, -0.2 * Math.sqrt(squares(z, 0) / n));
      exponents.set(1, cosines.value(z) / n);
      double[] exp = exponents.exp();
      return Math.E - 20 * exp[0] - exp[1] + 20;
    };
  }

  static Objective griewank(int n) {
    double[] roots = IntStream.rangeClosed(1, n).mapToDouble(Math::sqrt).toArray();
    Lanes angles = new Lanes(n);
    return z -> {
      for (int i = 0; i < n; i++) {
        angles.set(i, z[i] / roots[i]);
      }
      double[] cosines = angles.cos();
      double product = 1;
      for (int i = 0; i < n; i++) {
        product *= cosines[i];
      }
      return 1 + squares(z, 0) / 4000 - product;
    };
  }

  static double happyCat(double[] w) {
    double a = squares(w, 0);
    return Math.sqrt(Math.sqrt(Math.abs(a - w.length)))
        + (0.5 * a + Shapes.sum(w, w.length)) / w.length
        + 0.5;
  }

  static double hgBat(double[] w) {
    double a = squares(w, 0);
    double b = Shapes.sum(w, w.length);
    return Math.sqrt(Math.abs(a * a - b * b)) + (0.5 * a + b) / w.length + 0.5;
  }

  static Objective schafferF6(int n) {
    double[] q = new double[n];
    Lanes angles = new Lanes(n);
    return z -> {
      for (int i = 0; i < n; i++) {
        q[i] = square(z[i]) + square(cyclicNext(z, i));
        angles.set(i, q[i]);
      }
      double[] sines = angles.roots().sin();
      double sum = 0;
      for (int i = 0; i < n; i++) {
        sum += 0.5 + (square(sines[i]) - 0.5) / square(1 + 0.001 * q[i]);
      }
      return sum;
    };
  }

  static Objective levy(int n) {
    double[] w = new double[n];
    Lanes angles = new Lanes(n + 1);
    return z -> {
      for (int i = 0; i < n; i++) {
        w[i] = 1 + z[i] / 4;
        angles.set(i, i < n - 1 ? Math.PI * w[i] + 1 : 2 * Math.PI * w[i]);
      }
      angles.set(n, Math.PI * w[0]);
      double[] sines = angles.sin();
      double sum = square(sines[n]);
      for (int i = 0; i < n - 1; i++) {
        sum += square(w[i] - 1) * (1 + 10 * square(sines[i]));
      }
      return sum + square(w[n - 1] - 1) * (1 + square(sines[n - 1]));
    };
  }

  static Objective schwefel(int n) {
    double[] folded = new double[n];
    Lanes angles = new Lanes(n);
    return z -> {
      for (int i = 0; i < n; i++) {
        double size = Math.abs(z[i]);
        folded[i] = size <= 500 ? size : 500 - (size - 500 * Math.floor(size / 500));
        angles.set(i, folded[i]);
      }
      double[] sines = angles.roots().sin();
      double sum = 0;
      for (int i = 0; i < n; i++) {
        sum += Math.copySign(folded[i], z[i]) * sines[i];
        if (Math.abs(z[i]) > 500) {
          sum -= square(Math.abs(z[i]) - 500) / (10_000.0 * n);
        }
      }
      return 418.9828872724338 * n - sum;
    };
  }

  private static double cyclicNext(double[] z, int i) {
    return z[i + 1 < z.length ? i + 1 : 0];
  }
}
