package dev.lichen.internal.analysis;

import dev.lichen.internal.analysis.results.Case;
import dev.lichen.internal.analysis.results.Placement;
import dev.lichen.internal.analysis.statistics.Estimate;
import java.util.List;
import java.util.Map;

/**
 * What a change does on the cases of one placement.
 *
 * @param estimate of A12 - 0.5
 * @param gain the orders of magnitude by which the change lowers the floored error; NaN if that is
 *     defined on no case
 * @param byCase the effect on each case alone; empty in those effects themselves
 */
public record Effect(
    String change, Placement placement, Estimate estimate, double gain, Map<Case, Effect> byCase) {

  /** Returns the chance that a run with the change beats one without it, ties counting half. */
  public double a12() {
    return 0.5 + estimate.value();
  }

  public double low() {
    return 0.5 + estimate.low();
  }

  public double high() {
    return 0.5 + estimate.high();
  }

  public Verdict verdict() {
    return Verdict.of(estimate.value(), estimate.p());
  }

  /** Returns whether any pair of variants that differ in this change has runs. */
  public boolean isMeasured() {
    return estimate.runs() > 0;
  }

  /** Returns the cases that, each on its own, get this verdict. */
  public List<Case> casesWhereIt(Verdict verdict) {
    return byCase.entrySet().stream()
        .filter(entry -> entry.getValue().verdict() == verdict)
        .map(Map.Entry::getKey)
        .toList();
  }
}
