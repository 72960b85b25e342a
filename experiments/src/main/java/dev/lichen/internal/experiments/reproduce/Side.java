package dev.lichen.internal.experiments.reproduce;

import dev.lichen.internal.analysis.results.Case;
import java.util.Locale;

/** The functions as the paper has them, or with their optima moved. */
enum Side {
  CENTRED,
  SHIFTED;

  static Side of(Case problem) {
    return problem.shift() == 0 ? CENTRED : SHIFTED;
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
