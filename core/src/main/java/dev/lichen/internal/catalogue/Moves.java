package dev.lichen.internal.catalogue;

import dev.lichen.slot.Commensalism;
import dev.lichen.slot.Migration;
import dev.lichen.slot.Move;
import dev.lichen.slot.Mutualism;
import dev.lichen.slot.Parasitism;
import dev.lichen.slot.Producer;
import dev.lichen.slot.Ranger;
import dev.lichen.slot.Scrounger;
import java.util.List;
import java.util.function.Function;

/** The slots that a {@link Move} can fill, and the way between it and each of them. */
public final class Moves {
  private record Fit<T>(Class<T> slot, Function<Move, T> asSlot, Function<T, Move> asMove) {
    Move moveOf(Object part) {
      return asMove.apply(slot.cast(part));
    }
  }

  private static final List<Fit<?>> FITS =
      List.of(
          new Fit<>(Mutualism.class, move -> move::make, part -> part::interact),
          new Fit<>(Commensalism.class, move -> move::make, part -> part::interact),
          new Fit<>(Parasitism.class, move -> move::make, part -> part::interact),
          new Fit<>(Migration.class, move -> move::make, part -> part::migrate),
          new Fit<>(Producer.class, move -> move::make, part -> part::produce),
          new Fit<>(Scrounger.class, move -> move::make, part -> part::scrounge),
          new Fit<>(Ranger.class, move -> move::make, part -> part::range));

  private Moves() {}

  public static List<SlotType> slots() {
    return FITS.stream().map(fit -> SlotType.of(fit.slot())).toList();
  }

  static boolean isMove(SlotType slot) {
    return slots().contains(slot);
  }

  public static Object asSlot(SlotType slot, Move move) {
    return fitOf(slot).asSlot().apply(move);
  }

  public static Move asMove(SlotType slot, Object part) {
    return fitOf(slot).moveOf(part);
  }

  private static Fit<?> fitOf(SlotType slot) {
    return FITS.stream().filter(fit -> fit.slot() == slot.type()).findFirst().orElseThrow();
  }
}
