package dev.lichen.de;

import dev.lichen.run.Member;
import dev.lichen.run.Point;
import dev.lichen.slot.Slot;
import org.jspecify.annotations.Nullable;

/** Decides who the targets are, and what becomes of their trials. */
@Slot(name = "replacement", standard = "parent", help = "whose place a successful DE trial takes")
interface Replacement {
  /**
   * Returns the newest accepted points if they, and not the members, are the targets. Trials then
   * act at once.
   */
  default @Nullable RecentTrials beginGeneration() {
    return null;
  }

  /** Evaluates a trial, and keeps what should be kept. */
  void offer(Member member, Point target, double[] trial, Archive archive);

  default void endGeneration() {}

  default boolean challenges() {
    return false;
  }
}
