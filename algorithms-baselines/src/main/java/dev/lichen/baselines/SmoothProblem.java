package dev.lichen.baselines;

import dev.lichen.problem.Bounds;
import dev.lichen.problem.Constraints;
import dev.lichen.run.Batch;
import dev.lichen.run.Point;
import dev.lichen.run.Run;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * A run's problem as SQP sees it: the continuous variables, in the unit cube, and at each point a
 * vector of functions. Function 0 is the objective, and each other is a row that must be at least
 * 0.
 */
final class SmoothProblem implements Batch {
  private static final double STEP = 1.5e-8;
  private static final double LEAST_SCALE = 0.01;
  private static final double FINEST = 100;
  private static final double NEAR_THE_TOP = 0.999;
  // So that a step onto the edge of an equality's band stays within it.
  private static final double BAND = 0.99;

  private final Run run;
  private final Bounds box;
  private final int[] free;
  private final Point tried;
  private final double[] base;
  private final double[][] trials;
  private final double[][] answers;
  private final double[] offsets;
  private double[] centre = {};

  SmoothProblem(Run run) {
    this.run = run;
    box = run.bounds();
    free =
        IntStream.range(0, run.dimension())
            .filter(d -> box.width(d) > 0 && !run.isDiscrete(d))
            .toArray();
    tried = run.newPoint();
    base = new double[run.dimension()];
    trials = new double[2 * free.length][run.dimension()];
    answers = new double[2 * free.length][];
    offsets = new double[2 * free.length];
  }

  /** Holds the other variables at this point's, and returns its place in the cube. */
  double[] startAt(Point start) {
    System.arraycopy(start.position(), 0, base, 0, base.length);
    return IntStream.of(free).mapToDouble(d -> (base[d] - box.lower(d)) / box.width(d)).toArray();
  }

  /** Evaluates a place into a point. */
  void evaluate(double[] u, Point into) {
    run.evaluate(position(u, new double[base.length]), base, into);
  }

  /**
   * An inequality is one row, and an equality two. The last row is the violation of any constraints
   * that the objective does not list.
   */
  static double[] functionsAt(Point point) {
    Constraints all = point.constraints();
    DoubleStream.Builder functions = DoubleStream.builder().add(point.value());
    double listed = 0;
    for (int j = 0; j < all.count(); j++) {
      listed += all.excess(j);
      if (all.isEquality(j)) {
        functions
            .add(BAND * all.tolerance() - all.value(j))
            .add(BAND * all.tolerance() + all.value(j));
      } else {
        functions.add(-all.value(j));
      }
    }
    return functions.add(listed - point.violation()).build().toArray();
  }

  /**
   * For each function, how far it can be from 0 with its twin, the other row of an equality, still
   * met.
   */
  static double[] roomAt(Point point) {
    Constraints all = point.constraints();
    DoubleStream.Builder room = DoubleStream.builder().add(0);
    for (int j = 0; j < all.count(); j++) {
      if (all.isEquality(j)) {
        room.add(BAND * all.tolerance()).add(BAND * all.tolerance());
      } else {
        room.add(Double.POSITIVE_INFINITY);
      }
    }
    return room.add(Double.POSITIVE_INFINITY).build().toArray();
  }

  /**
   * Returns each function's gradient by finite differences, which are one batch. A derivative that
   * cannot be had is 0.
   *
   * @param advised for each variable, a step that is taken if it is a little shorter than the usual
   *     one
   */
  double[][] gradients(
      double[] u, double[] functions, boolean central, IntToDoubleFunction advised) {
    int n = free.length;
    centre = u;
    for (int i = 0; i < n; i++) {
      double usual = STEP * Math.max(u[i], LEAST_SCALE);
      double size = Math.max(usual / FINEST, Math.min(usual, advised.applyAsDouble(i)));
      offsets[i] = u[i] >= NEAR_THE_TOP ? -size : size;
      offsets[n + i] = u[i] < size || u[i] > 1 - size ? 2 * offsets[i] : -offsets[i];
    }
    run.carryOut(this, central ? 2 * n : n);
    double[][] gradients = new double[functions.length][n];
    for (int i = 0; i < n; i++) {
      double[] other = central ? answers[n + i] : functions;
      double distance = offsets[i] - (central ? offsets[n + i] : 0);
      if (answers[i].length == functions.length && other.length == functions.length) {
        for (int j = 0; j < functions.length; j++) {
          double slope = (answers[i][j] - other[j]) / distance;
          gradients[j][i] = Double.isFinite(slope) ? slope : 0;
        }
      }
    }
    return gradients;
  }

  @Override
  public double[] trial(int index) {
    double[] u = centre.clone();
    u[index % free.length] += offsets[index];
    return position(u, trials[index]);
  }

  @Override
  public double[] parent(int index) {
    return base;
  }

  @Override
  public void settle(int index, double[] trial) {
    run.evaluate(trial, base, tried);
    answers[index] = functionsAt(tried);
  }

  private double[] position(double[] u, double[] into) {
    System.arraycopy(base, 0, into, 0, base.length);
    for (int i = 0; i < free.length; i++) {
      into[free[i]] = box.clamp(free[i], box.lower(free[i]) + u[i] * box.width(free[i]));
    }
    return into;
  }
}
