package dev.lichen.slot;

import dev.lichen.run.Point;

/** Survivor selection: decides whether a trial replaces the member that it challenges. */
@Slot(
    name = "acceptance",
    standard = "better",
    help = "decides whether a member moves to its trial")
public interface Acceptance {
  /** Returns whether the evaluated trial takes the holder's place. Keep neither point. */
  boolean accepts(Point trial, Point holder);
}
