package dev.lichen.soma;

import dev.lichen.math.Rng;
import dev.lichen.run.Run;
import dev.lichen.slot.Param;
import dev.lichen.slot.Part;

@Part(
    name = "growing",
    source = SomaPlugin.T3A,
    help = "ever more coordinates jump as the budget is spent")
final class GrowingMask implements Mask {
  /** How often the share of the budget is read. */
  enum Refresh {
    LOOP,
    JUMP
  }

  private final Run run;
  private final LoopStart loopStart;
  private final double first;
  private final double last;
  private final double rest;
  private final Refresh refresh;
  private final double[] mask;
  private double progress;

  GrowingMask(
      Run run,
      @Param(
              value = "0.05",
              min = 0,
              max = 1,
              fixed = StepRules.END,
              help = "chance that a coordinate jumps, at the start")
          double first,
      @Param(
              value = "0.95",
              min = 0,
              max = 1,
              fixed = StepRules.END,
              help = "that chance at the end")
          double last,
      @Param(
              value = "0",
              min = 0,
              max = 1,
              fixed = StepRules.END,
              help = "the other coordinates' factor, which grows from 0 to this")
          double rest,
      @Param(value = "loop", help = "how often both are brought up to date") Refresh refresh) {
    this.run = run;
    this.loopStart = new LoopStart(run);
    this.first = first;
    this.last = last;
    this.rest = rest;
    this.refresh = refresh;
    this.mask = new double[run.dimension()];
  }

  @Override
  public double[] draw(int jump) {
    if (refresh == Refresh.JUMP || loopStart.ticked()) {
      progress = run.progress();
    }
    Rng random = run.random();
    double prt = first + (last - first) * progress;
    double otherwise = rest * progress;
    for (int d = 0; d < mask.length; d++) {
      mask[d] = random.chance(prt) ? 1 : otherwise;
    }
    return mask;
  }
}
