package dev.lichen.internal.core.checks;

import dev.lichen.internal.core.assembly.Assembly;
import dev.lichen.internal.core.assembly.ResolvedRecipe;
import dev.lichen.internal.core.engine.Budget;
import dev.lichen.internal.core.text.Numbers;
import dev.lichen.problem.Bounds;
import dev.lichen.problem.Problem;
import java.util.Optional;
import java.util.stream.IntStream;

/** What would make a run's result say little about its algorithm. */
public final class RunCaveats {
  private static final double WIDE_BOX = 1e9;
  private static final double TINY_VALUE = 1e-6;

  private RunCaveats() {}

  /** Warns if the first population takes most of the budget. */
  public static Optional<String> ofBudget(Assembly assembly, Problem problem, Budget budget) {
    ResolvedRecipe recipe = assembly.recipe();
    long members = recipe.population().at(problem.dimension());
    if (2 * members <= budget.evaluations() || assembly.defersPopulation(problem, budget)) {
      return Optional.empty();
    }
    return Optional.of(
        "The first population of %s, %s members, takes %s of its %s evaluations, so it is %s random search. Use a larger budget or a smaller population."
            .formatted(
                recipe.name(),
                Numbers.grouped(members),
                members < budget.evaluations() ? "most" : "all",
                Numbers.grouped(budget.evaluations()),
                members < budget.evaluations() ? "little more than" : "only"));
  }

  /** Warns if equations steer by values where there are constraints. */
  public static Optional<String> ofValues(ResolvedRecipe recipe, Problem problem) {
    return recipe.parts().stream()
        .filter(
            part ->
                problem.isConstrained()
                    && part.definition().filter(text -> text.readsValues(part.slot())).isPresent())
        .findFirst()
        .map(
            part ->
                "The equations of %s read f[...], which ignores constraints, so they may steer badly on a constrained problem. better and rank know constraints."
                    .formatted(part.name()));
  }

  /** Warns if the box looks like a stand-in for no bounds. */
  public static Optional<String> ofBox(String name, Bounds box) {
    double widest = IntStream.range(0, box.dimension()).mapToDouble(box::width).max().orElseThrow();
    return widest <= WIDE_BOX
        ? Optional.empty()
        : Optional.of(
            "The box of %s is %s wide. Steps start as shares of it, and some, such as GSO's scans, never shrink: if the solution is on a smaller scale, narrow the box."
                .formatted(name, Numbers.exact(widest)));
  }

  /**
   * Whether the largest size of a search's first and best values calls for {@link #ofTinyValues}.
   */
  public static boolean areTiny(double size) {
    return size > 0 && size < TINY_VALUE;
  }

  public static String ofTinyValues(String name) {
    return "The values found on %s are all below 1e-6 in size. The error floor and some parts' thresholds, such as restart.tolerance, are absolute: scale the objective up."
        .formatted(name);
  }
}
