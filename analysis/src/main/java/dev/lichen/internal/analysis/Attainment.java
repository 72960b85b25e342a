package dev.lichen.internal.analysis;

/**
 * How often and how soon the runs of a cell reached the success threshold.
 *
 * @param meanEvaluations to the threshold, over the successful runs; NaN if there is no such run or
 *     no trace
 * @param expectedEvaluations those of all runs, each up to its success, for each success; NaN
 *     without traces
 */
public record Attainment(double successRate, double meanEvaluations, double expectedEvaluations) {}
