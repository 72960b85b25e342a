package dev.lichen;

import com.google.common.base.Suppliers;
import dev.lichen.error.InputException;
import dev.lichen.internal.core.catalogue.Catalogue;
import dev.lichen.internal.core.catalogue.Problems;
import dev.lichen.problem.Problem;
import dev.lichen.problem.ProblemRequest;
import dev.lichen.recipe.Recipe;
import java.util.function.Supplier;

/**
 * Runs an algorithm on a problem.
 *
 * <pre>{@code
 * Recipe mine = Lichen.recipe("sos").with("mutualism", "subpopulation").with("boundary", "reflect");
 * Result result = Lichen.minimize(Problem.of(x -> x[0] * x[0] + x[1] * x[1], Bounds.cube(2, -5, 5)))
 *     .using(mine).evaluations(20_000).seed(1).run();
 * }</pre>
 *
 * <p>Algorithms and named problems come from the plugins on the class path.
 */
public final class Lichen {
  private static final Supplier<Catalogue> INSTALLED = Suppliers.memoize(Catalogue::installed);

  private Lichen() {}

  /**
   * Returns the recipe of this name, to run as it is or to change. The name is checked when it
   * runs.
   */
  public static Recipe recipe(String name) {
    return Recipe.basedOn(name);
  }

  /**
   * Returns a named problem, such as {@code rastrigin}.
   *
   * @throws InputException if there is none, or it cannot have this dimension
   */
  public static Problem problem(String name, int dimension) {
    return problem(ProblemRequest.of(name).with("dimension", dimension));
  }

  /**
   * Returns a named problem with options.
   *
   * @throws InputException if there is none, or an option is wrong
   */
  public static Problem problem(ProblemRequest request) {
    return Problems.build(INSTALLED.get(), request);
  }

  /**
   * Starts to set up a search for the smallest value.
   *
   * @throws InputException if the problem asks for the largest
   */
  public static Solver minimize(Problem problem) {
    if (problem.isMaximized()) {
      throw new InputException("this problem asks for the largest value: use Lichen.maximize");
    }
    return Solver.of(INSTALLED.get(), problem);
  }

  /** Starts to set up a search for the largest value. */
  public static Solver maximize(Problem problem) {
    return Solver.of(INSTALLED.get(), problem.maximized());
  }
}
