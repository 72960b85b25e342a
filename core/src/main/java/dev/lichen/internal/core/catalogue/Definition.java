package dev.lichen.internal.core.catalogue;

import dev.lichen.run.Run;
import dev.lichen.slot.Control;
import java.util.List;
import java.util.Optional;

/**
 * A part that is no class: equations, or an external optimiser. Two are equal if their canonical
 * texts are.
 */
public interface Definition {
  /** Among a recipe's settings, a definition's text has this before its name as its key. */
  String KEY = "define:";

  /** The text as it was written. */
  String text();

  /** The text in one spelling, with no comments. */
  String canonical();

  String help();

  List<ParameterType> parameters();

  /** What it does that its writer hardly meant. */
  List<String> cautions();

  /** Whether it reads members' values, which know nothing of constraints. */
  boolean readsValues(SlotType slot);

  boolean fits(SlotType slot);

  /** Says why it does not fit the slot, unless it does. */
  void check(SlotType slot);

  /**
   * Makes the part for one run: a {@link dev.lichen.slot.Move} if members take turns in the slot.
   *
   * @param limits for a control, those of the number that it stands in for
   */
  Object create(SlotType slot, Run run, List<Control> parameters, Optional<Range> limits);
}
