package dev.lichen.functions.classic;

import dev.lichen.error.InputException;
import dev.lichen.math.Rng;
import dev.lichen.problem.Bounds;
import dev.lichen.problem.Objective;
import dev.lichen.problem.Problem;
import dev.lichen.problem.ProblemDefinition;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.LongFunction;
import java.util.stream.DoubleStream;

/** Gives each classic function its name, box and optimum. */
final class ClassicProblems {
  private static final int DEFAULT_DIMENSION = 30;

  private ClassicProblems() {}

  static List<ProblemDefinition> unimodal() {
    return List.of(
        scalable("sphere", "sum of squares", zeroAt(0, 100, Unimodal::sphere)),
        scalable("sum-squares", "sum of i x_i^2", n -> zeroAt(0, n, 10, Unimodal.sumSquares(n))),
        scalable(
            "elliptic",
            "squares weighted from 1 to 1e6",
            n -> zeroAt(0, n, 100, Unimodal.elliptic(n))),
        scalable("quartic", "sum of i x_i^4", n -> zeroAt(0, n, 1.28, Unimodal.quartic(n))),
        scalable(
            "quartic-noisy", "quartic plus uniform noise in [0, 1)", ClassicProblems::noisyQuartic),
        scalable("zakharov", "sphere plus powers of a weighted sum", ClassicProblems::zakharov),
        scalable(
            "schwefel-1.2", "sum of squared partial sums", zeroAt(0, 100, Unimodal::schwefel12)),
        scalable(
            "schwefel-1.2-squares",
            "sum of partial sums of squares, as in the SOS code",
            zeroAt(0, 100, Unimodal::schwefel12Squares)),
        scalable(
            "schwefel-2.21", "largest absolute coordinate", zeroAt(0, 100, Unimodal::schwefel221)),
        scalable(
            "schwefel-2.22",
            "sum plus product of absolute values",
            zeroAt(0, 10, Unimodal::schwefel222)),
        scalable("step", "sum of squares of rounded coordinates", zeroAt(0, 100, Unimodal::step)),
        scalable(
            "step-smooth",
            "step without the rounding, as in the SOS code",
            zeroAt(-0.5, 5.12, Unimodal::stepSmooth)),
        scalable("rosenbrock", "a narrow curved valley", ClassicProblems::rosenbrock),
        scalable("dixon-price", "a chain of curved valleys", ClassicProblems::dixonPrice),
        scalable(
            "dixon-price-separable",
            "Dixon-Price as printed by Wang & Ma 2019",
            zeroAt(1, 10, Unimodal::dixonPriceSeparable)));
  }

  static List<ProblemDefinition> multimodal() {
    return List.of(
        scalable("rastrigin", "a bowl with a regular grid of minima", ClassicProblems::rastrigin),
        scalable("ackley", "a funnel in a rippled plateau", zeroAt(0, 32, Multimodal::ackley)),
        scalable(
            "griewank",
            "a wide bowl with fine ripples",
            n -> zeroAt(0, n, 600, Multimodal.griewank(n, 0))),
        scalable(
            "griewank-100",
            "Griewank with its optimum at 100",
            n -> zeroAt(100, n, 600, Multimodal.griewank(n, 100))),
        scalable(
            "penalized-1",
            "first penalised function of Yao et al. 1999",
            zeroAt(-1, 50, Multimodal::penalized1)),
        scalable(
            "penalized-2",
            "second penalised function of Yao et al. 1999",
            zeroAt(1, 50, Multimodal::penalized2)),
        scalable(
            "schwefel-2.26",
            "distant minima, the best near a corner",
            ClassicProblems::schwefel226),
        scalable("michalewicz", "steep narrow valleys in a plateau", Michalewicz::problem));
  }

