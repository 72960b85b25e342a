package dev.lichen.internal.equations;

import dev.lichen.internal.core.catalogue.Definition;
import dev.lichen.internal.core.catalogue.Moves;
import dev.lichen.internal.core.catalogue.PartLanguage;
import dev.lichen.internal.core.catalogue.SlotType;
import dev.lichen.internal.core.text.TextOrigin;
import dev.lichen.internal.equations.check.Use;
import dev.lichen.slot.Control;
import dev.lichen.slot.Loop;
import java.util.Map;
import java.util.Optional;

/** Offers equations to the catalogue. */
public final class EquationLanguage implements PartLanguage {
  // By name, since a program need not have the DE family.
  private static final Map<String, Use> USES =
      Map.of(
          Loop.class.getName(),
          Use.LOOP,
          Control.class.getName(),
          Use.CONTROL,
          "dev.lichen.de.Mutation",
          Use.MUTATION);

  static Optional<Use> useIn(SlotType slot) {
    return Optional.ofNullable(USES.get(slot.type().getName()))
        .or(() -> Moves.fit(slot) ? Optional.of(Use.TURN) : Optional.empty());
  }

  @Override
  public boolean serves(SlotType slot) {
    return useIn(slot).isPresent();
  }

  @Override
  public Definition read(String text, TextOrigin origin) {
    Equations equations = new Equations(text, origin);
    equations.checkedAsMeant();
    return equations;
  }

  @Override
  public Definition readLater(String text, TextOrigin origin) {
    return new Equations(text, origin);
  }

  @Override
  public Definition readControl(String text, TextOrigin origin) {
    Equations equations = new Equations(text, origin);
    equations.checkedAs(Use.CONTROL);
    return equations;
  }
}
