package dev.lichen.sos;

import dev.lichen.run.Member;
import dev.lichen.run.Run;
import dev.lichen.slot.Control;
import dev.lichen.slot.Param;
import dev.lichen.slot.Part;
import dev.lichen.slot.Partner;
import dev.lichen.slot.Turn;

@Part(
    name = "classic",
    source = SosPlugin.SOS,
    help = "both move by the gap between the leader and their mutual vector")
final class ClassicMutualism extends TwoChildMutualism {
  ClassicMutualism(
      Run run,
      Partner partner,
      @Param(value = "per-coordinate", help = Factors.HELP) Factors.Shape random,
      @Param(
              value = "random",
              usual = {1, 2},
              help = BENEFIT)
          Control benefit) {
    super(run, partner, random, benefit);
  }

  @Override
  void breed(Turn turn, Member parent, double[] child) {
    step(
        turn,
        parent,
        child,
        parent.position(),
        0,
        turn.leader()); // Xs + rand(0, 1) (Xbest - BF MV)
  }
}
