package dev.lichen.de;

import dev.lichen.slot.Slot;

/** Builds DE's mutant. */
@Slot(name = "mutation", standard = "rand-1", help = "builds DE's mutant from other members")
public interface Mutation {
  /** Fills in the mutant, with F as the weight of a difference. */
  void mutate(Donors donors, double f, double[] mutant);

  /** Returns how many members a mutant draws, apart from its target. It must not change. */
  int donors();

  /**
   * Returns whether it asks for {@link Donors#elite}, which is quicker if the members are sorted.
   */
  default boolean usesElite() {
    return false;
  }
}
