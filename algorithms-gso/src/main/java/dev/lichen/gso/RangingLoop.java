package dev.lichen.gso;

import dev.lichen.run.Member;
import dev.lichen.run.Population;
import dev.lichen.run.Run;
import dev.lichen.slot.Control;
import dev.lichen.slot.Loop;
import dev.lichen.slot.Param;
import dev.lichen.slot.Part;
import dev.lichen.slot.Ranger;
import dev.lichen.slot.Turn;

/** GSO's rangers on their own, as a phase to add to another family. */
@Part(
    name = "ranging",
    source = "after " + GsoPlugin.GSO,
    help = "some members range, but never the best; a phase for hybrids")
final class RangingLoop implements Loop {
  private final Run run;
  private final Turn turn;
  private final Ranger ranger;
  private final Control share;

  RangingLoop(
      Run run,
      Ranger ranger,
      @Param(
              value = "0.2",
              min = 0,
              max = 1,
              usual = {0.01, 0.5},
              help = "chance that a member ranges in a generation")
          Control share) {
    run.requirePopulation(2, "the best member does not range");
    this.run = run;
    this.turn = new Turn(run);
    this.ranger = ranger;
    this.share = share;
  }

  @Override
  public void generation() {
    Population population = run.population();
    turn.beginGeneration();
    Member best = population.best();
    turn.follow(best);
    for (int i = 0; i < population.size(); i++) {
      if (i != best.index() && run.random().chance(share.next(population.get(i)))) {
        turn.begin(population.get(i));
        ranger.range(turn);
      }
    }
  }
}
