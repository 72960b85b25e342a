package dev.lichen.parts;

import dev.lichen.math.Rng;
import dev.lichen.parts.Successes.Draw;
import dev.lichen.parts.Successes.Mean;
import dev.lichen.run.Member;
import dev.lichen.run.Run;
import dev.lichen.slot.Control;
import dev.lichen.slot.Param;
import dev.lichen.slot.Part;

@Part(
    name = "running-mean",
    source = "Zhang & Sanderson 2009",
    help = "draws about a centre that drifts to the values of each generation's successes")
final class RunningMean implements Control {
  private final Rng random;
  private final Successes successes;
  private final Draw draw;
  private final Control spread;
  private final double min;
  private final double max;
  private final Mean mean;
  private final Control rate;
  private double centre;

  RunningMean(
      Run run,
      @Param(value = "$usual", fixed = Successes.FIRST, help = "the centre at the start")
          double first,
      @Param(value = "normal", help = Successes.DRAW) Draw draw,
      @Param(
              value = "0.1",
              min = 0,
              usual = {0.02, 0.3},
              help = RandomControls.SPREAD)
          Control spread,
      @Param(value = "$min", fixed = Successes.RULE, help = "the least value") double min,
      @Param(value = "$high", fixed = Successes.RULE, help = "the greatest value") double max,
      @Param(value = "lehmer", help = Successes.MEAN) Mean mean,
      @Param(
              value = "0.1",
              min = 0,
              max = 1,
              usual = {0.05, 0.2},
              help = "the share of the way that the centre moves")
          Control rate) {
    this.random = run.random();
    this.successes = new Successes(run);
    this.centre = first;
    this.draw = draw;
    this.spread = spread;
    this.min = min;
    this.max = max;
    this.mean = mean;
    this.rate = rate;
  }

  @Override
  public double next(Member member) {
    if (successes.areComplete()) {
      centre += rate.next(member) * (successes.mean(mean) - centre);
      successes.clear();
    }
    return draw.about(centre, spread.next(member), min, max, random);
  }

  @Override
  public void hear(Member member, double value, double gain) {
    if (gain > 0) {
      successes.add(value, 1);
    }
  }
}
