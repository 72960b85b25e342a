package dev.lichen;

import com.google.common.base.Suppliers;
import com.google.inject.Module;
import dev.lichen.error.InputException;
import dev.lichen.internal.assembly.Assembly;
import dev.lichen.internal.assembly.Resolver;
import dev.lichen.internal.audit.RunCaveats;
import dev.lichen.internal.catalogue.Catalogue;
import dev.lichen.internal.catalogue.FoundPlugin;
import dev.lichen.internal.engine.Budget;
import dev.lichen.internal.text.Choices;
import dev.lichen.plugin.Plugin;
import dev.lichen.problem.Problem;
import dev.lichen.recipe.Recipe;
import dev.lichen.run.Result;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;

/** The settings of a search. Immutable and safe to share: each method returns a new one. */
public final class Solver {
  private final Catalogue catalogue;
  private final Problem problem;
  private final @Nullable Recipe recipe;
  private final Budget budget;
  private final long seed;
  private final Supplier<Assembly> assembly;

  private Solver(
      Catalogue catalogue, Problem problem, @Nullable Recipe recipe, Budget budget, long seed) {
    this.catalogue = catalogue;
    this.problem = problem;
    this.recipe = recipe;
    this.budget = budget;
    this.seed = seed;
    this.assembly = Suppliers.memoize(() -> warnedOf(assemble(catalogue, recipe), problem, budget));
  }

  static Solver of(Catalogue catalogue, Problem problem) {
    return new Solver(
        catalogue, problem, null, Budget.of(Budget.usualEvaluations(problem.dimension())), 1);
  }

  /** Sets the algorithm. */
  public Solver using(Recipe algorithm) {
    return new Solver(catalogue, problem, algorithm, budget, seed);
  }

  /**
   * Sets the exact number of evaluations; by default 10,000 for each variable.
   *
   * @throws InputException if it is not from 1 to 10^12
   */
  public Solver evaluations(long count) {
    return new Solver(catalogue, problem, recipe, new Budget(count, budget.target()), seed);
  }

  /** Stops a run early, at the first feasible value that is this good or better. */
  public Solver target(double value) {
    return new Solver(
        catalogue,
        problem,
        recipe,
        new Budget(budget.evaluations(), OptionalDouble.of(value)),
        seed);
  }

  /** Sets the seed; by default 1. */
  public Solver seed(long value) {
    return new Solver(catalogue, problem, recipe, budget, value);
  }

  /**
   * Adds a plugin that ServiceLoader does not find, such as {@code r -> r.parts(Mine.class)}.
   *
   * @throws InputException if what it registers is malformed, or a name is taken
   */
  public Solver plugin(Plugin plugin) {
    return new Solver(
        catalogue.with(List.of(FoundPlugin.of(plugin))), problem, recipe, budget, seed);
  }

  /** Overrides the recipe's Guice bindings with these. */
  public Solver bindings(Module module) {
    return plugin(registry -> registry.bindings(module));
  }

  /** Carries out run 1, as {@link #run(int)} does. */
  public Result run() {
    return run(1);
  }

  /**
   * Carries out one of the seed's independent runs, the same one that the command line and a study
   * give this number.
   *
   * @param number counted from 1
   * @throws InputException if the recipe is wrong, or does not suit the problem
   * @throws dev.lichen.error.RunException if a part or the objective fails
   * @throws java.util.concurrent.CancellationException if the thread is interrupted
   */
  public Result run(int number) {
    if (number < 1) {
      throw new InputException("runs are counted from 1, not " + number);
    }
    return assembly.get().run(problem, budget, seed, number);
  }

  private static Assembly warnedOf(Assembly assembly, Problem problem, Budget budget) {
    Consumer<String> warn = LoggerFactory.getLogger(Solver.class)::warn;
    RunCaveats.ofBudget(assembly.recipe(), problem, budget).ifPresent(warn);
    RunCaveats.ofBox("the problem", problem.bounds()).ifPresent(warn);
    return assembly;
  }

  private static Assembly assemble(Catalogue catalogue, @Nullable Recipe recipe) {
    if (recipe == null) {
      throw new InputException(
          "no algorithm was chosen: call using(Lichen.recipe(name))."
              + Choices.advice("", catalogue.recipes().keySet()));
    }
    return new Assembly(catalogue, new Resolver(catalogue).resolve(recipe));
  }
}
