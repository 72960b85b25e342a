package dev.lichen.sos;

import dev.lichen.run.Run;
import dev.lichen.slot.Commensalism;
import dev.lichen.slot.Param;
import dev.lichen.slot.Part;
import dev.lichen.slot.Partner;
import dev.lichen.slot.Turn;

@Part(
    name = "classic",
    source = SosPlugin.SOS,
    help = "moves by a random share of the gap between the leader and a partner")
final class ClassicCommensalism implements Commensalism {
  private final Partner partners;
  private final Factors factors;

  ClassicCommensalism(
      Run run,
      Partner partners,
      @Param(value = "per-coordinate", help = Factors.HELP) Factors.Shape random) {
    this.partners = partners;
    this.factors = new Factors(run, random);
  }

  @Override
  public void interact(Turn turn) {
    double[] self = turn.self(),
        partner = turn.choosePartner(partners),
        leader = turn.leader(),
        trial = turn.trial();
    double[] rand = factors.draw(-1, 1);
    for (int d = 0; d < trial.length; d++) {
      trial[d] = self[d] + rand[d] * (leader[d] - partner[d]);
    }
    turn.challengeSelf(trial);
  }
}
