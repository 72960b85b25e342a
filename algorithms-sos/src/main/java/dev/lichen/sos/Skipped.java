package dev.lichen.sos;

import dev.lichen.slot.Commensalism;
import dev.lichen.slot.Mutualism;
import dev.lichen.slot.Parasitism;
import dev.lichen.slot.Part;
import dev.lichen.slot.Turn;

/** A phase left out, to find out whether it earns its evaluations. */
abstract class Skipped {
  private static final String HELP = "leaves the phase out";

  public final void interact(Turn turn) {}

  @Part(name = "none", help = HELP)
  static final class NoMutualism extends Skipped implements Mutualism {}

  @Part(name = "none", help = HELP)
  static final class NoCommensalism extends Skipped implements Commensalism {}

  @Part(name = "none", help = HELP)
  static final class NoParasitism extends Skipped implements Parasitism {}
}
