package dev.lichen.study;

/** What the runs say about a change. */
public enum Verdict {
  /** Runs with the change are better. */
  HELPS,
  /** Runs with the change are worse. */
  HURTS,
  /** The runs show neither, which does not show that there is no effect. */
  NO_EVIDENCE
}
