package dev.lichen.de;

import dev.lichen.math.Rng;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** Positions of beaten parents. When it is too full, random ones go. */
final class Archive {
  private final Rng random;
  private final List<double[]> positions = new ArrayList<>();
  private long capacity;

  Archive(Rng random) {
    this.random = random;
  }

  int size() {
    return positions.size();
  }

  boolean isInUse() {
    return capacity > 0;
  }

  double[] get(int index) {
    return positions.get(index);
  }

  void add(double[] position) {
    if (size() < capacity) {
      positions.add(position.clone());
    } else if (capacity > 0) {
      System.arraycopy(position, 0, get(random.below(size())), 0, position.length);
    }
  }

  void limitTo(long newCapacity) {
    capacity = newCapacity;
    while (size() > capacity) {
      Collections.swap(positions, random.below(size()), size() - 1);
      positions.remove(size() - 1);
    }
  }
}
