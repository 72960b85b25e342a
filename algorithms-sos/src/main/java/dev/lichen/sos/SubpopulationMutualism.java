package dev.lichen.sos;

import dev.lichen.run.Member;
import dev.lichen.run.Run;
import dev.lichen.slot.Control;
import dev.lichen.slot.Param;
import dev.lichen.slot.Part;
import dev.lichen.slot.Partner;
import dev.lichen.slot.Turn;

@Part(
    name = "subpopulation",
    source = SosPlugin.SPS_SOS + ", eq. 4-7",
    help = "the better-than-average search around the leader, the rest around themselves")
final class SubpopulationMutualism extends TwoChildMutualism {
  private final Control m;

  SubpopulationMutualism(
      Run run,
      Partner partner,
      @Param(value = "per-coordinate", help = Factors.HELP) Factors.Shape random,
      @Param(
              value = "random",
              usual = {1, 2},
              help = BENEFIT)
          Control benefit,
      @Param(
              value = "0.5",
              min = 0,
              max = 1,
              help = "chance that a better organism's step is from the leader too")
          Control m) {
    super(run, partner, random, benefit);
    this.m = m;
  }

  @Override
  void breed(Turn turn, Member parent, double[] child) {
    double[] own = parent.position();
    if (parent.value() <= turn.meanValue()) {
      step(
          turn,
          parent,
          child,
          turn.leader(),
          0,
          turn.uniform(0, 1) < m.next(parent) ? turn.leader() : own); // eq. 4, 5
    } else {
      step(turn, parent, child, own, 0, own); // eq. 6, 7
    }
  }
}
