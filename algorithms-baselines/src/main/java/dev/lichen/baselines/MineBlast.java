package dev.lichen.baselines;

import dev.lichen.math.Rng;
import dev.lichen.math.Trig;
import dev.lichen.problem.Bounds;
import dev.lichen.run.Batch;
import dev.lichen.run.Member;
import dev.lichen.run.Point;
import dev.lichen.run.Run;
import dev.lichen.slot.Loop;
import dev.lichen.slot.Param;
import dev.lichen.slot.Part;
import java.util.Arrays;

/**
 * The mine is the best member. Its pieces are not members, which is why this is not written as
 * equations.
 */
@Part(
    name = "mba",
    source = ComparatorsPlugin.MBA,
    help = "a reconstruction of Mine Blast: pieces are thrown from the best point, ever less far")
final class MineBlast implements Loop, Batch {
  /** Whether the factor g multiplies the mine's position. */
  enum Pull {
    FACTOR,
    NONE
  }

  private final Run run;
  private final Bounds box;
  private final int exploring;
  private final Pull pull;
  private final double alpha;
  private final double[][] reaches;
  private final double[][] factors;
  private final double[][] trials;
  private final Point mine;
  private final Point piece;
  private final Point bestPiece;
  private long round;

  MineBlast(
      Run run,
      @Param(
              value = "50",
              min = 1,
              max = 10_000,
              usual = {10, 100},
              help = "the pieces of a round")
          int pieces,
      @Param(
              value = "10",
              min = 0,
              usual = {0, 50},
              help = "the rounds that explore, mu")
          int exploring,
      @Param(
              value = "factor",
              help =
                  "whether a piece's factor g multiplies the mine's position, which pulls towards the origin")
          Pull pull) {
    this.run = run;
    this.box = run.bounds();
    this.exploring = exploring;
    this.pull = pull;
    // So that the reaches shrink by 2^52 over the rounds that remain after exploring.
    double rounds = Math.ceil((run.budget() - 1.0) / pieces);
    this.alpha =
        Math.max(1, (rounds - exploring) * (rounds + exploring + 1) / 2) / (52 * StrictMath.log(2));
    this.reaches = new double[pieces][run.dimension()];
    this.factors = new double[pieces][run.dimension()];
    this.trials = new double[pieces][run.dimension()];
    for (int i = 0; i < pieces; i++) {
      Arrays.setAll(reaches[i], box::width);
      Arrays.fill(factors[i], 1);
    }
    this.mine = run.newPoint();
    this.piece = run.newPoint();
    this.bestPiece = run.newPoint();
  }

  @Override
  public void generation() {
    round++;
    Member best = run.population().best();
    run.copy(best, mine);
    run.carryOut(this, trials.length);
    if (run.accepts(best, bestPiece, best)) {
      run.copy(bestPiece, best);
    }
  }

  @Override
  public double[] trial(int index) {
    Rng random = run.random();
    double[] reach = reaches[index], trial = trials[index];
    double cosine = Trig.cosTurns((index + 1.0) / trials.length);
    boolean explores = round <= exploring;
    for (int d = 0; d < trial.length; d++) {
      double draw = explores ? random.gaussian() : random.uniform();
      reach[d] *= explores ? draw * draw : 1;
      trial[d] = reach[d] * (explores ? 1 : draw) * cosine + factors[index][d] * mine.position()[d];
    }
    int cuts = (box.contains(trial) ? 0 : 1) + (explores ? 0 : 1);
    Vectors.scale(reach, StrictMath.exp(-cuts * round / alpha));
    return trial;
  }

  @Override
  public double[] parent(int index) {
    return mine.position();
  }

  @Override
  public void settle(int index, double[] trial) {
    run.evaluate(trial, mine.position(), piece);
    if (index == 0 || run.isBetter(piece, bestPiece)) {
      run.copy(piece, bestPiece);
    }
    double rise = piece.value() - mine.value();
    for (int d = 0; pull == Pull.FACTOR && d < trial.length; d++) {
      double step = trial[d] - mine.position()[d];
      double factor =
          StrictMath.exp(-Math.sqrt(Math.abs(rise / step) / Math.sqrt(step * step + rise * rise)));
      factors[index][d] = Double.isNaN(factor) ? 1 : factor;
    }
  }
}
