package dev.lichen.internal.benchmarks;

import dev.lichen.Lichen;
import dev.lichen.Solver;
import dev.lichen.internal.core.catalogue.Catalogue;
import dev.lichen.problem.Problem;
import java.util.List;
import java.util.function.ToDoubleFunction;

/** The settings that all contenders share, and the objectives as one would write them by hand. */
final class Workload {
  static final int EVALUATIONS = 100_000;
  static final int DIMENSION = 30;
  static final int POPULATION = 50;

  // On a centred problem values become subnormal, which slows any code down.
  private static final double SHIFT = 0.3;

  private Workload() {}

  static Problem builtIn(String name, int dimension) {
    return Lichen.problem(name, dimension).shifted(SHIFT);
  }

  static Solver solver(String algorithm, Problem problem, int population) {
    return Lichen.minimize(problem)
        .using(Lichen.recipe(algorithm).with("population", population))
        .evaluations(EVALUATIONS);
  }

  static ToDoubleFunction<double[]> byHand(String name) {
    double[] shift = builtIn(name, DIMENSION).optimalPoint().orElseThrow();
    return name.equals("sphere") ? x -> sphere(x, shift) : x -> rastrigin(x, shift);
  }

  static double sphere(double[] x, double[] shift) {
    double sum = 0;
    for (int d = 0; d < x.length; d++) {
      double z = x[d] - shift[d];
      sum += z * z;
    }
    return sum;
  }

  private static double rastrigin(double[] x, double[] shift) {
    double sum = 0;
    for (int d = 0; d < x.length; d++) {
      double z = x[d] - shift[d];
      sum += z * z - 10 * Math.cos(2 * Math.PI * z) + 10;
    }
    return sum;
  }

  /**
   * Runs every recipe on several problems, so that the call sites have seen many parts, as in a
   * study.
   */
  static void runEverythingOnce() {
    for (String algorithm : Catalogue.installed().recipes().keySet()) {
      for (Problem problem :
          List.of(
              builtIn("sphere", DIMENSION),
              Lichen.problem("rastrigin", 10),
              builtIn("ackley", 20),
              Lichen.problem("bbob-f8", 10),
              Lichen.problem("spring", 3))) {
        Lichen.minimize(problem).using(Lichen.recipe(algorithm)).evaluations(5_000).run();
      }
    }
  }
}
