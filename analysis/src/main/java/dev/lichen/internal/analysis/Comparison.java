package dev.lichen.internal.analysis;

import dev.lichen.internal.analysis.statistics.MannWhitney;
import java.util.List;

/**
 * Two samples of runs on one problem, compared in ways that do not depend on its scale.
 *
 * @param p by the two-sided Mann-Whitney test, not corrected for other comparisons
 * @param a12 the chance that a run of the first sample is better, ties counting half
 * @param gain the orders of magnitude by which the first sample's floored error is smaller; NaN
 *     unless the optimum is known and all runs are feasible and finite
 */
public record Comparison(double p, double a12, double gain) {
  static Comparison of(Scale scale, List<Standing> first, List<Standing> second) {
    MannWhitney test = MannWhitney.of(first, second);
    return new Comparison(test.p(), test.a12(), scale.magnitude(second) - scale.magnitude(first));
  }
}
