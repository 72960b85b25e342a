package dev.lichen.sos;

import dev.lichen.run.Run;
import dev.lichen.slot.Param;
import dev.lichen.slot.Parasitism;
import dev.lichen.slot.Part;
import dev.lichen.slot.Partner;
import dev.lichen.slot.Turn;

@Part(
    name = "classic",
    source = SosPlugin.SOS,
    help = "a copy with some coordinates redrawn challenges a random host")
final class ClassicParasitism implements Parasitism {
  private final Partner partners;
  private final Parasite parasite;

  ClassicParasitism(
      Run run,
      Partner partners,
      @Param(value = "some", help = Parasite.HELP) Parasite.Coordinates coordinates) {
    this.partners = partners;
    this.parasite = new Parasite(run, coordinates);
  }

  @Override
  public void interact(Turn turn) {
    turn.choosePartner(partners);
    turn.challengePartner(parasite.of(turn.self(), turn.trial()));
  }
}
