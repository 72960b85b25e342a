package dev.lichen.soma;

import dev.lichen.math.Rng;
import dev.lichen.run.Member;
import dev.lichen.run.Population;
import dev.lichen.run.Run;
import dev.lichen.slot.Control;
import dev.lichen.slot.Param;
import dev.lichen.slot.Part;
import dev.lichen.slot.Turn;

@Part(
    name = "differential",
    source = SomaPlugin.HBSOMA,
    help = "some jumps follow the difference of two random members instead")
final class DifferentialMigration extends Journey {
  private final Rng random;
  private final Population population;
  private final Control cr;

  DifferentialMigration(
      Run run,
      Steps steps,
      Mask mask,
      @Param(value = "0.5", min = 0, max = 1, help = "chance that a jump aims at the leader")
          Control cr,
      @Param(value = "false", help = TIES) boolean ties,
      @Param(value = "false", help = STOP_EARLY) boolean stopEarly) {
    super(run, steps, mask, ties, stopEarly);
    run.requirePopulation(3, "a differential jump needs two other members");
    this.random = run.random();
    this.population = run.population();
    this.cr = cr;
  }

  @Override
  void aim(Turn turn, double[] start, double t, double[] mask, double[] trial) {
    if (random.chance(cr.next(turn.member()))) {
      jump(start, start, turn.leader(), t, mask, trial);
    } else {
      Member a = population.randomOther(turn.member());
      Member b = population.randomOther(turn.member(), a);
      jump(start, b.position(), a.position(), t, mask, trial);
    }
  }
}
