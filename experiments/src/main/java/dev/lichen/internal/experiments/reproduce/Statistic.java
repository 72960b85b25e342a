package dev.lichen.internal.experiments.reproduce;

import org.jspecify.annotations.Nullable;

/** What a published figure is, by its name in the bundled file, and how to compute ours. */
record Statistic(String name) {
  static final String MEAN = "mean";
  static final String BEST_DESIGN = "best-design";
  static final String VALUE_AT = "value_at_";
  static final String EVALUATIONS_TO = "evaluations_to_";
  private static final String RUNS_REACHING = "runs_reaching_";

  /** Whether it is the value of the best feasible design of all runs. */
  boolean isDesign() {
    return name.equals(BEST_DESIGN);
  }

  Measure measure() {
    if (isDesign()) {
      return Measure.FEASIBLE;
    }
    if (name.startsWith(VALUE_AT)) {
      return Measure.valueAt(Long.parseLong(argument()));
    }
    return name.startsWith(EVALUATIONS_TO)
        ? Measure.evaluationsTo(Double.parseDouble(argument()))
        : Measure.FINAL;
  }

  /** Its checkpoint or target; empty if it has none. */
  String argument() {
    return name.contains("_") ? name.substring(name.lastIndexOf('_') + 1) : "";
  }

  /** Whether the rule for agreement covers it. */
  boolean isJudged() {
    return isDesign()
        || name.equals(MEAN)
        || name.startsWith(VALUE_AT)
        || name.startsWith(EVALUATIONS_TO);
  }

  /** The number of ours that the rule for agreement looks at. */
  double typical(Sample sample) {
    if (isDesign()) {
      return sample.summary().best();
    }
    return measure().isCount() ? sample.mean() : sample.median();
  }

  /** The same statistic of our runs. Times and ranks have no counterpart. */
  @Nullable Double of(Sample sample) {
    if (sample.runs() == 0) {
      return null;
    }
    if (name.startsWith(RUNS_REACHING)) {
      return (double) sample.countAtMost(Double.parseDouble(argument()));
    }
    return switch (name) {
      case "best", BEST_DESIGN -> sample.summary().best();
      case "worst" -> sample.summary().worst();
      case "std" -> sample.summary().std();
      default -> isJudged() ? sample.mean() : null;
    };
  }
}
