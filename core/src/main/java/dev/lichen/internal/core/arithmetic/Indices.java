package dev.lichen.internal.core.arithmetic;

/** Turns a place among the indices that are not excluded into the index itself. */
public final class Indices {
  private Indices() {}

  public static int skipping(int place, int excluded) {
    // A branch would be mispredicted half the time.
    return place + ((excluded - 1 - place) >>> 31);
  }

  /** The two that are excluded must differ. */
  public static int skipping(int place, int first, int second) {
    return skipping(skipping(place, Math.min(first, second)), Math.max(first, second));
  }
}
