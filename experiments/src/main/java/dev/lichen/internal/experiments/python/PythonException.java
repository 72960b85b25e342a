package dev.lichen.internal.experiments.python;

import java.io.Serializable;

/** Carries a Python exception through a run, so that Python can raise it again. */
public final class PythonException extends RuntimeException {
  private final Serializable original;

  public PythonException(String summary, Serializable original) {
    super(summary, null, true, false);
    this.original = original;
  }

  public Serializable original() {
    return original;
  }

  /** Python's own words, which messages and the store then quote. */
  @Override
  @SuppressWarnings("OverrideThrowableToString") // The name of this class would only mislead.
  public String toString() {
    return String.valueOf(getMessage());
  }
}
