package dev.lichen.internal.analysis;

import java.util.List;

/**
 * A question put to the variants of an ablation. Its answer on a case is the mean of those terms
 * whose variants all have runs there; a term is a weighted sum of comparisons.
 */
record Contrast(String label, List<List<Step>> terms) {
  /** From one algorithm to another. */
  record Pair(String without, String with) {}

  /** A comparison and its weight in a term. */
  record Step(Pair pair, double weight) {}

  static Contrast of(String label, List<Pair> pairs) {
    return new Contrast(label, pairs.stream().map(pair -> List.of(new Step(pair, 1))).toList());
  }
}
