package dev.lichen.internal.experiments.reproduce;

import java.util.Collections;
import java.util.List;

/** A verdict, and the counts behind it. */
record Finding(Verdict verdict, String grounds) {
  /**
   * Withholds the verdict unless everything that the claim covers was run, and often enough.
   *
   * @param runs the number of runs behind each function or figure that the claim covers
   */
  Finding ifSupportedBy(List<Integer> runs) {
    List<Integer> done = runs.stream().filter(count -> count > 0).toList();
    if (done.isEmpty()) {
      return new Finding(Verdict.NOT_JUDGED, "not run");
    }
    if (done.size() < runs.size()) {
      return withheld("only " + done.size() + " of " + runs.size() + " were run");
    }
    return Collections.min(done) < Verdict.FEWEST_RUNS
        ? withheld("fewer than " + Verdict.FEWEST_RUNS + " runs")
        : this;
  }

  private Finding withheld(String reason) {
    return new Finding(Verdict.NOT_JUDGED, reason + ": " + grounds);
  }

  /** A clause that names some functions, or nothing if there are none. */
  static String naming(String lead, List<String> names) {
    return names.isEmpty() ? "" : "; " + lead + " " + String.join(", ", names);
  }
}
