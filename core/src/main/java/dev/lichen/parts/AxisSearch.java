package dev.lichen.parts;

import dev.lichen.run.Point;
import dev.lichen.run.Run;
import dev.lichen.slot.Loop;
import dev.lichen.slot.Param;
import dev.lichen.slot.Part;

/**
 * A separable function usually yields to a sweep or two, even if it is rugged. On any other, more
 * sweeps would only creep, so after one that stayed in its valley it rests for a generation. That
 * is a relay's cue to move on.
 */
@Part(
    name = "axis-search",
    source = "after Swarzberg et al. 1994",
    help = "searches the whole width of each variable through the best point; a phase for hybrids")
final class AxisSearch implements Loop {
  // A shorter move, as a share of the box's width, is taken to stay in its valley.
  private static final double LEAP = 0.01;
  // The other trials close in on the best, which the easiest gaps neglect if its valley is steep.
  private static final double ROAMING = 0.65;

  private final Run run;
  private final int trials;
  private final AxisSamples samples;
  private final Point best;
  private final Point tried;
  private final double[] trial;
  private boolean resting;

  AxisSearch(
      Run run,
      @Param(
              value = "100",
              min = 3,
              max = 10_000,
              usual = {30, 300},
              help = "evaluations along each variable")
          int trials) {
    this.run = run;
    this.trials = trials;
    this.samples = new AxisSamples(1 + trials);
    this.best = run.newPoint();
    this.tried = run.newPoint();
    this.trial = new double[run.dimension()];
  }

  @Override
  public void generation() {
    if (resting) {
      resting = false;
      return;
    }
    run.copyBest(best);
    resting = true;
    for (int d = 0; d < trial.length; d++) {
      double from = best.position()[d];
      searchAlong(d);
      resting &= Math.abs(best.position()[d] - from) <= LEAP * run.bounds().width(d);
    }
    if (run.isBetter(best, run.population().best())) {
      run.copy(best, run.population().best());
    }
  }

  private void searchAlong(int d) {
    samples.clear();
    samples.add(best.position()[d], best);
    tryAt(d, run.bounds().lower(d));
    tryAt(d, run.bounds().upper(d));
    for (int i = 2; i < trials; i++) {
      // Off the middle, so that no sweep repeats the last, and the box's centre is no favourite.
      double share = run.random().uniform(0.4, 0.6);
      int gap =
          i < ROAMING * trials ? samples.easiestGap(best) : samples.widerGapAt(best.position()[d]);
      tryAt(d, samples.within(gap, share));
    }
  }

  private void tryAt(int d, double coordinate) {
    System.arraycopy(best.position(), 0, trial, 0, trial.length);
    trial[d] = coordinate;
    run.evaluate(trial, best.position(), tried);
    samples.add(coordinate, tried);
    if (run.isBetter(tried, best)) {
      run.copy(tried, best);
    }
  }
}
