package dev.lichen.baselines;

import dev.lichen.problem.Bounds;
import dev.lichen.run.Batch;
import dev.lichen.run.Point;
import dev.lichen.run.Run;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * One CMA-ES from its start to its restart (Hansen 2016, figure 6).
 *
 * <p>Steps are measured in widths of the box, or in {@code reach} if that is less, so variables of
 * unlike scales start on equal terms. A point that the distribution did not give, because it was
 * repaired or another phase found it, is learnt from as an injected one (Hansen 2011): its step is
 * shortened to a plausible length, and it gets no negative weight.
 */
final class CmaSearch implements Batch {
  private final Run run;
  private final Bounds box;
  private final int n;
  private final int lambda;
  private final CmaRates rates;
  private final Covariance covariance;
  private final Offspring offspring;
  private final CmaStop stop;
  private final double[] units;
  private final double[][] steps;
  private final boolean[] injected;
  private final double[] mean;
  private final double[] meanStep;
  private final double[] sigmaPath;
  private final double[] covariancePath;
  private final double[][] trials;
  // What the covariance learns from: its path, and then the steps by rank.
  private final double[][] lessons;
  private final double[] lessonWeights;
  private final int decomposeEvery;
  private final @Nullable FoldedBox folds;
  private final @Nullable Screening screening;

  private double sigma;
  private long generations;
  private boolean exhausted;
  private int guests;

  /**
   * @param folds null if the run repairs a child that leaves the box
   * @param modelledUntil the run's last evaluation for which a surrogate screens the children
   */
  CmaSearch(
      Run run,
      CmaRates rates,
      CmaStop stop,
      double[] start,
      double reach,
      double sigma,
      @Nullable FoldedBox folds,
      long modelledUntil) {
    this.run = run;
    this.box = run.bounds();
    this.n = run.dimension();
    this.lambda = rates.weights().length;
    this.units = IntStream.range(0, n).mapToDouble(d -> Math.min(reach, box.width(d))).toArray();
    this.rates = rates;
    this.covariance = new Covariance(n, 1 + lambda);
    this.lessons = new double[1 + lambda][];
    this.lessonWeights = new double[1 + lambda];
    this.offspring = new Offspring(run, lambda);
    this.stop = stop;
    this.steps = new double[lambda][n];
    this.injected = new boolean[lambda];
    this.mean = start.clone();
    this.meanStep = new double[n];
    this.sigmaPath = new double[n];
    this.covariancePath = new double[n];
    this.trials = new double[lambda][n];
    this.decomposeEvery = (int) Math.max(1, 1 / (2 * n * (rates.c1() + rates.cMu())));
    this.sigma = sigma;
    this.folds = folds;
    this.screening =
        run.evaluations() < modelledUntil
            ? new Screening(run, this, offspring, lambda, modelledUntil)
            : null;
    Arrays.setAll(mean, d -> unfolded(d, start[d]));
  }

  /**
   * Carries out a generation, and returns whether another is worth while.
   *
   * @param guest a point found elsewhere, to take one child's place
   * @param joins whether the best children become members
   */
  boolean advance(@Nullable Point guest, boolean joins) {
    if (guest != null) {
      run.copy(guest, offspring.child(0));
      inject(0);
    }
    guests = guest == null ? 0 : 1;
    Screening screened = screening != null && screening.isOfUse() ? screening : null;
    if (screened != null) {
      screened.generation(guests, joins);
    } else {
      run.carryOut(this, lambda - guests);
      offspring.rank(lambda);
      if (joins) {
        offspring.join(lambda);
      }
    }
    generations++;
    moveMean();
    double pathLength = adaptSigma();
    adaptCovariance(pathLength);
    exhausted = generations % decomposeEvery == 0 && !covariance.decompose();
    double spread = sigma * covariance.longestAxis();
    exhausted |= stop.isTooNarrow(spread);
    if (screened != null) {
      return !exhausted && !screened.shouldStop(stop, spread);
    }
    return !exhausted
        && !stop.isDue(
            offspring.child(offspring.ranked(0)),
            offspring.child(offspring.ranked(lambda - 1)),
            spread);
  }

  /** The distribution's mean, as a point of the box. */
  double[] mean() {
    return IntStream.range(0, n).mapToDouble(d -> folded(d, mean[d])).toArray();
  }

  /**
   * If the search ended for want of precision, returns its largest standard deviation in any one
   * variable; otherwise 0.
   */
  double unresolved() {
    return exhausted
        ? IntStream.range(0, n)
            .mapToDouble(d -> sigma * units[d] * covariance.deviation(d))
            .max()
            .orElseThrow()
        : 0;
  }

