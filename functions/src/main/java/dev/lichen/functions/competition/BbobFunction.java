package dev.lichen.functions.competition;

import static dev.lichen.functions.competition.BbobStages.asymmetry;

import com.google.common.base.Suppliers;
import dev.lichen.problem.Bounds;
import dev.lichen.problem.Objective;
import dev.lichen.problem.Problem;
import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;

/** Assembles one of the 24 BBOB functions (Hansen et al. 2009) as COCO computes it. */
final class BbobFunction {

  private final BbobInstance instance;
  private final int n;
  private final double[] best;
  private final Stage centre;
  // These take long to build, so all runs share them.
  private final Supplier<Matrix> r;
  private final Supplier<Matrix> q;
  private final Supplier<Gallagher> peaks;
  private final Map<Double, Matrix> conditioned = new ConcurrentHashMap<>();
  private final Map<Double, Matrix> stretched = new ConcurrentHashMap<>();

  private BbobFunction(BbobInstance instance) {
    this.instance = instance;
    this.n = instance.dimension();
    this.best = instance.optimalPoint();
    this.centre = Stage.minus(best);
    this.r = Suppliers.memoize(instance::r);
    this.q = Suppliers.memoize(instance::q);
    this.peaks = Suppliers.memoize(() -> new Gallagher(instance, q.get()));
  }

  static Problem problem(BbobInstance instance) {
    BbobFunction function = new BbobFunction(instance);
    // A dimension that is too large is refused now, and not in the first run.
    function.landscape();
    double weight = function.penaltyWeight();
    double optimum = instance.optimum();
    return Problem.perWorker(
            (seed, worker) -> complete(function.landscape(), weight, optimum),
            Bounds.cube(function.n, -5, 5))
        .withOptimum(optimum, function.best)
        .unshiftable("its instance already shifts it");
  }

  private static Objective complete(Objective landscape, double penaltyWeight, double optimum) {
    return penaltyWeight == 0
        ? x -> landscape.value(x) + optimum
        : x -> landscape.value(x) + penaltyWeight * BbobShapes.penalty(x, 5) + optimum;
  }

  private double penaltyWeight() {
    return switch (instance.function()) {
      case 4 -> 100;
      case 7, 21, 22, 23 -> 1;
      case 16 -> 10.0 / n;
      case 17, 18 -> 10;
      case 24 -> 1e4;
      default -> 0;
    };
  }

  /** Returns the function for one run. */
  private Objective landscape() {
    return switch (instance.function()) {
      case 1 -> chain(z -> Shapes.squares(z, 0), centre);
      case 2 -> chain(Shapes.ellipsoid(n, 1e6), centre, osz());
      case 3 -> chain(Shapes.rastrigin(n), centre, osz(), asymmetry(n, 0.2), lambda(10));
      case 4 -> chain(Shapes.rastrigin(n), centre, osz(), lambda(10), BbobStages::skew);
      case 5 -> BbobShapes.slope(best);
      case 6 -> chain(BbobShapes.sector(best), centre, stretch(10));
      case 7 -> stepEllipsoid();
      case 8 -> chain(Shapes::rosenbrock, centre, Stage.linear(n, instance.valleyScale(), 1));
      case 9 -> rotatedValley(Shapes::rosenbrock);
      case 10 -> chain(Shapes.ellipsoid(n, 1e6), centre, r.get(), osz());
      case 11 -> chain(Shapes::discus, centre, r.get(), osz());
      case 12 -> chain(Shapes::cigar, centre, r.get(), asymmetry(n, 0.5), r.get());
      case 13 -> chain(BbobShapes::ridge, centre, stretch(10));
      case 14 -> chain(BbobShapes.powers(n), centre, r.get());
      case 15 -> chain(Shapes.rastrigin(n), centre, r.get(), osz(), asymmetry(n, 0.2), stretch(10));
      case 16 -> chain(BbobShapes.weierstrass(n), centre, r.get(), osz(), stretch(0.01));
      case 17 -> schaffer(10);
      case 18 -> schaffer(1000);
      case 19 -> rotatedValley(BbobShapes.griewankRosenbrock(n));
      case 20 ->
          chain(
              BbobShapes.schwefel(n),
              centre,
              mirror(),
              BbobStages::couple,
              lambda(10),
              Stage.linear(n, 100, 100 * BbobInstance.SCHWEFEL_BEST));
      case 21, 22 -> chain(peaks.get().open(), q.get());
      case 23 -> chain(Shapes.katsuura(n), centre, stretch(100));
      case 24 -> lunacek();
      default -> throw new IllegalArgumentException("BBOB has no f" + instance.function());
    };
  }

  private Objective stepEllipsoid() {
    Objective steps = chain(Shapes.ellipsoid(n, 100), BbobStages::terrace, r.get());
    return chain(v -> 0.1 * Math.max(1e-4 * Math.abs(v[0]), steps.value(v)), centre, condition(10));
  }

  private Objective rotatedValley(Objective shape) {
    return chain(shape, q.get(), Stage.linear(n, instance.valleyScale(), 0.5));
  }

  private Objective schaffer(double alpha) {
    return chain(Shapes.schafferF7(n), centre, r.get(), asymmetry(n, 0.5), condition(alpha));
  }

  private Objective lunacek() {
    Objective ripples = chain(Shapes.ripples(n), stretch(100));
    return chain(v -> Shapes.funnels(v) + ripples.value(v), centre, mirror());
  }

  private Stage osz() {
    return new Oscillation(n);
  }

  /** Doubles each coordinate, and turns it round where the optimum is negative. */
  private Stage mirror() {
    return Stage.times(Arrays.stream(best).map(v -> Math.copySign(2, v)).toArray());
  }

  /** The product Lambda^alpha Q. */
  private Matrix condition(double alpha) {
    return conditioned.computeIfAbsent(alpha, key -> q.get().then(lambda(alpha)));
  }

  /** The product R Lambda^alpha Q. */
  private Matrix stretch(double alpha) {
    return stretched.computeIfAbsent(alpha, key -> condition(alpha).then(r.get()));
  }

  private Stage lambda(double alpha) {
    return BbobStages.conditioning(n, alpha);
  }

  private Objective chain(Objective shape, Stage... stages) {
    return Stage.chain(n, shape, stages);
  }
}
