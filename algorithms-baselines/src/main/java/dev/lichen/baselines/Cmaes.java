package dev.lichen.baselines;

import static java.util.Objects.requireNonNull;

import dev.lichen.error.InputException;
import dev.lichen.problem.Bounds;
import dev.lichen.run.Member;
import dev.lichen.run.Point;
import dev.lichen.run.Run;
import dev.lichen.slot.Control;
import dev.lichen.slot.Loop;
import dev.lichen.slot.Param;
import dev.lichen.slot.Part;
import java.util.DoubleSummaryStatistics;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * By default the population's size is the first lambda, and its members are the best points so far.
 * That is where the first search starts, and how other phases and this one learn of each other's
 * finds.
 */
@Part(
    name = "cmaes",
    source = BaselinesPlugin.CMAES,
    help = "active CMA-ES that restarts with ever more children; at most 1,000 variables")
final class Cmaes implements Loop {
  private static final int MAX_DIMENSION = 1_000;
  private static final int FEWEST = 4;
  // Restarts stop adding children here, so that a long run cannot exhaust the memory.
  private static final int MOST_COORDINATES = 1_000_000;

  // A search narrows by 1e12 at most. In a wider box than this, it then goes on at a finer scale.
  private static final double WIDE_BOX = 1e6;
  private static final double CLOSE_UP_DEVIATIONS = 30;
  // Against values below this, the tolerance would end every search at once.
  private static final double TINY_VALUE = 1e-6;

  private final Run run;
  private final CmaOptions.Walls walls;
  private final CmaOptions.Model surrogate;
  private final int modelled;
  private final Control sigma;
  private final Control growth;
  private final Control tolerance;
  private final Control abandon;
  private final Control learning;
  private final int firstLambda;
  private final boolean joins;
  private final RestartDetector restartDetector;
  private final Point bestKnown;
  private double lambda;
  private double reach;
  private double valueScale = Double.NaN;
  private @Nullable CmaSearch search;

  Cmaes(
      Run run,
      @Param(
              value = "0.3",
              min = 1e-100,
              max = 100,
              usual = {0.01, 0.5},
              help = "each search's first step size, as a share of the box's width")
          Control sigma,
      @Param(
              value = "2",
              min = 1,
              usual = {1, 4},
              help = "multiplies the number of children at each restart")
          Control growth,
      @Param(value = "1e-12", min = 0, help = "it restarts when its recent values differ by less")
          Control tolerance,
      @Param(
              value = "0",
              min = 0,
              max = 1000,
              usual = {0, 2},
              help =
                  "it also restarts when they differ by less than this multiple of how far they are behind the best point")
          Control abandon,
      @Param(
              value = "1",
              min = 0.01,
              max = 3,
              usual = {0.5, 3},
              help = "multiplies the rates at which the covariance is learnt")
          Control learning,
      @Param(
              value = "0",
              min = 0,
              max = 1000,
              usual = {0, 4},
              fixed = "it is only where the restarts begin",
              help =
                  "the first number of children, as a multiple of 4 + 3 ln D; with 0 it is the population's size")
          double children,
      @Param(
              value = "true",
              help =
                  "whether its best children take the places of the worst members; if not, it leaves the population to other phases")
          boolean joins,
      @Param(value = "repair", help = "what becomes of a child outside the box")
          CmaOptions.Walls walls,
      @Param(value = "none", help = "a model that ranks the children") CmaOptions.Model surrogate,
      @Param(
              value = "1000000000",
              min = 1,
              usual = {50, 1000000000},
              help =
                  "the surrogate serves until the run has made this many evaluations for each variable")
          int modelled) {
    if (run.dimension() > MAX_DIMENSION) {
      throw new InputException(
          "CMA-ES takes at most 1,000 variables, not "
              + run.dimension()
              + ": it keeps and decomposes a full covariance matrix");
    }
    run.requirePopulation(FEWEST, "CMA-ES recombines the better half of its children");
    this.run = run;
    this.sigma = sigma;
    this.growth = growth;
    this.tolerance = tolerance;
    this.abandon = abandon;
    this.learning = learning;
    this.firstLambda =
        children == 0
            ? run.population().size()
            : (int) Math.max(FEWEST, children * (4 + 3 * StrictMath.log(run.dimension())));
    this.joins = joins;
    this.walls = walls;
    this.surrogate = surrogate;
    this.modelled = modelled;
    this.restartDetector = new RestartDetector(run);
    this.bestKnown = run.newPoint();
  }

  @Override
  public boolean needsPopulation() {
    return joins;
  }

  @Override
  public void generation() {
    Member best = run.population().best();
    if (joins ? restartDetector.isDue() : search == null) {
      valueScale = Double.isNaN(valueScale) ? valueScale() : valueScale;
      lambda = firstLambda;
      search = searchFrom(best.position(), widestSide());
      run.copy(best, bestKnown);
    }
    CmaSearch current = requireNonNull(search);
    if (!current.advance(run.isBetter(best, bestKnown) ? best : null, joins)) {
      search = after(current);
    }
    run.copy(run.population().best(), bestKnown);
  }

  private CmaSearch after(CmaSearch ended) {
    double closer = CLOSE_UP_DEVIATIONS * ended.unresolved();
    if (reach > WIDE_BOX && closer > 0 && closer < reach / 2) {
      return searchFrom(ended.mean(), closer);
    }
    lambda =
        Math.max(
            firstLambda,
            Math.min(
                lambda * growth.next(run.population().best()),
                (double) MOST_COORDINATES / run.dimension()));
    return searchFrom(randomPoint(), widestSide());
  }

  private CmaSearch searchFrom(double[] start, double newReach) {
    reach = newReach;
    Member best = run.population().best();
    int n = run.dimension(), children = (int) lambda;
    double step = sigma.next(best);
    Point record = run.newPoint();
    run.copyBest(record);
    CmaStop stop =
        new CmaStop(
            n, children, step, tolerance.next(best) * valueScale, abandon.next(best), record);
    return new CmaSearch(
        run,
        CmaRates.of(n, children, learning.next(best)),
        stop,
        start,
        reach,
        step,
        walls.folds(run.bounds()),
        surrogate.screens() ? (long) modelled * n : 0);
  }

  private double widestSide() {
    return IntStream.range(0, run.dimension()).mapToDouble(run.bounds()::width).max().orElseThrow();
  }

  /**
   * The size of the values if all are tiny, and 1 otherwise. On a plateau at 0, sizes differ
   * wildly.
   */
  private double valueScale() {
    DoubleSummaryStatistics sizes =
        IntStream.range(0, run.population().size())
            .mapToDouble(i -> Math.abs(run.population().get(i).value()))
            .summaryStatistics();
    return sizes.getMax() < TINY_VALUE && sizes.getMin() > TINY_VALUE * sizes.getMax()
        ? sizes.getMax()
        : 1;
  }

  private double[] randomPoint() {
    Bounds box = run.bounds();
    return IntStream.range(0, run.dimension())
        .mapToDouble(d -> run.random().uniform(box.lower(d), box.upper(d)))
        .toArray();
  }
}
