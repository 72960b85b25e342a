package dev.lichen.slot;

import dev.lichen.run.Member;

/**
 * Mate selection: chooses whom a member works with. {@link Turn#randomPartner} asks the recipe's.
 */
@Slot(name = "partner", standard = "uniform", help = "chooses whom a member works with")
public interface Partner {
  /** Returns another member. */
  Member choose(Member member);
}
