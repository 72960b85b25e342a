package dev.lichen.internal.experiments.reproduce;

import dev.lichen.internal.analysis.results.Case;

/**
 * A published figure beside our runs.
 *
 * @param algorithm ours; empty if we have none that is the paper's
 */
record Comparison(
    Published figure, Case problem, String algorithm, Sample centred, Sample shifted) {
  Statistic statistic() {
    return new Statistic(figure.statistic());
  }

  /** How the runs on one side stand to the figure, which is always for the centred function. */
  Agreement agreement(Side side) {
    Sample sample = side == Side.CENTRED ? centred : shifted;
    if (algorithm.isEmpty()) {
      return Agreement.NOT_RERUN;
    }
    if (sample.runs() == 0) {
      return Agreement.NOT_RUN;
    }
    if (!statistic().isJudged()) {
      return Agreement.NOT_JUDGED;
    }
    if (sample.runs() < Verdict.FEWEST_RUNS) {
      return Agreement.TOO_FEW_RUNS;
    }
    double ours = statistic().typical(sample);
    if (statistic().isDesign()) {
      return Agreement.ofDesigns(figure, ours);
    }
    return statistic().measure().isCount()
        ? Agreement.ofCounts(figure.value(), ours)
        : Agreement.ofValues(figure.value(), ours, problem);
  }

  /** How many runs round to the figure, or to less. */
  int runsReaching() {
    return centred.countAtMost(figure.highest());
  }

  /** The function, with the paper's number for it where that is all that the paper gives. */
  String function() {
    return figure.problem().equals(problem.problem())
        ? problem.problem()
        : figure.problem() + " = " + problem.problem() + "?";
  }
}
