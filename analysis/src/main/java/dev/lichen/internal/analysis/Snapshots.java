package dev.lichen.internal.analysis;

import dev.lichen.run.Trace;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The best value of each run at fixed evaluation counts: all that is kept of its trace. */
final class Snapshots {
  private final long[] evaluations;
  private final List<double[]> runs = new ArrayList<>();

  Snapshots(long[] evaluations) {
    this.evaluations = evaluations;
  }

  void add(Trace trace) {
    runs.add(Arrays.stream(evaluations).mapToDouble(trace::valueAt).toArray());
  }

  /** Returns each run's value at one of the counts; NaN for a run with no feasible point yet. */
  double[] at(int index) {
    return runs.stream().mapToDouble(run -> run[index]).toArray();
  }
}
