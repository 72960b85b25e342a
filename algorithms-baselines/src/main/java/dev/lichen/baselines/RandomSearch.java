package dev.lichen.baselines;

import dev.lichen.problem.Bounds;
import dev.lichen.run.Batch;
import dev.lichen.run.Run;
import dev.lichen.slot.Loop;
import dev.lichen.slot.Part;

@Part(
    name = "random-search",
    source = BaselinesPlugin.RANDOM_SEARCH,
    help = "a uniform random point challenges each member")
final class RandomSearch implements Loop, Batch {
  private final Run run;
  private final double[][] trials;

  RandomSearch(Run run) {
    this.run = run;
    this.trials = new double[run.population().size()][run.dimension()];
  }

  @Override
  public void generation() {
    run.carryOut(this, run.population().size());
  }

  @Override
  public double[] trial(int index) {
    Bounds box = run.bounds();
    double[] trial = trials[index];
    for (int d = 0; d < trial.length; d++) {
      trial[d] = run.random().uniform(box.lower(d), box.upper(d));
    }
    return trial;
  }

  @Override
  public double[] parent(int index) {
    return run.population().get(index).position();
  }

  @Override
  public void settle(int index, double[] trial) {
    run.challenge(run.population().get(index), trial);
  }

  @Override
  public boolean challenges() {
    return true;
  }
}
