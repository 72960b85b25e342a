package dev.lichen.baselines;

import dev.lichen.run.Point;
import java.util.Arrays;

/**
 * The objective plus a penalty for each violated row, by which SQP judges a step. Each function is
 * divided by the length of its gradient at the start of the descent.
 */
final class Merit {
  // Keeps the end point just inside the constraints. It must not close an equality's band.
  private static final double MARGIN = 1e-10;

  private final double[] divisors;
  private final double[] margins;
  private final double[] penalties;

  Merit(Point start, double[][] firstGradients) {
    double[] room = SmoothProblem.roomAt(start);
    divisors = new double[firstGradients.length];
    margins = new double[divisors.length];
    penalties = new double[divisors.length];
    for (int j = 0; j < divisors.length; j++) {
      double length = Vectors.length(firstGradients[j]);
      divisors[j] = length > 0 && Double.isFinite(length) ? length : 1;
      margins[j] = length > 0 ? Math.min(MARGIN, room[j] / 2 / divisors[j]) : 0;
    }
  }

  /** The scaled functions at a point; NaN if the objective gave no constraints there. */
  double[] functionsAt(Point point) {
    double[] raw = SmoothProblem.functionsAt(point), scaled = new double[divisors.length];
    Arrays.setAll(
        scaled, j -> raw.length == scaled.length ? raw[j] / divisors[j] - margins[j] : Double.NaN);
    return scaled;
  }

  void scale(double[][] gradients) {
    for (int j = 0; j < divisors.length; j++) {
      Vectors.scale(gradients[j], 1 / divisors[j]);
    }
  }

  void follow(double[] multipliers) {
    for (int j = 1; j < penalties.length; j++) {
      penalties[j] = Math.max(multipliers[j], (penalties[j] + multipliers[j]) / 2);
    }
  }

  double penalty(double[] functions) {
    double sum = 0;
    for (int j = 1; j < functions.length; j++) {
      sum += penalties[j] * Math.max(0, -functions[j]);
    }
    return sum;
  }

  static double violation(double[] functions) {
    double sum = 0;
    for (int j = 1; j < functions.length; j++) {
      sum += Math.max(0, -functions[j]);
    }
    return sum;
  }
}
