package dev.lichen.soma;

import dev.lichen.run.Point;
import dev.lichen.run.Population;
import dev.lichen.run.Run;
import dev.lichen.slot.Control;
import dev.lichen.slot.Param;
import dev.lichen.slot.Part;
import dev.lichen.slot.Restart;

@Part(
    name = "partial",
    source = SomaPlugin.ISOMA,
    help = "scatters some random members when the best value has stopped changing")
final class PartialRestart implements Restart {
  private final Run run;
  private final Sample scattered;
  private final Control share;
  private final long wait;
  // Kept outside the population, because the best member may be among the scattered.
  private final Point bestSoFar;
  private boolean improved;
  private long checkedAt;

  PartialRestart(
      Run run,
      @Param(
              value = "0.1",
              min = 0,
              max = 1,
              usual = {0.05, 0.5},
              help = "share of the members to scatter; at least one is")
          Control share,
      @Param(
              value = "10",
              min = 1,
              usual = {5, 100},
              help = "evaluations between checks, for each member")
          int wait) {
    this.run = run;
    this.scattered = new Sample(run);
    this.share = share;
    this.wait = wait;
    this.bestSoFar = run.newPoint();
    this.checkedAt = run.population().size();
  }

  @Override
  public void restartIfStalled() {
    Population population = run.population();
    if (run.isBetter(population.best(), bestSoFar)) {
      run.copy(population.best(), bestSoFar);
      improved = true;
    }
    if (run.evaluations() - checkedAt > wait * population.size()) {
      if (!improved) {
        scatter((int) Math.max(1, Math.round(share.next(population.best()) * population.size())));
      }
      improved = false;
      checkedAt = run.evaluations();
    }
  }

  private void scatter(int count) {
    scattered.draw(count);
    for (int i = 0; i < count; i++) {
      run.respawn(scattered.get(i));
    }
  }
}
