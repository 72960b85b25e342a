package dev.lichen.experiments.analysis;

import dev.lichen.experiments.statistics.MannWhitney;
import dev.lichen.run.Result;
import java.util.Arrays;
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
  /** Compares the results of two algorithms, each with at least one run. */
  public static Comparison of(Scale scale, List<Result> first, List<Result> second) {
    return ofStandings(
        scale,
        first.stream().map(scale::standing).toList(),
        second.stream().map(scale::standing).toList());
  }

  /** Compares the best values of feasible runs. */
  public static Comparison of(Scale scale, double[] first, double[] second) {
    return ofStandings(
        scale,
        Arrays.stream(first).mapToObj(value -> scale.standing(value, 0)).toList(),
        Arrays.stream(second).mapToObj(value -> scale.standing(value, 0)).toList());
  }

  static Comparison ofStandings(Scale scale, List<Standing> first, List<Standing> second) {
    MannWhitney test = MannWhitney.of(first, second);
    return new Comparison(test.p(), test.a12(), scale.magnitude(second) - scale.magnitude(first));
  }
}
