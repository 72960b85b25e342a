package dev.lichen.internal.core.choice;

import dev.lichen.math.Rng;

/** Draws an index uniformly from those that are not excluded, with one random number. */
public final class Indices {
  private Indices() {}

  public static int other(Rng random, int size, int excluded) {
    return skipping(excluded, random.below(size - 1));
  }

  /** The two that are excluded must differ. */
  public static int other(Rng random, int size, int first, int second) {
    return skipping(
        Math.max(first, second), skipping(Math.min(first, second), random.below(size - 2)));
  }

  /** Adds 1 from the excluded index on. A branch would be mispredicted half the time. */
  private static int skipping(int excluded, int drawn) {
    return drawn + ((excluded - 1 - drawn) >>> 31);
  }
}
