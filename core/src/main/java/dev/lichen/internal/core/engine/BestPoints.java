package dev.lichen.internal.core.engine;

import dev.lichen.run.Point;
import java.util.Arrays;

/**
 * The best few points that a run has evaluated, in order. Of equal ones the earlier comes first.
 */
public final class BestPoints {
  private final Candidate[] points;
  private int count;

  BestPoints(int capacity, int dimension) {
    points = new Candidate[capacity];
    Arrays.setAll(points, rank -> new Candidate(new double[dimension], Candidate.OUTSIDE));
  }

  /** From 0. Beyond the last, it is the last. */
  public Point ranked(int rank) {
    return points[Math.min(rank, count - 1)];
  }

  void offer(double[] position, Candidate score) {
    if (count == points.length && !PointOrder.feasibleFirst(score, points[count - 1])) {
      return;
    }
    count = Math.min(count + 1, points.length);
    int place = count - 1;
    Candidate entry = points[place];
    entry.become(position, score);
    for (; place > 0 && PointOrder.feasibleFirst(entry, points[place - 1]); place--) {
      points[place] = points[place - 1];
    }
    points[place] = entry;
  }
}
