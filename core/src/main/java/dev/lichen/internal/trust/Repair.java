package dev.lichen.internal.trust;

/** A boundary repair that reads nothing but the trial, the box, and what it says here. */
public interface Repair {
  default boolean drawsRandomNumbers() {
    return false;
  }

  default boolean readsParent() {
    return false;
  }
}
