package dev.lichen.parts;

import dev.lichen.internal.core.markers.Standard;
import dev.lichen.run.Member;
import dev.lichen.run.Run;
import dev.lichen.slot.Control;
import dev.lichen.slot.Opposition;
import dev.lichen.slot.Param;
import dev.lichen.slot.Part;

/** Opposition-based learning: now and then, each member is challenged by its mirror image. */
final class Oppositions {
  private static final String CHANCE = "chance of opposition in a generation";
  private static final String INSTEAD = "whether it takes that generation's place";

  private Oppositions() {}

  private abstract static class Mirror implements Opposition {
    final Run run;
    private final Control probability;
    private final boolean instead;
    private final double[] endsSum;
    private final double[] trial;

    Mirror(Run run, Control probability, boolean instead) {
      this.run = run;
      this.probability = probability;
      this.instead = instead;
      this.endsSum = new double[run.dimension()];
      this.trial = new double[run.dimension()];
    }

    abstract double lowerPlusUpper(int d);

    double mirrored(double x, double lowerPlusUpper) {
      return lowerPlusUpper - x; // Lin & Wang 2012, definition 2
    }

    @Override
    public final boolean oppose() {
      if (!run.random().chance(probability.next(run.population().get(0)))) {
        return false;
      }
      for (int d = 0; d < trial.length; d++) {
        endsSum[d] = lowerPlusUpper(d);
      }
      for (int i = 0; i < run.population().size(); i++) {
        Member member = run.population().get(i);
        double[] x = member.position();
        for (int d = 0; d < trial.length; d++) {
          trial[d] = mirrored(x[d], endsSum[d]);
        }
        run.challenge(member, trial);
      }
      return instead;
    }
  }

  @Part(name = "none", help = "no opposition")
  static final class None implements Opposition, Standard {
    @Override
    public boolean oppose() {
      return false;
    }
  }

  @Part(
      name = "box",
      source = "Lin & Wang 2012",
      help = "mirrors each member in the centre of the box")
  static class Box extends Mirror {
    Box(
        Run run,
        @Param(value = "0.25", min = 0, max = 1, help = CHANCE) Control probability,
        @Param(value = "true", help = INSTEAD) boolean instead) {
      super(run, probability, instead);
    }

    @Override
    double lowerPlusUpper(int d) {
      return run.bounds().lower(d) + run.bounds().upper(d);
    }
  }

  @Part(
      name = "extent",
      source = "Rahnamayan et al. 2008",
      help = "mirrors each member in the centre of the population's extent")
  static final class Extent extends Mirror {
    Extent(
        Run run,
        @Param(value = "0.25", min = 0, max = 1, help = CHANCE) Control probability,
        @Param(value = "true", help = INSTEAD) boolean instead) {
      super(run, probability, instead);
    }

    @Override
    double lowerPlusUpper(int d) {
      double lowest = Double.POSITIVE_INFINITY;
      double highest = Double.NEGATIVE_INFINITY;
      for (int i = 0; i < run.population().size(); i++) {
        double x = run.population().get(i).position()[d];
        lowest = Math.min(lowest, x);
        highest = Math.max(highest, x);
      }
      return lowest + highest;
    }
  }

  @Part(
      name = "quasi",
      help = "tries a uniform point between the centre of the box and each member's mirror image")
  static final class Quasi extends Box {
    Quasi(
        Run run,
        @Param(value = "0.25", min = 0, max = 1, help = CHANCE) Control probability,
        @Param(value = "true", help = INSTEAD) boolean instead) {
      super(run, probability, instead);
    }

    @Override
    double mirrored(double x, double lowerPlusUpper) {
      return run.random().uniform(lowerPlusUpper / 2, lowerPlusUpper - x);
    }
  }
}
