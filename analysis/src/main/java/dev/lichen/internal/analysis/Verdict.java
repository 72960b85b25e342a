package dev.lichen.internal.analysis;

import dev.lichen.internal.analysis.statistics.Estimate;
import java.util.Locale;

/** What the runs say about a change, or about one algorithm in place of another. */
public enum Verdict {
  HELPS,
  HURTS,
  NO_EVIDENCE;

  /** Judges an advantage, which is positive if the change is for the better, by its p-value. */
  public static Verdict of(double advantage, double p) {
    if (p < Estimate.ALPHA) {
      return advantage > 0 ? HELPS : HURTS;
    }
    return NO_EVIDENCE;
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT).replace('_', ' ');
  }
}
