package dev.lichen.sos;

import dev.lichen.error.InputException;
import dev.lichen.run.Member;
import dev.lichen.run.Population;
import dev.lichen.run.Run;
import dev.lichen.slot.Control;
import dev.lichen.slot.Param;
import dev.lichen.slot.Part;
import dev.lichen.slot.Partner;
import dev.lichen.slot.Turn;
import java.util.OptionalDouble;

@Part(
    name = "multi-strategy",
    source = SosPlugin.MSASOS + ", eq. 4-6",
    help = "one of three moves, by the distance to the known optimum (or else to the leader)")
final class MultiStrategyMutualism extends TwoChildMutualism {
  private final Population population;
  private final OptionalDouble optimum;
  private final int p;
  private final Control dmin;
  private final Control dmax;

  MultiStrategyMutualism(
      Run run,
      Partner partner,
      @Param(value = "scalar", help = Factors.HELP) Factors.Shape random,
      @Param(
              value = "random",
              usual = {1, 2},
              help = BENEFIT)
          Control benefit,
      @Param(
              value = "12",
              min = 1,
              usual = {2, 20},
              help = "the rank of the organism that eq. 5 searches around")
          int p,
      @Param(value = "1e-6", min = 0, help = "below this distance, search around the leader")
          Control dmin,
      @Param(value = "0.1", min = 0, help = "above this distance, explore") Control dmax) {
    super(run, partner, random, benefit);
    run.requirePopulation(p, "eq. 5 uses the p-th fittest organism (mutualism.p)");
    if (dmin.constant().orElse(0) > dmax.constant().orElse(Double.MAX_VALUE)) {
      throw new InputException("dmin must not be above dmax");
    }
    this.population = run.population();
    this.optimum = run.knownOptimum();
    this.p = p;
    this.dmin = dmin;
    this.dmax = dmax;
  }

  @Override
  void breed(Turn turn, Member parent, double[] child) {
    double distance = Math.abs(parent.value() - optimum.orElse(turn.leaderValue()));
    if (distance < dmin.next(parent)) {
      step(turn, parent, child, turn.leader(), -1, turn.leader()); // eq. 6
    } else if (distance <= dmax.next(parent)) {
      double[] pth = population.ranked(p - 1).position();
      step(turn, parent, child, pth, -1, pth); // eq. 5
    } else {
      step(
          turn,
          parent,
          child,
          parent.position(),
          -1,
          turn.partner().position()); // eq. 4: Xj for both
    }
  }
}
