package dev.lichen.internal.experiments.acceptance;

import dev.lichen.Lichen;
import dev.lichen.Solver;
import dev.lichen.recipe.Recipe;
import dev.lichen.run.Result;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Independent runs on all cores, and their medians. */
final class Runs {
  /** Where the SOMA papers stop. */
  static final double SOMA_TARGET = 1e-18;

  private Runs() {}

  static Solver solver(Recipe recipe, String problem, int dimension, double shift) {
    return Lichen.minimize(Lichen.problem(problem, dimension).shifted(shift)).using(recipe);
  }

  static List<Result> of(Solver solver, int count) {
    return IntStream.rangeClosed(1, count).parallel().mapToObj(solver::run).toList();
  }

  static double medianBest(Solver solver, int count) {
    return median(of(solver, count).stream().mapToDouble(Result::best));
  }

  static double medianEvaluations(Solver solver, int count) {
    return median(of(solver, count).stream().mapToDouble(Result::evaluations));
  }

  static double median(DoubleStream values) {
    double[] sorted = values.sorted().toArray();
    return (sorted[(sorted.length - 1) / 2] + sorted[sorted.length / 2]) / 2;
  }
}
