package dev.lichen.soma;

import dev.lichen.slot.Slot;

/**
 * The places along a journey at which a migrant stops. A {@link Migrant} argument says who it is.
 */
@Slot(name = "steps", standard = "even", help = "where the jumps along the path land")
public interface Steps {
  /** Begins a journey, and returns its number of jumps. */
  int beginJourney();

  /** Returns where a jump, counted from 1, lands: 0 is the start and 1 is the leader. */
  double at(int jump);
}
