package dev.lichen.soma;

import dev.lichen.slot.Slot;

/**
 * SOMA's perturbation vector: how much of a jump each coordinate takes. A {@link Migrant} argument
 * says whose jump it is.
 */
@Slot(name = "mask", standard = "binary", help = "which coordinates take part in a jump")
public interface Mask {
  /**
   * Returns a factor for each coordinate: 1 for the whole jump, 0 for none of it. The array may be
   * reused.
   *
   * @param jump its number in the journey, counted from 1
   */
  double[] draw(int jump);
}
