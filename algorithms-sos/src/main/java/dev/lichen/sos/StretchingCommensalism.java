package dev.lichen.sos;

import dev.lichen.run.Member;
import dev.lichen.run.Population;
import dev.lichen.run.Run;
import dev.lichen.slot.Commensalism;
import dev.lichen.slot.Param;
import dev.lichen.slot.Part;
import dev.lichen.slot.Partner;
import dev.lichen.slot.Turn;

@Part(
    name = "stretching",
    source = SosPlugin.SPS_SOS + ", eq. 8-10",
    help = "adds a difference vector; if that fails, tries a stretched step from the leader")
final class StretchingCommensalism implements Commensalism {
  private final Partner partners;
  private final Population population;
  private final Factors first;
  private final Factors second;
  private final boolean retry;
  private final double alpha;

  StretchingCommensalism(
      Run run,
      Partner partners,
      @Param(value = "per-coordinate", help = Factors.HELP) Factors.Shape random,
      @Param(value = "true", help = "whether eq. 9 follows a failure of eq. 8") boolean retry,
      @Param(value = Stretch.ALPHA, fixed = Stretch.WHY_FIXED, help = Stretch.ALPHA_HELP)
          double alpha) {
    this.partners = partners;
    run.requirePopulation(3, "each organism needs two partners");
    this.population = run.population();
    this.first = new Factors(run, random);
    this.second = new Factors(run, random);
    this.retry = retry;
    this.alpha = alpha;
  }

  @Override
  public void interact(Turn turn) {
    double[] xi = turn.self(),
        xj = turn.choosePartner(partners),
        best = turn.leader(),
        trial = turn.trial();
    Member third = population.randomOther(turn.member(), turn.partner());
    double[] xk = third.position();
    double[] r1 = first.draw(-1, 1), r2 = second.draw(-1, 1);
    for (int d = 0; d < trial.length; d++) {
      trial[d] = xi[d] + r1[d] * (best[d] - xj[d]) + r2[d] * (xk[d] - xi[d]); // eq. 8
    }
    if (turn.challengeSelf(trial) || !retry) {
      return;
    }
    double lsj = Stretch.of(turn.partner().value(), turn, alpha);
    double lsk = Stretch.of(third.value(), turn, alpha);
    double[] w1 = first.draw(-1, 1), w2 = second.draw(-1, 1);
    for (int d = 0; d < trial.length; d++) {
      trial[d] = best[d] + lsj * w1[d] * (xj[d] - xi[d]) + lsk * w2[d] * (xk[d] - xi[d]); // eq. 9
    }
    turn.challengeSelf(trial);
  }
}
