package dev.lichen.parts;

import dev.lichen.run.Point;

/** The points evaluated along one variable, sorted by that coordinate. */
final class AxisSamples {
  // A gain of fewer units in the last place is rounding, and not worth a search.
  private static final double LEAST_GAIN = 4;

  private final double[] coordinates;
  private final double[] values;
  private final double[] violations;
  private final double[] roots;
  private int size;

  AxisSamples(int capacity) {
    this.coordinates = new double[capacity];
    this.values = new double[capacity];
    this.violations = new double[capacity];
    this.roots = new double[capacity];
  }

  void clear() {
    size = 0;
  }

  void add(double coordinate, Point point) {
    int i = size++;
    for (; i > 0 && coordinates[i - 1] > coordinate; i--) {
      coordinates[i] = coordinates[i - 1];
      values[i] = values[i - 1];
      violations[i] = violations[i - 1];
    }
    coordinates[i] = coordinate;
    values[i] = point.value();
    violations[i] = point.violation();
  }

  /**
   * Returns the gap in which the flattest parabola could beat the best point. Through ends at
   * heights a and b above it, that one's curvature is ((√a + √b) / width)².
   */
  int easiestGap(Point best) {
    takeRoots(best);
    int easiest = 0;
    double least = Double.POSITIVE_INFINITY;
    for (int i = 0; i + 1 < size; i++) {
      double difficulty = (roots[i] + roots[i + 1]) / width(i);
      if (difficulty < least) {
        least = difficulty;
        easiest = i;
      }
    }
    return easiest;
  }

  /** Returns the widest gap that has this coordinate as an end. */
  int widerGapAt(double coordinate) {
    int wider = 0;
    double most = -1;
    for (int i = 0; i + 1 < size; i++) {
      if ((coordinates[i] == coordinate || coordinates[i + 1] == coordinate) && width(i) > most) {
        most = width(i);
        wider = i;
      }
    }
    return wider;
  }

  double within(int gap, double share) {
    return coordinates[gap] + share * width(gap);
  }

  private double width(int gap) {
    return coordinates[gap + 1] - coordinates[gap];
  }

  /** A point with no finite value counts as high as the highest. */
  private void takeRoots(Point best) {
    double gain = LEAST_GAIN * Math.ulp(best.value());
    double highest = Double.MIN_NORMAL;
    for (int i = 0; i < size; i++) {
      double height =
          Math.abs(values[i] - best.value()) + Math.abs(violations[i] - best.violation());
      roots[i] = Math.sqrt(height + gain);
      highest = Double.isFinite(roots[i]) ? Math.max(highest, roots[i]) : highest;
    }
    for (int i = 0; i < size; i++) {
      roots[i] = Double.isFinite(roots[i]) ? roots[i] : highest;
    }
  }
}
