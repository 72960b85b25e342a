package dev.lichen.baselines;

import dev.lichen.error.InputException;
import dev.lichen.problem.Bounds;
import dev.lichen.run.Point;
import dev.lichen.run.Run;
import dev.lichen.slot.Loop;
import dev.lichen.slot.Param;
import dev.lichen.slot.Part;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A generation is one iteration of a descent. After a descent it rests for a generation, which is a
 * schedule's cue to move on, and for ever longer while its descents get nowhere.
 */
@Part(
    name = "sqp",
    source = BaselinesPlugin.SQP,
    help =
        "sequential quadratic programming with finite differences and restarts, for smooth problems; at most 1,000 variables")
final class Sqp implements Loop {
  private static final int MAX_DIMENSION = 1_000;
  private static final double HOP = 0.1;
  private static final double LEAST_GAIN = 1e-6;
  private static final int FAILURES_OF_A_CHAIN = 20;
  private static final int REST_GROWTH = 8;
  private static final int LONGEST_REST = 4_096;

  /** Where the next descent starts, unless another phase has found a better point. */
  enum Start {
    RANDOM,
    HOP
  }

  private final Run run;
  private final Start restart;
  private final int iterations;
  private final boolean refine;
  private final double abandon;
  private final double middle;
  private final double curvature;
  private final SmoothProblem problem;
  private final int[] discrete;
  private final Point bestSeen;
  private final Point best;
  private final Point start;
  private final Point chainEnd;

  private @Nullable Descent descent;
  private int descents;
  private int chainFailures = FAILURES_OF_A_CHAIN;
  private double lastGain;
  private int rest = 1;
  private int restLeft;

  Sqp(
      Run run,
      @Param(
              value = "random",
              help =
                  "where a descent starts: anywhere, or within a tenth of the box of a good end point")
          Start restart,
      @Param(
              value = "200",
              min = 1,
              usual = {20, 1000},
              help = "the most iterations of a descent")
          int iterations,
      @Param(
              value = "false",
              help =
                  "accurate line searches, limited steps, and finer and central differences near the end; if not, Kraft's method as published")
          boolean refine,
      @Param(
              value = "0",
              min = 0,
              max = 1,
              usual = {0, 0.3},
              fixed = "it judges a whole descent",
              help =
                  "a descent ends when two iterations gain less than this share of how far it is behind the best point")
          double abandon,
      @Param(
              value = "1",
              min = 1e-12,
              usual = {1e-8, 1},
              fixed = "it is only where the model begins",
              help =
                  "the curvature that the model assumes in directions that it has not seen, if the objective's first slope is 1")
          double curvature,
      @Param(
              value = "1",
              min = 0,
              max = 1,
              usual = {0.2, 1},
              fixed = "it is used once",
              help =
                  "below 1, a random point in this middle share of each range competes to be the first start")
          double middle) {
    if (run.dimension() > MAX_DIMENSION) {
      throw new InputException(
          "SQP takes at most 1,000 variables, not "
              + run.dimension()
              + ": it keeps and factorises a full matrix. The algorithm lshade takes more");
    }
    this.run = run;
    this.restart = restart;
    this.iterations = iterations;
    this.refine = refine;
    this.abandon = abandon;
    this.middle = middle;
    this.curvature = curvature;
    problem = new SmoothProblem(run);
    discrete = IntStream.range(0, run.dimension()).filter(run::isDiscrete).toArray();
    bestSeen = run.newPoint();
    best = run.newPoint();
    start = run.newPoint();
    chainEnd = run.newPoint();
  }

  @Override
  public boolean needsPopulation() {
    return false;
  }

  @Override
  public void generation() {
    if (restLeft > 0) {
      restLeft--;
      return;
    }
    Descent current = descent == null ? begin() : descent;
    double before = current.point().value();
    boolean goesOn =
        current.iterate() && current.iterations() < iterations && !isHopeless(current, before);
    descent = goesOn ? current : null;
    if (!goesOn) {
      end(current);
    }
  }

  private Descent begin() {
    if (descents == 0 && middle < 1) {
      double[] x = randomPoint(middle);
      run.evaluate(x, x, start);
    }
    run.copyBest(start);
    if (descents++ > 0 && !run.isBetter(start, bestSeen)) {
      double[] x = nextStart();
      run.evaluate(x, x, start);
    }
    lastGain = Double.POSITIVE_INFINITY;
    return new Descent(run, problem, start, refine, curvature);
  }

  private double[] nextStart() {
    Bounds box = run.bounds();
    if (discrete.length > 0 && descents % 2 == 0) {
      return besideTheBest();
    }
    if (restart == Start.RANDOM || chainFailures >= FAILURES_OF_A_CHAIN) {
      return randomPoint(1);
    }
    return IntStream.range(0, run.dimension())
        .mapToDouble(
            d ->
                box.clamp(
                    d, chainEnd.position()[d] + run.random().uniform(-HOP, HOP) * box.width(d)))
        .toArray();
  }

  /** One step of a discrete variable often pays only once the continuous ones have followed it. */
  private double[] besideTheBest() {
    double[] x = bestSeen.position().clone();
    for (int moves = 1 + run.random().below(2); moves > 0; moves--) {
      int d = discrete[run.random().below(discrete.length)];
      x[d] = run.bounds().clamp(d, x[d] + (2 * run.random().below(2) - 1));
    }
    return x;
  }

  private double[] randomPoint(double share) {
    Bounds box = run.bounds();
    return IntStream.range(0, run.dimension())
        .mapToDouble(
            d ->
                box.lower(d)
                    + box.width(d) * run.random().uniform(0.5 - share / 2, 0.5 + share / 2))
        .toArray();
  }

  private boolean isHopeless(Descent current, double before) {
    Point now = current.point();
    run.copyBest(best);
    double gain = Math.abs(before - now.value()), recent = gain + lastGain;
    lastGain = gain;
    return (current.iterations() == 2 && !current.hasMoved() && run.isBetter(best, now))
        || (now.violation() == 0
            && best.violation() == 0
            && recent < abandon * (now.value() - best.value()));
  }

  private void end(Descent ended) {
    Point reached = ended.point();
    boolean extendsChain =
        chainFailures >= FAILURES_OF_A_CHAIN
            || reached.violation() < chainEnd.violation()
            || (reached.violation() == chainEnd.violation()
                && reached.value() < chainEnd.value() - LEAST_GAIN * Math.abs(chainEnd.value()));
    chainFailures = extendsChain ? 0 : chainFailures + 1;
    if (extendsChain) {
      run.copy(reached, chainEnd);
    }
    if (run.isBetter(reached, run.population().best())) {
      run.copy(reached, run.population().best());
    }
    run.copyBest(bestSeen);
    rest = ended.hasMoved() ? 1 : Math.min(LONGEST_REST, REST_GROWTH * rest);
    restLeft = rest;
  }
}
