package dev.lichen.slot;

/** Bound handling: brings back a trial that left the box. */
@Slot(name = "boundary", standard = "clamp", help = "brings back a trial that left the box")
public interface BoundaryRepair {
  /**
   * Changes {@code trial} in place. The run calls this only for a trial outside the box, and clamps
   * whatever is still outside afterwards. A NaN coordinate has already become its lower bound.
   *
   * @param parent the position that the trial came from; never write to it
   */
  void repair(double[] trial, double[] parent);
}
