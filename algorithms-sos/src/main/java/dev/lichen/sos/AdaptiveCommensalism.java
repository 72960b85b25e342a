package dev.lichen.sos;

import dev.lichen.run.Run;
import dev.lichen.slot.Commensalism;
import dev.lichen.slot.Param;
import dev.lichen.slot.Part;
import dev.lichen.slot.Partner;
import dev.lichen.slot.Turn;

@Part(
    name = "adaptive",
    source = SosPlugin.MSASOS + ", eq. 7, 8",
    help = "moves away from a partner, guided ever more by the leader, with no random factor")
final class AdaptiveCommensalism implements Commensalism {
  private static final int EVALUATIONS_A_TURN = 4;

  private final Partner partners;
  private final Run run;
  private final double wmin;
  private final double wmax;
  private final int organisms;
  private final long lastGeneration;

  AdaptiveCommensalism(
      Run run,
      Partner partners,
      @Param(
              value = "0.1",
              usual = {0, 1},
              fixed = "it is one end of the course of eq. 8",
              help = "the leader's weight at the start")
          double wmin,
      @Param(
              value = "0.9",
              usual = {0, 1},
              fixed = "it is one end of the course of eq. 8",
              help = "the leader's weight at the end")
          double wmax) {
    this.partners = partners;
    this.run = run;
    this.wmin = wmin;
    this.wmax = wmax;
    this.organisms = run.population().size();
    this.lastGeneration = generationOf(run.budget());
  }

  @Override
  public void interact(Turn turn) {
    double[] self = turn.self(),
        partner = turn.choosePartner(partners),
        leader = turn.leader(),
        trial = turn.trial();
    double w = wmin + (wmax - wmin) * generationOf(run.evaluations() + 1) / lastGeneration; // eq. 8
    for (int d = 0; d < trial.length; d++) {
      trial[d] = self[d] + (1 - w) * (self[d] - partner[d]) + w * (leader[d] - partner[d]); // eq. 7
    }
    turn.challengeSelf(trial);
  }

  // Counted from evaluations, so that w still ends at wmax beside parts that spend more or fewer.
  private long generationOf(long evaluation) {
    return (evaluation - organisms - 1) / ((long) EVALUATIONS_A_TURN * organisms) + 1;
  }
}
