package dev.lichen.run;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The convergence history: every improvement of a run's best feasible value, in order. Immutable.
 */
public final class Trace {
  private final long[] evaluations;
  private final double[] values;

  /** Creates a trace from ascending evaluation counts, and the value that each of them found. */
  public Trace(long[] evaluations, double[] values) {
    if (evaluations.length != values.length) {
      throw new IllegalArgumentException("a trace needs one value for each evaluation count");
    }
    this.evaluations = evaluations.clone();
    this.values = values.clone();
  }

  /** Returns the number of improvements. */
  public int size() {
    return values.length;
  }

  /** Returns the evaluation, counted from 1, that made improvement {@code index}. */
  public long evaluation(int index) {
    return evaluations[index];
  }

  /** Returns the value after improvement {@code index}. */
  public double value(int index) {
    return values[index];
  }

  /** Returns the best feasible value after that many evaluations, or NaN if there was none yet. */
  public double valueAt(long evaluation) {
    int found = Arrays.binarySearch(evaluations, evaluation);
    int index = found >= 0 ? found : -found - 2;
    return index < 0 ? Double.NaN : values[index];
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Trace that
        && Arrays.equals(evaluations, that.evaluations)
        && Arrays.equals(values, that.values);
  }

  @Override
  public int hashCode() {
    return 31 * Arrays.hashCode(evaluations) + Arrays.hashCode(values);
  }
}
