package dev.lichen.internal.experiments.reproduce;

import java.util.Locale;

/** What the runs say about a claim. */
enum Verdict {
  HOLDS,
  HOLDS_SO_FAR,
  HOLDS_IN_PART,
  NO_EVIDENCE,
  DOES_NOT_HOLD,
  NOT_JUDGED;

  /**
   * The fewest runs on which any verdict is given. With fewer, samples that do not even overlap
   * would fail the corrected test over a suite of 17 functions.
   */
  static final int FEWEST_RUNS = 7;

  /** The verdict on a claim that says something of every one of some items. */
  static Verdict ofShare(int confirmed, int items) {
    return confirmed == items ? HOLDS : 2 * confirmed >= items ? HOLDS_IN_PART : DOES_NOT_HOLD;
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT).replace('_', ' ');
  }
}
