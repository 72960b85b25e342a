package dev.lichen.parts;

import dev.lichen.run.Member;
import dev.lichen.run.Run;
import dev.lichen.slot.Control;
import dev.lichen.slot.Param;
import dev.lichen.slot.Part;

@Part(
    name = "success-rate",
    source = "Stanovov & Semenkin 2024",
    help = "follows the share of the last generation's trials that were no worse")
final class SuccessRate implements Control {
  /** How the value leaves {@code from} as the rate grows. */
  enum Curve {
    TANH,
    EXPONENTIAL
  }

  private static final double FIRST_RATE = 0.5;

  private final Run run;
  private final double from;
  private final double to;
  private final Curve curve;
  private final double slope;
  private final Control spread;
  private double centre;
  private long generation;
  private int trials;
  private int successes;

  SuccessRate(
      Run run,
      @Param(value = "$low", fixed = TimedControls.END, help = "the value when no trial succeeds")
          double from,
      @Param(
              value = "$high",
              fixed = TimedControls.END,
              help = "the value that it nears as more do")
          double to,
      @Param(
              value = "tanh",
              help = "the share of the way at the rate s: tanh(slope s), or 1 - exp(-slope s)")
          Curve curve,
      @Param(
              value = "5",
              min = 0,
              usual = {1, 10},
              fixed = Successes.RULE,
              help = "how steep the curve is")
          double slope,
      @Param(
              value = "0",
              min = 0,
              usual = {0, 0.1},
              help = "the standard deviation about it")
          Control spread) {
    this.run = run;
    this.from = from;
    this.to = to;
    this.curve = curve;
    this.slope = slope;
    this.spread = spread;
    this.centre = at(FIRST_RATE);
  }

  @Override
  public double next(Member member) {
    if (generation != run.generation() && trials > 0) {
      centre = at((double) successes / trials);
      trials = 0;
      successes = 0;
    }
    generation = run.generation();
    double deviation = spread.next(member);
    return deviation == 0 ? centre : centre + deviation * run.random().gaussian();
  }

  @Override
  public void hear(Member member, double value, double gain) {
    trials++;
    successes += gain >= 0 ? 1 : 0;
  }

  private double at(double rate) {
    return from
        + (to - from)
            * (curve == Curve.TANH
                ? StrictMath.tanh(slope * rate)
                : -StrictMath.expm1(-slope * rate));
  }
}
