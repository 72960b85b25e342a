package dev.lichen.internal.equations;

import dev.lichen.Lichen;
import dev.lichen.Solver;
import dev.lichen.problem.Bounds;
import dev.lichen.problem.Problem;
import dev.lichen.recipe.Recipe;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Runs texts on four members that start at known points, and records what they evaluate. */
final class Texts {
  /** Their values, the sums of their coordinates, are 3, 7, 1 and 12. */
  static final double[][] START = {{1, 2}, {3, 4}, {-1, 2}, {4, 8}};

  private Texts() {}

  static Recipe loop(String text) {
    return Recipe.ofLoop("mine").define("mine", text);
  }

  static Solver solver(Recipe recipe, int evaluations, List<double[]> seen) {
    Problem sum =
        Problem.of(
            x -> {
              seen.add(x.clone());
              return Arrays.stream(x).sum();
            },
            Bounds.cube(2, -100, 200));
    for (double[] point : START) {
      sum = sum.startingAt(point);
    }
    return Lichen.minimize(sum)
        .using(recipe.with("population", 4))
        .evaluations(START.length + evaluations)
        .seed(1);
  }

  /** The points after the first population. */
  static double[][] trials(Recipe recipe, int count) {
    List<double[]> seen = new ArrayList<>();
    solver(recipe, count, seen).run();
    return seen.stream().skip(START.length).toArray(double[][]::new);
  }

  static double[][] trials(String loop, int count) {
    return trials(loop(loop), count);
  }
}
