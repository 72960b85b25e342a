package dev.lichen.sos;

import dev.lichen.run.Point;
import dev.lichen.run.Run;
import dev.lichen.slot.Param;
import dev.lichen.slot.Parasitism;
import dev.lichen.slot.Part;
import dev.lichen.slot.Turn;

@Part(
    name = "elite",
    source = SosPlugin.SPS_SOS + ", eq. 11, 12",
    help = "the parasite only steers a step from the leader, which challenges the fittest")
final class EliteParasitism implements Parasitism {
  private final Run run;
  private final Parasite parasite;
  private final Point evaluated;
  private final Factors factors;
  private final double alpha;

  EliteParasitism(
      Run run,
      @Param(value = "some", help = Parasite.HELP) Parasite.Coordinates coordinates,
      @Param(value = "per-coordinate", help = Factors.HELP) Factors.Shape random,
      @Param(value = Stretch.ALPHA, fixed = Stretch.WHY_FIXED, help = Stretch.ALPHA_HELP)
          double alpha) {
    this.run = run;
    this.parasite = new Parasite(run, coordinates);
    this.evaluated = run.newPoint();
    this.factors = new Factors(run, random);
    this.alpha = alpha;
  }

  @Override
  public void interact(Turn turn) {
    double[] best = turn.leader(), trial = turn.trial();
    run.evaluate(parasite.of(turn.self(), trial), turn.self(), evaluated);
    double[] p = evaluated.position();
    double ls = Stretch.of(evaluated.value(), turn, alpha);
    double[] w = factors.draw(-1, 1);
    for (int d = 0; d < trial.length; d++) {
      trial[d] = best[d] + ls * w[d] * (best[d] - p[d]); // eq. 11
    }
    run.challenge(run.population().best(), trial);
  }
}
