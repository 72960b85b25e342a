package dev.lichen.functions.competition;

import static dev.lichen.functions.competition.BbobStages.asymmetry;

import dev.lichen.problem.Bounds;
import dev.lichen.problem.Objective;
import dev.lichen.problem.Problem;
import java.util.Arrays;
import java.util.function.Supplier;

/** Assembles one of the 24 BBOB functions (Hansen et al. 2009) as COCO computes it. */
final class BbobFunction {
  private static final Stage OSCILLATE = BbobStages::oscillate;

  private final BbobInstance instance;
  private final int n;
  private final double[] best;
  private final Stage centre;

  private BbobFunction(BbobInstance instance) {
    this.instance = instance;
    this.n = instance.dimension();
    this.best = instance.optimalPoint();
    this.centre = Stage.minus(best);
  }

  static Problem problem(BbobInstance instance) {
    BbobFunction function = new BbobFunction(instance);
    Supplier<Objective> landscapes = function.landscape();
    double weight = function.penaltyWeight();
    double optimum = instance.optimum();
    return Problem.perWorker(
            (seed, worker) -> complete(landscapes.get(), weight, optimum),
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

  /** Builds the matrices once; what it returns gives each run its own buffers. */
  private Supplier<Objective> landscape() {
    return switch (instance.function()) {
      case 1 -> chain(z -> Shapes.squares(z, 0), centre);
      case 2 -> chain(Shapes.ellipsoid(n, 1e6), centre, OSCILLATE);
      case 3 -> chain(Shapes::rastrigin, centre, OSCILLATE, asymmetry(0.2), lambda(10));
      case 4 -> chain(Shapes::rastrigin, centre, OSCILLATE, lambda(10), BbobStages::skew);
      case 5 -> chain(BbobShapes.slope(best));
      case 6 -> chain(BbobShapes.sector(best), centre, stretch(10, instance.r()));
      case 7 -> stepEllipsoid();
      case 8 -> chain(Shapes::rosenbrock, centre, Stage.linear(instance.valleyScale(), 1));
      case 9 -> rotatedValley(Shapes::rosenbrock);
      case 10 -> chain(Shapes.ellipsoid(n, 1e6), centre, instance.r(), OSCILLATE);
      case 11 -> chain(Shapes::discus, centre, instance.r(), OSCILLATE);
      case 12 -> bentCigar(instance.r());
      case 13 -> chain(BbobShapes::ridge, centre, stretch(10, instance.r()));
      case 14 -> chain(BbobShapes::powers, centre, instance.r());
      case 15 -> rastrigin(instance.r());
      case 16 -> weierstrass(instance.r());
      case 17 -> schaffer(10);
      case 18 -> schaffer(1000);
      case 19 -> rotatedValley(BbobShapes::griewankRosenbrock);
      case 20 ->
          chain(
              BbobShapes::schwefel,
              centre,
              mirror(),
              BbobStages::couple,
              lambda(10),
              Stage.linear(100, 100 * BbobInstance.SCHWEFEL_BEST));
      case 21, 22 -> gallagher(instance.q());
      case 23 -> chain(Shapes.katsuura(n), centre, stretch(100, instance.r()));
      case 24 -> lunacek();
      default -> throw new IllegalArgumentException("BBOB has no f" + instance.function());
    };
  }

  private Supplier<Objective> stepEllipsoid() {
    Matrix inner = instance.q().then(lambda(10));
    Matrix r = instance.r();
    Objective ellipsoid = Shapes.ellipsoid(n, 100);
    return () -> {
      Objective steps = Stage.chain(n, ellipsoid, BbobStages::terrace, r);
      return Stage.chain(
          n, v -> 0.1 * Math.max(1e-4 * Math.abs(v[0]), steps.value(v)), centre, inner);
    };
  }

  private Supplier<Objective> rotatedValley(Objective shape) {
    return chain(shape, instance.q(), Stage.linear(instance.valleyScale(), 0.5));
  }

  private Supplier<Objective> bentCigar(Matrix r) {
    return chain(Shapes::cigar, centre, r, asymmetry(0.5), r);
  }

  private Supplier<Objective> rastrigin(Matrix r) {
    return chain(Shapes::rastrigin, centre, r, OSCILLATE, asymmetry(0.2), stretch(10, r));
  }

  private Supplier<Objective> weierstrass(Matrix r) {
    return chain(BbobShapes::weierstrass, centre, r, OSCILLATE, stretch(0.01, r));
  }

  private Supplier<Objective> schaffer(double condition) {
    return chain(
        Shapes::schafferF7,
        centre,
        instance.r(),
        asymmetry(0.5),
        instance.q().then(lambda(condition)));
  }

  private Supplier<Objective> gallagher(Matrix q) {
    return chain(new Gallagher(instance, q), q);
  }

  private Supplier<Objective> lunacek() {
    Matrix stretch = stretch(100, instance.r());
    Stage mirror = mirror();
    return () -> {
      Objective ripples = Stage.chain(n, Shapes::ripples, stretch);
      return Stage.chain(n, v -> Shapes.funnels(v) + ripples.value(v), centre, mirror);
    };
  }

  /** Doubles each coordinate, and turns it round where the optimum is negative. */
  private Stage mirror() {
    return Stage.times(Arrays.stream(best).map(v -> Math.copySign(2, v)).toArray());
  }

  /** The product R Lambda^alpha Q. */
  private Matrix stretch(double alpha, Matrix r) {
    return instance.q().then(lambda(alpha)).then(r);
  }

  private Stage lambda(double alpha) {
    return BbobStages.conditioning(n, alpha);
  }

  private Supplier<Objective> chain(Objective shape, Stage... stages) {
    return () -> Stage.chain(n, shape, stages);
  }
}
