package dev.lichen.baselines;

import dev.lichen.internal.core.arithmetic.ValueSort;
import dev.lichen.run.Member;
import dev.lichen.run.Point;
import dev.lichen.run.Population;
import dev.lichen.run.Run;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Stream;

/** A generation's children, which live outside the population until they are ranked. */
final class Offspring {
  private final Run run;
  private final Point[] children;
  private final int[] order;
  private final int[] scratch;
  private final ValueSort byValue;

  Offspring(Run run, int capacity) {
    this.run = run;
    this.children = Stream.generate(run::newPoint).limit(capacity).toArray(Point[]::new);
    this.order = new int[capacity];
    this.scratch = new int[capacity];
    this.byValue = new ValueSort(capacity);
  }

  Point child(int index) {
    return children[index];
  }

  /** Returns the index of the child with this rank, after {@link #rank}. */
  int ranked(int rank) {
    return order[rank];
  }

  /** Ranks the first {@code count} children. */
  void rank(int count) {
    boolean feasible = true;
    for (int i = 0; i < count; i++) {
      order[i] = i;
      byValue.set(i, children[i].value());
      feasible &= children[i].violation() == 0;
    }
    if (feasible) {
      System.arraycopy(byValue.sort(count), 0, order, 0, count);
    } else {
      sort(0, count);
    }
  }

  /** Ranks all children by other values than their own. */
  void rankBy(IntToDoubleFunction value) {
    for (int i = 0; i < order.length; i++) {
      byValue.set(i, value.applyAsDouble(i));
    }
    System.arraycopy(byValue.sort(order.length), 0, order, 0, order.length);
  }

  /** Makes the best of the ranked children and the members the members. */
  void join(int count) {
    Population population = run.population();
    population.sort();
    for (int rank = 0; rank < Math.min(count, population.size()); rank++) {
      Member loser = population.get(population.size() - 1 - rank);
      if (run.isBetter(loser, children[order[rank]])) {
        return;
      }
      run.copy(children[order[rank]], loser);
    }
  }

  // The JDK sorts only objects by a comparison, and allocates when it does.
  private void sort(int from, int to) {
    if (to - from < 2) {
      return;
    }
    int middle = (from + to) >>> 1;
    sort(from, middle);
    sort(middle, to);
    System.arraycopy(order, from, scratch, from, middle - from);
    for (int left = from, right = middle, out = from; left < middle; out++) {
      boolean takeRight =
          right < to && run.isBetter(children[order[right]], children[scratch[left]]);
      order[out] = takeRight ? order[right++] : scratch[left++];
    }
  }
}
