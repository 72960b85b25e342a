package dev.lichen.internal.core.catalogue;

import static java.util.Objects.requireNonNull;

import dev.lichen.slot.Slot;

/** A slot, as its annotation describes it. */
public record SlotType(String name, Class<?> type, String standard, String help) {
  public static SlotType of(Class<?> type) {
    Slot slot = requireNonNull(type.getAnnotation(Slot.class));
    return new SlotType(Names.checked("slot", slot.name()), type, slot.standard(), slot.help());
  }

  public static boolean isSlot(Class<?> type) {
    return type.isAnnotationPresent(Slot.class);
  }
}
