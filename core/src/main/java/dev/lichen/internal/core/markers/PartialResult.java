package dev.lichen.internal.core.markers;

import org.jspecify.annotations.Nullable;

/** A run's result so far, which the engine attaches to the run's exception. */
public final class PartialResult extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final transient @Nullable Object result;

  public PartialResult(Object result) {
    super("the best so far was " + result, null, false, false);
    this.result = result;
  }

  public @Nullable Object result() {
    return result;
  }
}
