package dev.lichen.slot;

/**
 * A boundary repair that reads only the trial, the box and what it declares here. Trials can then
 * be repaired before earlier ones are evaluated, so workers can evaluate them at once.
 *
 * <p>A repair that reads the population or the best point must not implement this. Its trials go
 * one at a time.
 */
public interface BatchableRepair extends BoundaryRepair {
  /** Returns whether it may draw from the run's random numbers. */
  default boolean drawsRandomNumbers() {
    return true;
  }

  /** Returns whether it may read the position that the trial came from. */
  default boolean readsParent() {
    return true;
  }
}
