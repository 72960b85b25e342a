package dev.lichen.parts;

import dev.lichen.internal.core.markers.Standard;
import dev.lichen.run.Point;
import dev.lichen.run.Run;
import dev.lichen.slot.Acceptance;
import dev.lichen.slot.Control;
import dev.lichen.slot.Param;
import dev.lichen.slot.Part;

/** Ways to decide whether a member moves to its trial. */
final class Acceptances {
  private Acceptances() {}

  @Part(name = "better", help = "only if the trial is strictly better")
  record Better(Run run) implements Acceptance, Standard {
    @Override
    public boolean accepts(Point trial, Point holder) {
      return run.isBetter(trial, holder);
    }
  }

  @Part(name = "not-worse", help = "also if it ties, which lets members drift across a plateau")
  record NotWorse(Run run) implements Acceptance {
    @Override
    public boolean accepts(Point trial, Point holder) {
      return !run.isBetter(holder, trial);
    }
  }

  @Part(name = "annealing", help = "also a worse one, with the chance exp(-loss / temperature)")
  static final class Annealing implements Acceptance {
    private static final double LEARNING = 0.02;

    private final Run run;
    private final Control temperature;
    private final boolean relative;
    private double meanLogLoss = Double.NaN;

    Annealing(
        Run run,
        @Param(
                value = "geometric",
                min = 0,
                usual = {0.001, 0.3},
                help = "the temperature")
            Control temperature,
        @Param(
                value = "true",
                help =
                    "whether it is in units of the recent losses' geometric mean, or of the objective")
            boolean relative) {
      this.run = run;
      this.temperature = temperature;
      this.relative = relative;
    }

    @Override
    public boolean accepts(Point trial, Point holder) {
      if (!run.isBetter(holder, trial)) {
        return true;
      }
      double loss = trial.value() - holder.value();
      if (trial.violation() > holder.violation() || !(loss > 0 && Double.isFinite(loss))) {
        return false;
      }
      double logLoss = StrictMath.log(loss);
      meanLogLoss =
          Double.isNaN(meanLogLoss) ? logLoss : meanLogLoss + LEARNING * (logLoss - meanLogLoss);
      double unit = relative ? StrictMath.exp(meanLogLoss) : 1;
      return run.random()
          .chance(StrictMath.exp(-loss / (unit * temperature.next(run.population().get(0)))));
    }
  }
}
