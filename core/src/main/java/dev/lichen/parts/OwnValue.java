package dev.lichen.parts;

import dev.lichen.math.Rng;
import dev.lichen.run.Member;
import dev.lichen.run.MemberState;
import dev.lichen.run.Run;
import dev.lichen.slot.Control;
import dev.lichen.slot.Param;
import dev.lichen.slot.Part;

@Part(
    name = "own",
    help =
        "each member has its own value, now and then tries another, and keeps it unless its trial is worse")
final class OwnValue implements Control {
  private final Rng random;
  private final Control chance;
  private final Control fresh;
  private final MemberState<double[]> values;

  OwnValue(
      Run run,
      @Param(value = "$usual", fixed = Successes.FIRST, help = "each member's value at the start")
          double first,
      @Param(
              value = "0.1",
              min = 0,
              max = 1,
              usual = {0.02, 0.5},
              help = "the chance of trying another")
          Control chance,
      @Param(value = "$low", help = "the least other value; they are uniform") Control from,
      @Param(value = "$high", help = "the greatest") Control to) {
    this.random = run.random();
    this.chance = chance;
    this.fresh = new RandomControls.Uniform(run, from, to);
    this.values = run.newMemberState(member -> new double[] {first});
  }

  @Override
  public double next(Member member) {
    return random.chance(chance.next(member)) ? fresh.next(member) : values.of(member)[0];
  }

  @Override
  public void hear(Member member, double value, double gain) {
    if (gain >= 0) {
      values.of(member)[0] = value;
    }
  }
}
