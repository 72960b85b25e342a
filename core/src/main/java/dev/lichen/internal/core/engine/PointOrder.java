package dev.lichen.internal.core.engine;

import dev.lichen.run.Point;
import dev.lichen.slot.ConstraintHandling;

/** The one comparison of points. */
final class PointOrder {
  private ConstraintHandling handling = PointOrder::feasibleFirst;

  void steerBy(ConstraintHandling chosen) {
    handling = chosen;
  }

  boolean isBetter(Candidate a, Candidate b) {
    if (a.violation == 0 && b.violation == 0) {
      return isLess(a.value, b.value);
    }
    return (Double.isNaN(a.value) || Double.isNaN(b.value))
        ? isLess(a.value, b.value)
        : handling.prefers(a, b);
  }

  /** The order of results, whatever steers the search. */
  static boolean feasibleFirst(Point a, Point b) {
    return a.violation() == b.violation()
        ? isLess(a.value(), b.value())
        : a.violation() < b.violation();
  }

  private static boolean isLess(double a, double b) {
    return !(a >= b) && !Double.isNaN(a);
  }
}
