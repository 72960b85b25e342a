package dev.lichen.internal.experiments.reproduce;

import dev.lichen.internal.analysis.statistics.MannWhitney;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/**
 * How one algorithm fared against another over some functions.
 *
 * @param undecided the ties on which a test was possible
 * @param level the ties on which every run of both was equal
 */
record Tally(int wins, int undecided, int level, List<String> losses) {
  private static final double SIGNIFICANCE = 0.05;

  /** Counts the functions' tests by the p-values given, which are in the same order. */
  static Tally of(Map<String, MannWhitney> tests, double[] p, int level) {
    List<String> losses = new ArrayList<>();
    int wins = 0;
    int index = 0;
    for (Map.Entry<String, MannWhitney> test : tests.entrySet()) {
      if (p[index++] >= SIGNIFICANCE) {
        continue;
      }
      if (test.getValue().a12() > 0.5) {
        wins++;
      } else {
        losses.add(test.getKey());
      }
    }
    return new Tally(wins, tests.size() - wins - losses.size(), level, losses);
  }

  /** The verdict, which one clear win among many narrow losses must not carry, nor the reverse. */
  Verdict verdict(int conceded, Tally uncorrected) {
    if (lean() == 0 || lean() != uncorrected.lean()) {
      return Verdict.NO_EVIDENCE;
    }
    if (lean() < 0) {
      return Verdict.DOES_NOT_HOLD;
    }
    int lost = losses.size();
    return lost <= conceded && wins > undecided + lost ? Verdict.HOLDS : Verdict.HOLDS_IN_PART;
  }

  private int lean() {
    return Integer.signum(wins - losses.size());
  }

  @Override
  public String toString() {
    return wins + "/" + (undecided + level) + "/" + losses.size();
  }
}
