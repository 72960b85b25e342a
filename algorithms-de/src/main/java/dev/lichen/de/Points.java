package dev.lichen.de;

import dev.lichen.run.Point;
import dev.lichen.run.Run;

/** Orders points that are no members. */
final class Points {
  private Points() {}

  /** Sorts the first points, best first. It is a heap sort, since the JDK's sorts allocate. */
  static void sort(Point[] points, int count, Run run) {
    for (int root = count / 2 - 1; root >= 0; root--) {
      sink(points, root, count, run);
    }
    for (int end = count - 1; end > 0; end--) {
      Point worst = points[0];
      points[0] = points[end];
      points[end] = worst;
      sink(points, 0, end, run);
    }
  }

  private static void sink(Point[] heap, int from, int end, Run run) {
    Point sinking = heap[from];
    int place = from;
    for (int child = 2 * place + 1; child < end; child = 2 * place + 1) {
      int worse = child + 1 < end && run.isBetter(heap[child], heap[child + 1]) ? child + 1 : child;
      if (!run.isBetter(sinking, heap[worse])) {
        break;
      }
      heap[place] = heap[worse];
      place = worse;
    }
    heap[place] = sinking;
  }
}
