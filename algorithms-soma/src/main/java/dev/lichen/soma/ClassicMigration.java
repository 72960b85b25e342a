package dev.lichen.soma;

import dev.lichen.run.Run;
import dev.lichen.slot.Param;
import dev.lichen.slot.Part;
import dev.lichen.slot.Turn;

@Part(name = "classic", source = SomaPlugin.SOMA, help = "jumps along the line to the leader")
final class ClassicMigration extends Journey {
  ClassicMigration(
      Run run,
      Steps steps,
      Mask mask,
      @Param(value = "false", help = TIES) boolean ties,
      @Param(value = "false", help = STOP_EARLY) boolean stopEarly) {
    super(run, steps, mask, ties, stopEarly);
  }

  @Override
  void aim(Turn turn, double[] start, double t, double[] mask, double[] trial) {
    jump(start, start, turn.leader(), t, mask, trial);
  }
}
