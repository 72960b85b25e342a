package dev.lichen.sos;

import dev.lichen.slot.Turn;

/** The stretching factor of Wang and Ma 2019, eq. 10 and 12. */
final class Stretch {
  static final String ALPHA = "2.2250738585072014e-308";
  static final String WHY_FIXED = "it only guards against a division by 0";
  static final String ALPHA_HELP =
      "the small constant of the stretching factor; the paper gives no value";

  private Stretch() {}

  static double of(double value, Turn turn, double alpha) {
    double factor = (value - turn.leaderValue()) / (turn.meanValue() - turn.leaderValue() - alpha);
    return Double.isFinite(factor) ? factor : 0;
  }
}
