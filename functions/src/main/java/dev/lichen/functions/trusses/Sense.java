package dev.lichen.functions.trusses;

/**
 * What a member carries, and how that is drawn. The colours are Okabe and Ito's, which colour-blind
 * readers tell apart; the dashes do the same in a grey print.
 */
enum Sense {
  TENSION("tension", "#0072b2", "none"),
  COMPRESSION("compression", "#d55e00", "14 3"),
  NONE("no stress", "#888888", "2 3"),
  UNKNOWN("not computed", "#888888", "none");

  /** A smaller share of the limit is rounding, and its sign means nothing. */
  private static final double NEGLIGIBLE = 1e-9;

  final String label;
  final String colour;
  final String dashes;

  Sense(String label, String colour, String dashes) {
    this.label = label;
    this.colour = colour;
    this.dashes = dashes;
  }

  static Sense of(Analysis analysis, int loadCase, int member) {
    double ratio = analysis.stressRatio(loadCase, member);
    if (Double.isNaN(ratio)) {
      return UNKNOWN;
    }
    return ratio < NEGLIGIBLE
        ? NONE
        : analysis.stress(loadCase, member) > 0 ? TENSION : COMPRESSION;
  }
}
