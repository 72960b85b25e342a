package dev.lichen.internal.analysis;

import dev.lichen.internal.analysis.results.Placement;
import dev.lichen.internal.analysis.statistics.Estimate;

/**
 * Whether two changes do more together than apart.
 *
 * @param estimate of how much higher the A12 of either change is when the other is present
 * @param gain the orders of magnitude gained by both, beyond the sum of their separate gains
 */
public record Interaction(
    String first, String second, Placement placement, Estimate estimate, double gain) {

  /** Returns the verdict in words. */
  public String verdict() {
    return switch (Verdict.of(estimate.value(), estimate.p())) {
      case HELPS -> "synergy";
      case HURTS -> "antagonism";
      case NO_EVIDENCE -> Verdict.NO_EVIDENCE.toString();
    };
  }
}
