package dev.lichen.internal.experiments.reproduce;

import dev.lichen.internal.analysis.Scale;
import dev.lichen.internal.analysis.Ties;
import dev.lichen.internal.analysis.output.Rounded;
import dev.lichen.internal.analysis.results.Case;

/** The errors below which runs count as having found the optimum. */
record Floor(double centred, double shifted) {
  /** These papers' claims rest on errors such as 1e-200, which only the origin can resolve. */
  static final Floor SOS_FAMILY = new Floor(1e-300, 1e-25);

  static final Floor USUAL = new Floor(1e-13, 1e-13);

  Scale scaleOf(Case problem) {
    return Scale.of(problem, Side.of(problem) == Side.CENTRED ? centred : shifted);
  }

  boolean isReached(double value, Case problem) {
    Scale scale = scaleOf(problem);
    return scale.isWithin(value, scale.floor());
  }

  @Override
  public String toString() {
    return "An error counts as 0 up to %s%s, and values within %s of their size are equal."
        .formatted(
            Rounded.of(centred),
            centred == shifted ? "" : " (shifted: " + Rounded.of(shifted) + ")",
            Rounded.of(Ties.TOLERANCE));
  }
}
