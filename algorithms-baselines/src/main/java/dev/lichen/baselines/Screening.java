package dev.lichen.baselines;

import dev.lichen.run.Batch;
import dev.lichen.run.Point;
import dev.lichen.run.Run;

/** A generation of CMA-ES of which a {@link Surrogate} evaluates only some children. */
final class Screening implements Surrogate.Children, Batch {
  private final Run run;
  private final CmaSearch search;
  private final Offspring offspring;
  private final Surrogate surrogate;
  private final double[][] points;
  private final long lastEvaluation;
  private final Point none;
  private int[] batch = {};
  private double bestLevel;
  private double worstLevel;

  /**
   * @param lastEvaluation of the run, after which every child is evaluated
   */
  Screening(Run run, CmaSearch search, Offspring offspring, int lambda, long lastEvaluation) {
    this.run = run;
    this.search = search;
    this.offspring = offspring;
    this.surrogate = new Surrogate(run.dimension(), lambda);
    this.points = new double[lambda][];
    this.lastEvaluation = lastEvaluation;
    this.none = run.newPoint();
  }

  boolean isOfUse() {
    return surrogate.isOfUse() && run.evaluations() < lastEvaluation;
  }

  /** Samples and ranks the children. Only those with true values may join the population. */
  void generation(int guests, boolean joins) {
    int lambda = points.length;
    for (int k = 0; k < lambda; k++) {
      points[k] = k < guests ? offspring.child(k).position() : search.sample(k);
      if (k >= guests) {
        run.copy(none, offspring.child(k));
      }
    }
    surrogate.optimum().ifPresent(optimum -> search.aimAt(guests, optimum));
    int evaluated = surrogate.screen(this, guests);
    offspring.rank(lambda);
    if (joins) {
      offspring.join(evaluated);
    }
    bestLevel = CmaStop.level(offspring.child(offspring.ranked(0)));
    worstLevel = CmaStop.level(offspring.child(offspring.ranked(lambda - 1)));
    if (evaluated < lambda) {
      offspring.rankBy(surrogate::prediction);
      worstLevel =
          bestLevel
              + (surrogate.prediction(offspring.ranked(lambda - 1))
                  - surrogate.prediction(offspring.ranked(0)));
    }
  }

  boolean shouldStop(CmaStop stop, double spread) {
    return stop.isDue(bestLevel, worstLevel, spread);
  }

  @Override
  public double[] x(int child) {
    return points[child];
  }

  @Override
  public void evaluate(int[] children) {
    batch = children;
    run.carryOut(this, children.length);
  }

  @Override
  public Point evaluated(int child) {
    return offspring.child(child);
  }

  @Override
  public Frame frame(boolean rotated) {
    return search.frame(rotated);
  }

  @Override
  public double[] trial(int index) {
    return points[batch[index]];
  }

  @Override
  public double[] parent(int index) {
    return search.parent(index);
  }

  @Override
  public void settle(int index, double[] trial) {
    search.evaluate(batch[index]);
  }
}
