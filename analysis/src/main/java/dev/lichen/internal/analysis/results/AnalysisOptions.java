package dev.lichen.internal.analysis.results;

import java.util.List;

/**
 * What a study file or the command line asks of the analysis.
 *
 * @param reference the algorithm that the others are tested against
 * @param floor errors below it count as equal to it in every comparison
 * @param success a run succeeds once its error is at most this
 * @param checkpoints the evaluation counts at which the best value so far is tabled
 */
public record AnalysisOptions(
    String reference, double floor, double success, List<Long> checkpoints) {
  public static final double DEFAULT_FLOOR = 1e-8;
}
