package dev.lichen.functions.competition;

import dev.lichen.internal.core.arithmetic.Lanes;
import dev.lichen.problem.Objective;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * The formulas that BBOB and CEC have in common. A shape that is made for n coordinates serves one
 * run.
 */
final class Shapes {
  /** The centre of the better of the two funnels of Lunacek's function. */
  static final double LUNACEK_CENTRE = 2.5;

  private Shapes() {}

  static double square(double v) {
    return v * v;
  }

  static double sum(double[] z, int count) {
    double sum = 0;
    for (int i = 0; i < count; i++) {
      sum += z[i];
    }
    return sum;
  }

  /** Sums the squares from index {@code from} on. */
  static double squares(double[] z, int from) {
    double sum = 0;
    for (int i = from; i < z.length; i++) {
      sum += z[i] * z[i];
    }
    return sum;
  }

  static double cigar(double[] z) {
    return z[0] * z[0] + 1e6 * squares(z, 1);
  }

  static double discus(double[] z) {
    return 1e6 * z[0] * z[0] + squares(z, 1);
  }

  /** Returns n factors that grow geometrically from 1 to {@code last}. */
  static double[] ramp(int n, double last) {
    return IntStream.range(0, n).mapToDouble(i -> StrictMath.pow(last, i / (n - 1.0))).toArray();
  }

  static Objective ellipsoid(int n, double condition) {
    double[] weights = ramp(n, condition);
    return z -> {
      double sum = 0;
      for (int i = 0; i < z.length; i++) {
        sum += weights[i] * z[i] * z[i];
      }
      return sum;
    };
  }

  /** The sum of cos(2 pi z_i). */
  static Objective cosines(int n) {
    Lanes turns = new Lanes(n);
    return z -> sum(turns.setAll(z).cosTurns(), n);
  }

  static Objective ripples(int n) {
    Objective cosines = cosines(n);
    return z -> 10 * (n - cosines.value(z));
  }

  static Objective rastrigin(int n) {
    Objective ripples = ripples(n);
    return z -> ripples.value(z) + squares(z, 0);
  }

  static double valley(double a, double b) {
    return 100 * square(a * a - b) + square(a - 1);
  }

  static double rosenbrock(double[] z) {
    double sum = 0;
    for (int i = 0; i < z.length - 1; i++) {
      sum += valley(z[i], z[i + 1]);
    }
    return sum;
  }

  /** The sum of W(z_i) - W(0), with W cut off after {@code terms} terms. */
  static Objective weierstrass(int n, int terms) {
    double[] amplitudes = DoubleStream.iterate(1, a -> a / 2).limit(terms).toArray();
    double[] frequencies = DoubleStream.iterate(1, f -> f * 3).limit(terms).toArray();
    Lanes turns = new Lanes(n * terms);
    return z -> {
      for (int i = 0; i < n; i++) {
        for (int k = 0; k < terms; k++) {
          turns.set(i * terms + k, frequencies[k] * (z[i] + 0.5));
        }
      }
      double[] cosines = turns.cosTurns();
      double sum = 0;
      for (int i = 0; i < n; i++) {
        for (int k = 0; k < terms; k++) {
          // At 0 every cosine is -1.
          sum += amplitudes[k] * (cosines[i * terms + k] + 1);
        }
      }
      return sum;
    };
  }

  static Objective schafferF7(int n) {
    double[] radii = new double[n - 1];
    Lanes lanes = new Lanes(n - 1);
    return z -> {
      for (int i = 0; i < n - 1; i++) {
        radii[i] = Math.sqrt(z[i] * z[i] + z[i + 1] * z[i + 1]);
        lanes.set(i, radii[i], 0.2);
      }
      double[] sines = lanes.setAll(50, lanes.pow()).sin();
      double sum = 0;
      for (int i = 0; i < n - 1; i++) {
        sum += Math.sqrt(radii[i]) * (1 + square(sines[i]));
      }
      return square(sum / (n - 1));
    };
  }

  static Objective katsuura(int n) {
    double exponent = 10 / StrictMath.pow(n, 1.2);

    return z -> {
      double raised = 1;
      double product = 1;
      for (int i = 0; i < n; i++) {
        product *= 1 + (i + 1) * roughness(z[i]);
        // Powers are slow, so factors are gathered for as long as they cannot overflow.
        if (product > 1e200 || i == n - 1) {
          raised *= StrictMath.pow(product, exponent);
          product = 1;
        }
      }
      return 10.0 / n / n * (raised - 1);
    };
  }

  /** Returns the lower of Lunacek's two funnels, for a point measured from the better centre. */
  static double funnels(double[] v) {
    double depth = 1 - 1 / (2 * Math.sqrt(v.length + 20.0) - 8.2);
    double gap = LUNACEK_CENTRE + Math.sqrt((square(LUNACEK_CENTRE) - 1) / depth);
    double far = 0;
    for (double coordinate : v) {
      far += square(coordinate + gap);
    }
    return Math.min(squares(v, 0), v.length + depth * far);
  }

  private static double roughness(double v) {
    double sum = 0;
    double scaled = v;
    double weight = 1;
    for (int j = 1; j <= 32; j++) {
      scaled *= 2;
      weight /= 2;
      sum += Math.abs(scaled - Math.rint(scaled)) * weight;
    }
    return sum;
  }
}
