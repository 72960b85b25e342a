package dev.lichen.soma;

import dev.lichen.run.Member;
import dev.lichen.run.Run;
import dev.lichen.slot.Loop;
import dev.lichen.slot.Migration;
import dev.lichen.slot.Part;
import dev.lichen.slot.Turn;

/** One migration loop. */
@Part(name = "soma", source = SomaPlugin.SOMA, help = "each migrant journeys towards its leaders")
final class SomaLoop implements Loop {
  private final Run run;
  private final Turn turn;
  private final Migrant migrant;
  private final Migrants migrants;
  private final Leaders leaders;
  private final Migration migration;
  private final Member[] chosen;
  private long meanDueAt;

  SomaLoop(Run run, Migrant migrant, Migrants migrants, Leaders leaders, Migration migration) {
    run.requirePopulation(2, "a migrant needs a leader");
    this.run = run;
    this.migrant = migrant;
    this.turn = new Turn(run);
    this.migrants = migrants;
    this.leaders = leaders;
    this.migration = migration;
    this.chosen = new Member[run.population().size()];
  }

  @Override
  public void generation() {
    // A loop may be a single journey, which must not pay for a pass over the whole population.
    if (run.evaluations() >= meanDueAt) {
      turn.beginGeneration();
      meanDueAt = run.evaluations() + run.population().size();
    }
    int count = migrants.choose(chosen);
    leaders.beginLoop();
    for (int i = 0; i < count; i++) {
      turn.begin(chosen[i]);
      migrant.become(chosen[i]);
      leaders.lead(turn, migration);
    }
  }
}
