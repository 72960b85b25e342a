package dev.lichen;

import com.google.common.base.Suppliers;
import com.google.inject.Module;
import dev.lichen.error.InputException;
import dev.lichen.internal.core.assembly.Assembly;
import dev.lichen.internal.core.assembly.ResolvedRecipe;
import dev.lichen.internal.core.assembly.Resolver;
import dev.lichen.internal.core.catalogue.Catalogue;
import dev.lichen.internal.core.catalogue.FoundPlugin;
import dev.lichen.internal.core.checks.IdleWorkers;
import dev.lichen.internal.core.checks.RunCaveats;
import dev.lichen.internal.core.engine.Budget;
import dev.lichen.internal.core.engine.Driver;
import dev.lichen.internal.core.engine.RunContext;
import dev.lichen.internal.core.text.Choices;
import dev.lichen.plugin.Plugin;
import dev.lichen.problem.Problem;
import dev.lichen.recipe.Recipe;
import dev.lichen.run.Listener;
import dev.lichen.run.Result;
import java.time.Duration;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;

/** The settings of a search. Immutable and safe to share: each method returns a new one. */
public final class Solver {
  private final Catalogue catalogue;
  private final Problem problem;
  private final @Nullable Recipe recipe;
  private final Budget budget;
  private final long seed;
  private final RunContext context;
  private final Supplier<Assembly> assembly;

  private Solver(
      Catalogue catalogue,
      Problem problem,
      @Nullable Recipe recipe,
      Budget budget,
      long seed,
      RunContext context) {
    this.catalogue = catalogue;
    this.problem = problem;
    this.recipe = recipe;
    this.budget = budget;
    this.seed = seed;
    this.context = context;
    this.assembly =
        Suppliers.memoize(
            () -> warnedOf(assemble(catalogue, recipe), problem, budget, context.workers()));
  }

  static Solver of(Catalogue catalogue, Problem problem) {
    return new Solver(
        catalogue,
        problem,
        null,
        Budget.of(Budget.usualEvaluations(problem.dimension())),
        1,
        RunContext.NONE);
  }

  /** Sets the algorithm. */
  public Solver using(Recipe algorithm) {
    return new Solver(catalogue, problem, algorithm, budget, seed, context);
  }

  /**
   * Sets the exact number of evaluations; by default 10,000 for each variable.
   *
   * @throws InputException if it is not from 1 to 10^12
   */
  public Solver evaluations(long count) {
    return with(budget.withEvaluations(count), context);
  }

  /** Stops a run early, at the first feasible value that is this good or better. */
  public Solver target(double value) {
    return with(budget.withTarget(value), context);
  }

  /** Stops a run early, once its best point has not improved for this many evaluations. */
  public Solver stall(long evaluations) {
    return stall(evaluations, 0);
  }

  /** Likewise, where gains count only once they add up to more than {@code minImprovement}. */
  public Solver stall(long evaluations, double minImprovement) {
    return with(budget.withStall(evaluations, minImprovement), context);
  }

  /**
   * Answers a point that the run has seen before without asking the objective. It still counts as
   * an evaluation, so no result changes unless the objective is noisy.
   */
  public Solver cached() {
    return with(budget.withCache(true), context);
  }

  /**
   * Stops a run early, after the first evaluation that ends later than this. Such a run does not
   * replay.
   */
  public Solver timeLimit(Duration limit) {
    return with(budget.withSeconds((double) limit.getSeconds() + limit.getNano() / 1e9), context);
  }

  /**
   * Evaluates up to this many points at once, on threads; by default 1. No result depends on it.
   */
  public Solver workers(int count) {
    return with(budget, context.withWorkers(count));
  }

  /** Sets who is told of each generation, and may stop the run. */
  public Solver listener(Listener listener) {
    return with(budget, context.withListener(listener));
  }

  /** Sets the seed; by default 1. */
  public Solver seed(long value) {
    return new Solver(catalogue, problem, recipe, budget, value, context);
  }

  /**
   * Adds a plugin that ServiceLoader does not find, such as {@code r -> r.parts(Mine.class)}.
   *
   * @throws InputException if what it registers is malformed, or a name is taken
   */
  public Solver plugin(Plugin plugin) {
    return new Solver(
        catalogue.with(List.of(FoundPlugin.of(plugin))), problem, recipe, budget, seed, context);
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
   * @throws dev.lichen.error.RunException if a part or the objective fails; see {@link
   *     dev.lichen.run.Unfinished}
   * @throws java.util.concurrent.CancellationException if the thread is interrupted
   */
  public Result run(int number) {
    return driver(number).drive(context);
  }

  /**
   * Begins run 1 as a search that asks you for its values, and never calls the problem's objective.
   */
  public Search search() {
    return new Search(driver(1), context, problem);
  }

  private Solver with(Budget limits, RunContext around) {
    return new Solver(catalogue, problem, recipe, limits, seed, around);
  }

  private Driver driver(int number) {
    if (number < 1) {
      throw new InputException("runs are counted from 1, not " + number);
    }
    return assembly.get().prepareFor(context, problem, budget, seed, number);
  }

  private static Assembly warnedOf(Assembly assembly, Problem problem, Budget budget, int workers) {
    Consumer<String> warn = LoggerFactory.getLogger(Solver.class)::warn;
    RunCaveats.ofBudget(assembly, problem, budget).ifPresent(warn);
    RunCaveats.ofBox("the problem", problem.bounds()).ifPresent(warn);
    IdleWorkers.warningFor(assembly, problem, budget, workers).ifPresent(warn);
    return assembly;
  }

  private static Assembly assemble(Catalogue catalogue, @Nullable Recipe recipe) {
    if (recipe == null) {
      throw new InputException(
          "no algorithm was chosen: call using(Lichen.recipe(name))."
              + Choices.advice("", catalogue.recipes().keySet()));
    }
    ResolvedRecipe resolved = new Resolver(catalogue).resolve(recipe);
    Stream.concat(
            recipe.base().flatMap(catalogue::noticeOfRecipe).stream(),
            catalogue.noticesOf(resolved.parts()).stream())
        .forEach(LoggerFactory.getLogger(Solver.class)::warn);
    return new Assembly(catalogue, resolved);
  }
}
