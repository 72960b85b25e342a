package dev.lichen.parts;

import dev.lichen.internal.core.markers.Standard;
import dev.lichen.math.Rng;
import dev.lichen.run.Run;
import dev.lichen.slot.Crossover;
import dev.lichen.slot.Param;
import dev.lichen.slot.Part;

/** Ways to mix a trial with the position that it challenges. */
final class Crossovers {
  private Crossovers() {}

  @Part(name = "none", help = "leaves trials as they are")
  static final class None implements Crossover, Standard {
    @Override
    public void cross(double[] trial, double[] position) {}
  }

  @Part(
      name = "adaptive",
      source = "after Zhang & Sanderson 2009",
      help = "keeps as large a share of the trial's coordinates as recent successes did")
  static final class Adaptive implements Crossover {
    private static final double SPREAD = 0.1;

    private final Rng random;
    private final double learning;
    private double meanShare;
    private double share;

    Adaptive(
        Run run,
        @Param(
                value = "0.5",
                min = 0,
                max = 1,
                fixed = Successes.FIRST,
                help = "the mean share at the start")
            double first,
        @Param(
                value = "0.01",
                min = 0,
                max = 1,
                usual = {0.001, 0.1},
                fixed = Successes.RULE,
                help = "the weight of each new success in that mean")
            double learning) {
      this.random = run.random();
      this.learning = learning;
      this.meanShare = first;
    }

    @Override
    public void cross(double[] trial, double[] position) {
      share = Math.max(0, Math.min(1, meanShare + SPREAD * random.gaussian()));
      int kept = random.below(trial.length);
      for (int d = 0; d < trial.length; d++) {
        if (d != kept && !random.chance(share)) {
          trial[d] = position[d];
        }
      }
    }

    @Override
    public void succeeded() {
      meanShare += learning * (share - meanShare);
    }
  }
}
