package dev.lichen.experiments.results;

import dev.lichen.run.Result;

/**
 * One finished run.
 *
 * @param run counted from 1; runs with the same number share their seed
 * @param budget the evaluations that it was allowed; 0 if unknown
 * @param result for another tool's run: no point, an empty trace, and 0 evaluations if unknown
 */
public record RunRecord(int run, long budget, Result result) {}