  @Override
  public double[] trial(int index) {
    return sample(guests + index);
  }

  @Override
  public double[] parent(int index) {
    return mean;
  }

  @Override
  public void settle(int index, double[] trial) {
    evaluate(guests + index);
  }

  double[] sample(int k) {
    covariance.sample(run.random(), steps[k]);
    place(k);
    injected[k] = !box.contains(trials[k]);
    return trials[k];
  }

  /** Turns a sampled child towards a point. It goes no further than a sampled step would. */
  void aimAt(int k, double[] target) {
    double sampled = covariance.whitenedSquare(steps[k]);
    Arrays.setAll(target, d -> box.clamp(d, target[d]));
    stepTo(target, steps[k]);
    double wanted = covariance.whitenedSquare(steps[k]);
    Vectors.scale(steps[k], wanted > n ? Math.sqrt(sampled / wanted) : 1);
    place(k);
    injected[k] = true;
  }

  void evaluate(int k) {
    run.evaluate(trials[k], mean, offspring.child(k));
    if (injected[k]) {
      inject(k);
    }
  }

  Frame frame(boolean rotated) {
    return covariance.frame(Arrays.stream(units).map(unit -> sigma * unit).toArray(), rotated);
  }

  private void place(int k) {
    double[] trial = trials[k];
    for (int d = 0; d < n; d++) {
      trial[d] = mean[d] + sigma * units[d] * steps[k][d];
    }
    for (int d = 0; folds != null && d < n; d++) {
      trial[d] = folds.fold(d, trial[d]);
    }
  }

  private double folded(int d, double free) {
    return folds == null ? free : folds.fold(d, free);
  }

  private double unfolded(int d, double x) {
    return folds == null ? x : folds.unfold(d, x, mean[d]);
  }

  private void stepTo(double[] x, double[] y) {
    for (int d = 0; d < n; d++) {
      double unit = sigma * units[d];
      y[d] = unit > 0 ? (unfolded(d, x[d]) - mean[d]) / unit : y[d];
    }
  }

  private void inject(int k) {
    double[] y = steps[k];
    stepTo(offspring.child(k).position(), y);
    double plausible = Math.sqrt(n) + 2.0 * n / (n + 2);
    Vectors.scale(y, Math.min(1, plausible / Math.sqrt(covariance.whitenedSquare(y))));
    injected[k] = true;
  }

  private void moveMean() {
    Arrays.fill(meanStep, 0);
    for (int rank = 0; rank < rates.mu(); rank++) {
      Vectors.add(meanStep, rates.weights()[rank], steps[offspring.ranked(rank)]);
    }
    for (int d = 0; d < n; d++) {
      double moved = mean[d] + sigma * units[d] * meanStep[d];
      mean[d] = folds == null ? box.clamp(d, moved) : moved;
    }
  }

  /** Returns the length of the step size's path, relative to that under random selection. */
  private double adaptSigma() {
    double c = rates.cSigma();
    Vectors.scale(sigmaPath, 1 - c);
    covariance.addWhitened(sigmaPath, Math.sqrt(c * (2 - c) * rates.muEff()), meanStep);
    double length = Math.sqrt(Vectors.dot(sigmaPath, sigmaPath, 0)) / rates.chiN();
    sigma *= StrictMath.exp(Math.min(1, c / rates.dSigma() * (length - 1)));
    return length;
  }

  private void adaptCovariance(double pathLength) {
    double warmUp = Math.sqrt(1 - StrictMath.pow(1 - rates.cSigma(), 2.0 * generations));
    boolean steady = pathLength / warmUp < 1.4 + 2.0 / (n + 1);
    double inflow = rates.cc() * (2 - rates.cc());
    Vectors.scale(covariancePath, 1 - rates.cc());
    Vectors.add(covariancePath, steady ? Math.sqrt(inflow * rates.muEff()) : 0, meanStep);

    lessons[0] = covariancePath;
    lessonWeights[0] = rates.c1();
    double weightSum = 0;
    for (int rank = 0; rank < lambda; rank++) {
      double[] y = steps[offspring.ranked(rank)];
      double w = weight(rank);
      weightSum += w;
      lessons[1 + rank] = y;
      lessonWeights[1 + rank] = rates.cMu() * (w < 0 ? w * n / covariance.whitenedSquare(y) : w);
    }
    double kept = 1 + rates.c1() * (steady ? 0 : inflow) - rates.c1() - rates.cMu() * weightSum;
    covariance.update(kept, lessonWeights, lessons);
  }

  private double weight(int rank) {
    return rank >= rates.mu() && injected[offspring.ranked(rank)] ? 0 : rates.weights()[rank];
  }
}
