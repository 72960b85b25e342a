package dev.lichen.internal.core.engine;

/** Unwinds the parts when the run is over. An Error, so that a part's own catch lets it pass. */
final class RunFinished extends Error {
  RunFinished() {
    super("the run is over", null, false, false);
  }
}
