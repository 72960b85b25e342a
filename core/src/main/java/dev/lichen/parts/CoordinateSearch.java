package dev.lichen.parts;

import dev.lichen.run.Member;
import dev.lichen.run.Point;
import dev.lichen.run.Run;
import dev.lichen.slot.Control;
import dev.lichen.slot.Loop;
import dev.lichen.slot.Param;
import dev.lichen.slot.Part;

@Part(
    name = "coordinate-search",
    help = "the best member tries a step each way along each variable; a phase for hybrids")
final class CoordinateSearch implements Loop {
  private final Run run;
  private final Control first;
  // Shares of the box's width. The sign is the way to try first, and 0 calls for a new start.
  private final double[] steps;
  private final double[] trial;
  private final Point tried;

  CoordinateSearch(
      Run run,
      @Param(
              value = "0.1",
              min = 0,
              max = 1,
              usual = {0.001, 0.4},
              help =
                  "the first step, as a share of the box's width; it doubles on success, and else halves")
          Control step) {
    this.run = run;
    this.first = step;
    this.steps = new double[run.dimension()];
    this.trial = new double[run.dimension()];
    this.tried = run.newPoint();
  }

  @Override
  public void generation() {
    Member best = run.population().best();
    for (int d = 0; d < steps.length; d++) {
      if (Math.abs(steps[d]) < Math.ulp(1.0)) {
        steps[d] = first.next(best);
      }
      double factor = improves(best, d, steps[d]) ? 2 : improves(best, d, -steps[d]) ? -2 : 0.5;
      steps[d] = Math.max(-1, Math.min(1, factor * steps[d]));
    }
  }

  private boolean improves(Member best, int d, double step) {
    System.arraycopy(best.position(), 0, trial, 0, trial.length);
    trial[d] += step * run.bounds().width(d);
    run.evaluate(trial, best.position(), tried);
    boolean better = run.isBetter(tried, best);
    if (better) {
      run.copy(tried, best);
    }
    return better;
  }
}
