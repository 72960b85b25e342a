package dev.lichen.gso;

import dev.lichen.math.Rng;

/** The random vectors by which heads turn. */
final class RandomVectors {
  private RandomVectors() {}

  static void fill(double[] shares, Rng random) {
    for (int p = 0; p < shares.length; p++) {
      shares[p] = random.uniform();
    }
  }
}
