package dev.lichen.baselines;

import dev.lichen.baselines.QuadraticModel.Step;
import dev.lichen.run.Point;
import dev.lichen.run.Run;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * One descent of SQP, from its start to a local minimum (Kraft 1988).
 *
 * <p>A refined descent departs from Kraft's in four ways. While it is feasible, its steps stay
 * within a radius that follows the last step. Where no constraint is active, it searches each line
 * accurately. Its differences shrink with the curvature. And it goes on with central differences
 * when forward ones give out, where Kraft's resets its model.
 */
final class Descent {
  private static final double TOLERANCE = 1e-13;
  private static final int MOST_RESETS = 5;
  // A step this short, as a share of the box, is near to what forward differences can resolve.
  private static final double SHORT_STEP = 1e-5;
  private static final double FIRST_RADIUS = 0.3;
  private static final double RADIUS_GROWTH = 3;
  private static final double ALL_OF_THE_SLOPE = 0.999;

  private final Run run;
  private final SmoothProblem problem;
  private final boolean refined;
  private final double curvature;
  private final Point point;
  private final double[] start;
  private final QuadraticModel model;

  private @Nullable Merit merit;
  private double[] u;
  private double[] functions;
  private double[][] gradients = {};
  // The step to the present point, from which the model has yet to learn.
  private @Nullable Step last;
  private double radius = FIRST_RADIUS;
  private boolean central;
  private int resets = 1;
  private int iterations;

  /**
   * @param curvature of the model after the first step, in the directions that it has not seen
   */
  Descent(Run run, SmoothProblem problem, Point from, boolean refined, double curvature) {
    this.run = run;
    this.problem = problem;
    this.refined = refined;
    this.curvature = curvature;
    point = run.newPoint();
    run.copy(from, point);
    start = problem.startAt(from);
    u = start;
    functions = SmoothProblem.functionsAt(from);
    model = new QuadraticModel(u.length);
  }

  Point point() {
    return point;
  }

  int iterations() {
    return iterations;
  }

  /** Whether it has got anywhere. On a noisy or stepped function it does not. */
  boolean hasMoved() {
    return IntStream.range(0, u.length).anyMatch(i -> Math.abs(u[i] - start[i]) > SHORT_STEP);
  }

  /** Takes the derivatives and one step, and returns whether another is worth while. */
  boolean iterate() {
    if (u.length == 0 || !Vectors.areFinite(functions)) {
      return false;
    }
    Merit scaled = differentiate();
    iterations++;
    for (; resets <= MOST_RESETS; resetModel()) {
      double longest =
          refined && Merit.violation(functions) == 0 ? radius : Double.POSITIVE_INFINITY;
      Step step = model.propose(u, functions, gradients, longest).orElse(null);
      if (step != null) {
        scaled.follow(step.multipliers());
        if (isStationary(step)) {
          return changeToCentral();
        }
        double slope =
            Vectors.dot(gradients[0], step.direction(), 0)
                - (1 - step.relaxation()) * scaled.penalty(functions);
        if (slope < 0) {
          return take(step, scaled, slope);
        }
      }
    }
    return false;
  }

  private Merit differentiate() {
    double[][] before = gradients;
    gradients =
        problem.gradients(u, SmoothProblem.functionsAt(point), central, this::differenceStep);
    Merit scaled = merit == null ? new Merit(point, gradients) : merit;
    merit = scaled;
    functions = scaled.functionsAt(point);
    scaled.scale(gradients);
    if (last != null) {
      double[] change = lagrangian(gradients, last.multipliers());
      Vectors.add(change, -1, lagrangian(before, last.multipliers()));
      if (iterations == 1) {
        model.reset(curvature);
      }
      if (!model.learn(last.direction(), change)) {
        resetModel();
      }
    }
    return scaled;
  }

  /** The step at which the errors of rounding and of curvature are equal. */
  private double differenceStep(int i) {
    return refined && iterations > 0
        ? 2 * Math.sqrt(Math.ulp(functions[0]) / model.curvature(i))
        : 1;
  }

  private boolean isStationary(Step step) {
    double size = Math.abs(Vectors.dot(gradients[0], step.direction(), 0));
    for (int j = 1; j < functions.length; j++) {
      size += Math.abs(step.multipliers()[j] * functions[j]);
    }
    return step.relaxation() == 0 && size < tolerance() && Merit.violation(functions) < TOLERANCE;
  }

  private boolean take(Step step, Merit scaled, double slope) {
    double[] d = step.direction();
    LineSearch line = new LineSearch(run, problem, scaled, u, functions, d, slope);
    LineSearch.Outcome outcome = line.backtrack(refined && !central ? SHORT_STEP : 0);
    if (outcome == LineSearch.Outcome.TOO_SHORT) {
      return changeToCentral();
    }
    if (!Vectors.areFinite(scaled.functionsAt(line.end()))
        || (refined && outcome == LineSearch.Outcome.OUT_OF_TRIES)) {
      return false;
    }
    boolean isFree =
        Merit.violation(functions) == 0
            && Arrays.stream(step.multipliers()).allMatch(lambda -> lambda == 0);
    if (refined && isFree) {
      line.minimise();
    }
    double before = functions[0];
    run.copy(line.end(), point);
    u = line.place(1);
    functions = scaled.functionsAt(point);
    last = step;
    double change = Math.abs(functions[0] - before);
    boolean isLinear = change >= -ALL_OF_THE_SLOPE * Vectors.dot(gradients[0], d, 0);
    double least = Double.isFinite(radius) ? radius / RADIUS_GROWTH : 0;
    radius =
        isLinear || !isFree
            ? Double.POSITIVE_INFINITY
            : Math.max(least, RADIUS_GROWTH * Vectors.length(d));
    return Merit.violation(functions) >= TOLERANCE
        || (change >= tolerance() && Vectors.length(d) >= TOLERANCE)
        || changeToCentral();
  }

  /** Returns whether it goes on. The model keeps what it has learnt. */
  private boolean changeToCentral() {
    boolean goesOn = refined && !central;
    central = true;
    last = null;
    return goesOn;
  }

  // The scaled objective had a slope of 1 at the start, which may be 1e7 times its final one.
  private double tolerance() {
    return central ? Math.ulp(functions[0]) : TOLERANCE;
  }

  private void resetModel() {
    model.reset(1);
    resets++;
  }

  private static double[] lagrangian(double[][] gradients, double[] multipliers) {
    double[] sum = gradients[0].clone();
    for (int j = 1; j < gradients.length; j++) {
      Vectors.add(sum, -multipliers[j], gradients[j]);
    }
    return sum;
  }
}
