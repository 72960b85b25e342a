package dev.lichen.gso;

import dev.lichen.math.Rng;
import dev.lichen.run.Run;
import dev.lichen.slot.Control;
import dev.lichen.slot.Param;
import dev.lichen.slot.Part;
import dev.lichen.slot.Ranger;
import dev.lichen.slot.Turn;

@Part(
    name = "classic",
    source = GsoPlugin.GSO,
    help = "turns its head at random and walks a random distance")
final class ClassicRanger implements Ranger {
  private final Rng random;
  private final Heads heads;
  private final Control reach;
  private final boolean greedy;
  private final double[] r2;

  ClassicRanger(
      Run run,
      Heads heads,
      @Param(
              value = "1",
              min = 0,
              usual = {0.01, 2},
              help = "scales the walking distance, a l_max")
          Control reach,
      @Param(value = "false", help = "whether it moves only to a better point") boolean greedy) {
    this.random = run.random();
    this.heads = heads;
    this.reach = reach;
    this.greedy = greedy;
    this.r2 = new double[run.dimension() - 1];
  }

  @Override
  public void range(Turn turn) {
    Head head = heads.of(turn.member());
    Head.drawShares(r2, random);
    head.turn(r2, heads.maxTurn());
    double distance =
        heads.patience() * random.gaussian() * reach.next(turn.member()) * heads.maxDistance();
    head.project(turn.self(), distance, turn.trial());
    if (greedy) {
      turn.challengeSelf(turn.trial());
    } else {
      turn.moveSelf(turn.trial());
    }
  }
}