  static List<ProblemDefinition> fixedSize() {
    return List.of(
        fixed("beale", "a flat valley with steep corners", FixedSize::beale, 4.5, 0, 3, 0.5),
        fixed(
            "bohachevsky-1", "a bowl with a sum of cosines", FixedSize::bohachevsky1, 100, 0, 0, 0),
        fixed(
            "bohachevsky-2",
            "a bowl with a product of cosines",
            FixedSize::bohachevsky2,
            100,
            0,
            0,
            0),
        fixed(
            "bohachevsky-3",
            "a bowl with a cosine of a sum",
            FixedSize::bohachevsky3,
            100,
            0,
            0,
            0),
        fixed("booth", "a tilted quadratic", FixedSize::booth, 10, 0, 1, 3),
        fixed("colville", "two coupled curved valleys", FixedSize::colville, 10, 0, 1, 1, 1, 1),
        fixed("easom", "one small hole in a plane", FixedSize::easom, 100, -1, Math.PI, Math.PI),
        fixed("matyas", "a shallow diagonal trough", FixedSize::matyas, 10, 0, 0, 0),
        fixed("schaffer", "concentric rings (Schaffer F6)", FixedSize::schaffer, 100, 0, 0, 0),
        fixed(
            "shubert",
            "periodic, with 18 global minima",
            FixedSize::shubert,
            10,
            -186.7309088310239,
            -1.425128428319761,
            -0.8003211004719731),
        fixed(
            "six-hump-camel",
            "six minima, two of them global",
            FixedSize::sixHumpCamel,
            5,
            -1.0316284534898774,
            0.08984201310031806,
            -0.7126564030207396));
  }

  private static Problem noisyQuartic(int dimension) {
    Objective quartic = Unimodal.quartic(dimension);
    LongFunction<Objective> noisy =
        seed -> {
          Rng noise = new Rng(seed);
          return new Objective() {
            @Override
            public double value(double[] x) {
              return quartic.value(x) + noise.uniform();
            }

            @Override
            public void skip() {
              noise.uniform();
            }
          };
        };
    return Problem.perRun(noisy, Bounds.cube(dimension, -1.28, 1.28))
        .withOptimum(0, new double[dimension]);
  }

  private static Problem zakharov(int dimension) {
    return Problem.of(Unimodal.zakharov(dimension), Bounds.cube(dimension, -5, 10))
        .withOptimum(0, new double[dimension]);
  }

  private static Problem rosenbrock(int dimension) {
    if (dimension < 2) {
      throw new InputException("the dimension must be at least 2, not " + dimension);
    }
    return zeroAt(1, dimension, 30, Unimodal::rosenbrock);
  }

  private static Problem dixonPrice(int dimension) {
    double[] best = DoubleStream.iterate(1, v -> Math.sqrt(v / 2)).limit(dimension).toArray();
    return Problem.of(Unimodal::dixonPrice, Bounds.cube(dimension, -10, 10)).withOptimum(0, best);
  }

  private static Problem rastrigin(int dimension) {
    return Problem.perWorker(
            (seed, worker) -> Multimodal.rastrigin(dimension), Bounds.cube(dimension, -5.12, 5.12))
        .withOptimum(0, new double[dimension]);
  }

  private static Problem schwefel226(int dimension) {
    return Problem.of(Multimodal::schwefel226, Bounds.cube(dimension, -500, 500))
        .withOptimum(-418.9828872724338 * dimension, filled(dimension, 420.968746359982))
        .unshiftable("it is already off centre, and falls below its optimum outside its box");
  }

  private static ProblemDefinition scalable(String name, String help, IntFunction<Problem> sized) {
    return new ProblemDefinition(
        name, help, request -> sized.apply(request.dimension().orElse(DEFAULT_DIMENSION)));
  }

  private static ProblemDefinition fixed(
      String name, String help, Objective f, double radius, double optimum, double... point) {
    return new ProblemDefinition(
        name,
        help + "; " + point.length + " variables",
        request ->
            Problem.of(f, Bounds.cube(point.length, -radius, radius)).withOptimum(optimum, point));
  }

  /** A function on [-radius, radius] that is 0 where every coordinate is {@code best}. */
  private static Problem zeroAt(double best, int dimension, double radius, Objective f) {
    return Problem.of(f, Bounds.cube(dimension, -radius, radius))
        .withOptimum(0, filled(dimension, best));
  }

  /** Likewise, for a function that is the same in every dimension. */
  private static IntFunction<Problem> zeroAt(double best, double radius, Objective f) {
    return dimension -> zeroAt(best, dimension, radius, f);
  }

  private static double[] filled(int dimension, double value) {
    return DoubleStream.generate(() -> value).limit(dimension).toArray();
  }
}
