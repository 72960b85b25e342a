package dev.lichen.baselines;

import dev.lichen.math.Rng;
import dev.lichen.run.Batch;
import dev.lichen.run.Member;
import dev.lichen.run.Point;
import dev.lichen.run.Population;
import dev.lichen.run.Run;
import dev.lichen.slot.Loop;
import dev.lichen.slot.Param;
import dev.lichen.slot.Part;
import java.util.Arrays;
import java.util.stream.Stream;

@Part(
    name = "gwo",
    source = BaselinesPlugin.GWO,
    help = "each wolf moves to the mean of three points around the three best so far")
final class GreyWolves implements Loop, Batch {
  private static final int LEADERS = 3;

  private final Run run;
  private final Population population;
  private final double firstA;
  private final boolean demote;
  private final RestartDetector restartDetector;
  // Alpha, beta and delta.
  private final Point[] leaders;
  private final double[][] trials;
  private double a;

  GreyWolves(
      Run run,
      @Param(
              value = "2",
              min = 0,
              usual = {0.5, 3},
              fixed = "it is one end of a course that varies already",
              help = "the spread at the start; it falls to 0 at the end")
          double a,
      @Param(
              value = "false",
              help =
                  "whether a displaced leader moves down a rank; in the authors' program it is dropped")
          boolean demote) {
    run.requirePopulation(LEADERS, "a pack has three leaders");
    this.run = run;
    this.population = run.population();
    this.firstA = a;
    this.demote = demote;
    this.restartDetector = new RestartDetector(run);
    this.leaders = Stream.generate(run::newPoint).limit(LEADERS).toArray(Point[]::new);
    this.trials = new double[population.size()][run.dimension()];
  }

  @Override
  public void generation() {
    if (restartDetector.isDue()) {
      for (int rank = 0; rank < LEADERS; rank++) {
        run.copy(population.ranked(rank), leaders[rank]);
      }
    } else {
      promoteWolves();
    }
    a = firstA * (1 - run.progress());
    run.carryOut(this, population.size());
  }

  @Override
  public double[] trial(int index) {
    Rng random = run.random();
    double[] x = parent(index), trial = trials[index];
    Arrays.fill(trial, 0);
    for (Point leader : leaders) {
      double[] prey = leader.position();
      for (int d = 0; d < trial.length; d++) {
        double distance = Math.abs(random.uniform(0, 2) * prey[d] - x[d]);
        trial[d] += (prey[d] - random.uniform(-a, a) * distance) / LEADERS;
      }
    }
    return trial;
  }

  @Override
  public double[] parent(int index) {
    return population.get(index).position();
  }

  @Override
  public void settle(int index, double[] trial) {
    run.move(population.get(index), trial);
  }

  private void promoteWolves() {
    for (int i = 0; i < population.size(); i++) {
      Member wolf = population.get(i);
      int rank = LEADERS;
      while (rank > 0 && run.isBetter(wolf, leaders[rank - 1])) {
        rank--;
      }
      // A wolf that only equals a leader may be that leader, and must not lead twice.
      if (rank < LEADERS && (rank == 0 || run.isBetter(leaders[rank - 1], wolf))) {
        for (int lower = LEADERS - 1; demote && lower > rank; lower--) {
          run.copy(leaders[lower - 1], leaders[lower]);
        }
        run.copy(wolf, leaders[rank]);
      }
    }
  }
}
