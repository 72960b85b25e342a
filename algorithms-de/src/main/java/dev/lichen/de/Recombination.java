package dev.lichen.de;

import dev.lichen.slot.Slot;

/** DE's own crossover. */
@Slot(name = "recombination", standard = "binomial", help = "mixes DE's mutant with its target")
public interface Recombination {
  /**
   * Turns the mutant into the trial, in place, and returns how many coordinates stay the mutant's.
   */
  int cross(double[] mutant, double[] target, double cr);
}
