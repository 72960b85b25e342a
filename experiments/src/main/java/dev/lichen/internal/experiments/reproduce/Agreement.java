package dev.lichen.internal.experiments.reproduce;

import dev.lichen.internal.analysis.results.Case;

/** How our runs stand to a published figure. */
enum Agreement {
  REPRODUCES("reproduces"),
  BOTH_OPTIMAL("only 0 = 0"),
  BETTER("no, ours is better"),
  WORSE("no, ours is worse"),
  TOO_FEW_RUNS("too few runs"),
  NOT_RUN("not run"),
  NOT_RERUN("published, not rerun"),
  NOT_JUDGED("not judged");

  static final String RULE =
      """
      A published value is set against our median. It reproduces if their decimal exponents differ \
      by at most 1, or by 5% of the published exponent if that is more. Values under 1e-300 count \
      as 0, and on colville those under 1e-28 count as equal. Where the optimum is not 0, they must \
      agree within 0.01. "only 0 = 0" marks an agreement in which both errors are 0, which any good \
      optimiser might show. A published count of evaluations is set against our mean, and \
      reproduces within a factor of 2, if every run reaches the target.\
      """;

  static final String RULE_FOR_DESIGNS =
      """
      A published design is set against the best of our feasible runs. It reproduces if ours rounds \
      to it, in all the digits that are printed. A run reaches it if it is feasible, with no \
      tolerance, and rounds to it or less. In the median an infeasible run ranks last. The best of \
      many runs is weak evidence, and improves with their number: see how many reach it.\
      """;

  private static final double ZERO = 1e-300;
  private static final double COLVILLE_ROUNDING = 1e-28;
  private static final double CLOSE = 0.01;
  private static final double SHARE_OF_EXPONENT = 0.05;

  private final String text;

  Agreement(String text) {
    this.text = text;
  }

  static Agreement ofValues(double published, double ours, Case problem) {
    double optimum = problem.optimum().orElse(Double.NaN);
    if (published - optimum < ZERO && ours - optimum < ZERO) {
      return BOTH_OPTIMAL;
    }
    if (optimum != 0) {
      return of(Math.abs(ours - published) <= CLOSE, ours < published);
    }
    double floor = problem.definition().equals("colville") ? COLVILLE_ROUNDING : ZERO;
    double theirs = StrictMath.log10(Math.max(floor, published));
    double gap = Math.abs(StrictMath.log10(Math.max(floor, ours)) - theirs);
    return of(gap <= Math.max(1, SHARE_OF_EXPONENT * Math.abs(theirs)), ours < published);
  }

  static Agreement ofDesigns(Published figure, double ours) {
    return of(figure.lowest() <= ours && ours <= figure.highest(), ours < figure.value());
  }

  static Agreement ofCounts(double published, double ours) {
    return of(ours <= 2 * published && published <= 2 * ours, ours < published);
  }

  private static Agreement of(boolean close, boolean lower) {
    return close ? REPRODUCES : lower ? BETTER : WORSE;
  }

  boolean agrees() {
    return this == REPRODUCES || this == BOTH_OPTIMAL;
  }

  boolean isVerdict() {
    return agrees() || this == BETTER || this == WORSE;
  }

  @Override
  public String toString() {
    return text;
  }
}
