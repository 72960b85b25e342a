package dev.lichen.functions.trusses;

import dev.lichen.internal.core.text.Numbers;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;

/**
 * What a drawing says of a design. It speaks of the truss's own limits, since a drawing cannot know
 * of constraints that a user has added.
 *
 * @param stress the largest over all load cases, as a share of its limit
 * @param displacement likewise; 0 if there is no limit
 */
record Caption(Truss truss, double weight, double stress, double displacement) {
  static Caption of(Truss truss, Analysis analysis, double[] areas) {
    double stress = 0;
    double displacement = 0;
    for (int loadCase = 0; loadCase < truss.loadCases().size(); loadCase++) {
      for (int member = 0; member < truss.members().size(); member++) {
        stress = Math.max(stress, analysis.stressRatio(loadCase, member));
      }
      for (int limit = 0; limit < truss.limited().size(); limit++) {
        displacement = Math.max(displacement, analysis.displacementRatio(loadCase, limit));
      }
    }
    return new Caption(truss, analysis.weight(areas), stress, displacement);
  }

  String headline(String name) {
    return "%s: %s, %s"
        .formatted(
            name,
            Double.isNaN(weight)
                ? "no weight"
                : rounded(weight, 7) + " " + truss.material().units().weight(),
            stress <= 1 && displacement <= 1
                ? "within the truss's own limits"
                : "beyond the truss's limits");
  }

  String limits() {
    if (!Double.isFinite(stress + displacement)) {
      return "It cannot be analysed: an area is not positive, or is too small beside the others.";
    }
    return "The largest stress is "
        + percent(stress)
        + " of its limit"
        + (truss.limited().isEmpty()
            ? "."
            : ", and the largest limited displacement " + percent(displacement) + ".");
  }

  static String rounded(double value, int digits) {
    return Numbers.exact(
        Double.isFinite(value)
            ? new BigDecimal(value).round(new MathContext(digits)).doubleValue()
            : value);
  }

  /** A broken limit is rounded up, so that it never reads as 100%. */
  private static String percent(double ratio) {
    RoundingMode mode = ratio > 1 ? RoundingMode.UP : RoundingMode.HALF_EVEN;
    return Numbers.exact(
            new BigDecimal(ratio).movePointRight(2).round(new MathContext(4, mode)).doubleValue())
        + "%";
  }
}
