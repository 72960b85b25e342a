package dev.lichen.parts;

import dev.lichen.error.InputException;
import dev.lichen.problem.Bounds;
import dev.lichen.run.Member;
import dev.lichen.run.Point;
import dev.lichen.run.Run;
import dev.lichen.slot.Control;
import dev.lichen.slot.Loop;
import dev.lichen.slot.Param;
import dev.lichen.slot.Part;
import java.util.Arrays;
import java.util.stream.Stream;

@Part(
    name = "nelder-mead",
    help = "a simplex search from the best member, in at most 1,000 variables; a phase for hybrids")
final class NelderMead implements Loop {
  private static final int MAX_DIMENSION = 1_000;
  private static final double COLLAPSED = 1e-15;

  private final Run run;
  private final Control size;
  private final int steps;
  // Best first.
  private final Point[] simplex;
  private final Point reflected;
  private final Point further;
  private final double[] centroid;
  private final double[] trial;
  private boolean begun;

  NelderMead(
      Run run,
      @Param(
              value = "0.05",
              min = 0,
              max = 1,
              usual = {0.001, 0.3},
              help = "the longest edge of a new simplex, as a share of the box's width")
          Control size,
      @Param(
              value = "5",
              min = 1,
              max = 1e6,
              usual = {1, 30},
              help = "steps in a generation, for each variable")
          int steps) {
    if (run.dimension() > MAX_DIMENSION) {
      throw new InputException(
          "Nelder-Mead takes at most 1,000 variables, not "
              + run.dimension()
              + ": it keeps a point for each");
    }
    this.run = run;
    this.size = size;
    this.steps = steps * run.dimension();
    this.simplex = Stream.generate(run::newPoint).limit(run.dimension() + 1L).toArray(Point[]::new);
    this.reflected = run.newPoint();
    this.further = run.newPoint();
    this.centroid = new double[run.dimension()];
    this.trial = new double[run.dimension()];
  }

  @Override
  public void generation() {
    Member best = run.population().best();
    double moved = distance(best, simplex[0]);
    if (!begun || (moved == 0 && distance(simplex[0], simplex[simplex.length - 1]) < COLLAPSED)) {
      build(best, size.next(best));
    } else if (moved > 0) {
      // Another phase has found this point, and how far it jumped is the scale that still pays.
      build(best, Math.min(size.next(best), moved));
    }
    for (int step = 0; step < steps; step++) {
      step();
    }
    if (run.isBetter(simplex[0], best)) {
      run.copy(simplex[0], best);
    }
  }

  private void build(Member best, double edge) {
    Bounds box = run.bounds();
    begun = true;
    run.copy(best, simplex[0]);
    for (int d = 0; d < trial.length; d++) {
      System.arraycopy(best.position(), 0, trial, 0, trial.length);
      double length = edge * box.width(d);
      trial[d] += trial[d] + length <= box.upper(d) ? length : -length;
      run.evaluate(trial, best.position(), simplex[d + 1]);
    }
    sort();
  }

  private void step() {
    int n = trial.length;
    Point worst = simplex[n];
    Arrays.fill(centroid, 0);
    for (int i = 0; i < n; i++) {
      double[] vertex = simplex[i].position();
      for (int d = 0; d < n; d++) {
        centroid[d] += vertex[d] / n;
      }
    }
    along(centroid, worst, -1, reflected);
    if (run.isBetter(reflected, simplex[0])) {
      along(centroid, worst, -2, further);
      run.copy(run.isBetter(further, reflected) ? further : reflected, worst);
    } else if (run.isBetter(reflected, simplex[n - 1])) {
      run.copy(reflected, worst);
    } else if (!contract(worst)) {
      for (int i = 1; i <= n; i++) {
        along(simplex[0].position(), simplex[i], 0.5, simplex[i]);
      }
    }
    sort();
  }

  private boolean contract(Point worst) {
    boolean outside = run.isBetter(reflected, worst);
    along(centroid, worst, outside ? -0.5 : 0.5, further);
    boolean kept = outside ? !run.isBetter(reflected, further) : run.isBetter(further, worst);
    if (kept) {
      run.copy(further, worst);
    }
    return kept;
  }

  private void along(double[] from, Point towards, double share, Point into) {
    double[] to = towards.position();
    for (int d = 0; d < trial.length; d++) {
      trial[d] = from[d] + share * (to[d] - from[d]);
    }
    run.evaluate(trial, simplex[0].position(), into);
  }

  // By insertion, since one vertex at a time is out of place.
  private void sort() {
    for (int i = 1; i < simplex.length; i++) {
      Point vertex = simplex[i];
      int place = i;
      for (; place > 0 && run.isBetter(vertex, simplex[place - 1]); place--) {
        simplex[place] = simplex[place - 1];
      }
      simplex[place] = vertex;
    }
  }

  /** The largest difference in any variable, as a share of the box's width. */
  private double distance(Point a, Point b) {
    double largest = 0;
    for (int d = 0; d < trial.length; d++) {
      double width = run.bounds().width(d);
      largest =
          width == 0
              ? largest
              : Math.max(largest, Math.abs(a.position()[d] - b.position()[d]) / width);
    }
    return largest;
  }
}
