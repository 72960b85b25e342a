package dev.lichen.parts;

import dev.lichen.error.InputException;
import dev.lichen.math.Rng;
import dev.lichen.math.Trig;
import dev.lichen.run.Member;
import dev.lichen.run.Run;
import dev.lichen.slot.Control;
import dev.lichen.slot.Param;
import dev.lichen.slot.Part;

/** Controls that draw each value afresh. */
final class RandomControls {
  static final String SPREAD = "the scale of the deviations";

  private RandomControls() {}

  static double[] atLeastOne(double[] values) {
    if (values.length == 0) {
      throw new InputException("values is empty");
    }
    return values;
  }

  @Part(name = "random", help = "one of some values, each as likely")
  record OneOf(Run run, @Param(value = "1 2", help = "the values") double[] values)
      implements Control {
    OneOf {
      values = atLeastOne(values);
    }

    @Override
    public double next(Member member) {
      return values[run.random().below(values.length)];
    }
  }

  @Part(name = "uniform", help = "a uniform number between two others")
  record Uniform(
      Run run,
      @Param(value = "$low", help = "one end") Control from,
      @Param(value = "$high", help = "the other") Control to)
      implements Control {
    @Override
    public double next(Member member) {
      return run.random().uniform(from.next(member), to.next(member));
    }
  }

  @Part(name = "normal", help = "a normal number")
  record Normal(
      Run run,
      @Param(value = "$usual", help = "the mean") Control mean,
      @Param(
              value = "0.1",
              min = 0,
              usual = {0.01, 0.5},
              help = "the standard deviation")
          Control spread)
      implements Control {
    @Override
    public double next(Member member) {
      return mean.next(member) + spread.next(member) * run.random().gaussian();
    }
  }

  @Part(name = "cauchy", help = "a Cauchy number, which now and then is far from its median")
  record Cauchy(
      Run run,
      @Param(value = "$usual", help = "the median") Control median,
      @Param(
              value = "0.1",
              min = 0,
              usual = {0.01, 0.5},
              help = SPREAD)
          Control spread)
      implements Control {
    @Override
    public double next(Member member) {
      return median.next(member) + spread.next(member) * run.random().cauchy();
    }
  }

  @Part(
      name = "levy",
      help = "the size of a step of a Levy flight: mostly small, with a heavy tail")
  record Levy(
      Run run,
      @Param(value = "$usual", help = "multiplies the size of a symmetric stable number")
          Control scale,
      @Param(
              value = "1.5",
              min = 0.1,
              max = 2,
              usual = {1, 2},
              help = "the index: 1 is Cauchy's tail, and 2 is normal")
          Control index)
      implements Control {
    @Override
    public double next(Member member) {
      double alpha = index.next(member);
      double angle = Math.PI * (run.random().uniform() - 0.5);
      double exponential = Math.max(Double.MIN_NORMAL, -StrictMath.log(1 - run.random().uniform()));
      double stable =
          Trig.sin(alpha * angle)
              * StrictMath.exp(
                  ((1 - alpha) * StrictMath.log(Trig.cos((1 - alpha) * angle) / exponential)
                          - StrictMath.log(Trig.cos(angle)))
                      / alpha);
      return scale.next(member) * (Double.isFinite(stable) ? Math.abs(stable) : 0);
    }
  }

  @Part(
      name = "chaotic",
      help = "follows the logistic map z <- 4 z (1 - z), stretched between two values")
  static final class Chaotic implements Control {
    private final Rng random;
    private final Control from;
    private final Control to;
    private double z;

    Chaotic(
        Run run,
        @Param(value = "$low", help = "the value at z = 0") Control from,
        @Param(value = "$high", help = "the value at z = 1") Control to) {
      this.random = run.random();
      this.from = from;
      this.to = to;
    }

    @Override
    public double next(Member member) {
      double following = 4 * z * (1 - z);
      // Rounding can land on one of the map's two fixed points.
      z = following == z || following == 0 ? random.uniform() : following;
      double start = from.next(member);
      return start + (to.next(member) - start) * z;
    }
  }
}
