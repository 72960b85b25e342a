package dev.lichen.internal.analysis.report;

/** How a table marks a verdict. It is always that of the algorithm or change in the marked cell. */
enum Notation {
  /** For the terminal and the page. */
  WORDS("better", "worse", "tie", "better, worse, or a tie if there is no evidence of either"),
  /** For LaTeX, as papers have it. */
  SIGNS("(+)", "(-)", "(=)", "(+) it is better, (-) it is worse, (=) no evidence of either");

  private final String better;
  private final String worse;
  private final String neither;
  final String key;

  Notation(String better, String worse, String neither, String key) {
    this.better = better;
    this.worse = worse;
    this.neither = neither;
    this.key = key;
  }

  /** Returns an entry's mark; empty if it has none. */
  String of(Entry entry) {
    return !entry.marked()
        ? ""
        : switch (entry.verdict()) {
          case HELPS -> better;
          case HURTS -> worse;
          case NO_EVIDENCE -> neither;
        };
  }
}
