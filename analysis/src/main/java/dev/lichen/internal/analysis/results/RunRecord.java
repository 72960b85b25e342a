package dev.lichen.internal.analysis.results;

import dev.lichen.internal.core.engine.RunResult;
import dev.lichen.run.Result;
import dev.lichen.run.Trace;
import java.util.Map;
import java.util.OptionalDouble;

/**
 * One run that finished or failed.
 *
 * @param run counted from 1; runs with the same number share their seed
 * @param budget the evaluations that it was allowed; 0 if unknown
 * @param target the value at which it would have stopped, if any
 * @param limits its further limits under their study keys, such as stall; empty if unknown
 * @param result for another tool's run: no point, an empty trace, and 0 evaluations if unknown
 */
public record RunRecord(
    int run,
    long budget,
    OptionalDouble target,
    Map<String, String> limits,
    Result result,
    boolean failed) {
  private static final Result NOTHING =
      new RunResult(
          Double.NaN,
          new double[0],
          Double.NaN,
          0,
          0,
          false,
          new Trace(new long[0], new double[0]));

  public RunRecord(int run, long budget, OptionalDouble target, Result result, boolean failed) {
    this(run, budget, target, Map.of(), result, failed);
  }

  public static RunRecord failed(int run, long budget, OptionalDouble target) {
    return new RunRecord(run, budget, target, NOTHING, true);
  }

  public RunRecord under(Map<String, String> further) {
    return new RunRecord(run, budget, target, further, result, failed);
  }
}
