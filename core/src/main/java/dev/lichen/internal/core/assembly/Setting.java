package dev.lichen.internal.core.assembly;

import dev.lichen.internal.core.catalogue.ParameterType;
import dev.lichen.internal.core.catalogue.SlotType;
import dev.lichen.slot.Control;
import java.util.Optional;
import java.util.function.Predicate;

/**
 * One key of a resolved recipe.
 *
 * @param standard the value that it has unless one is chosen; empty if there is none
 * @param slot the slot of the part or parts that it can name
 * @param parameter its declaration, with the default and range that hold here; empty for a shared
 *     slot
 * @param follows whether its standard value is that of another key
 */
public record Setting(
    String value,
    String standard,
    Optional<SlotType> slot,
    Optional<ParameterType> parameter,
    boolean follows) {
  /** Whether it names a part, other than a control, of a slot that passes a test. */
  boolean takesPartOf(Predicate<SlotType> test) {
    return slot.filter(own -> own.type() != Control.class && test.test(own)).isPresent();
  }

  public boolean isChosen() {
    return !value.equals(standard);
  }
}
