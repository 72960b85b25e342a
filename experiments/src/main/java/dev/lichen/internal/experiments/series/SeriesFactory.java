package dev.lichen.internal.experiments.series;

import dev.lichen.internal.core.assembly.Assembly;
import dev.lichen.internal.core.assembly.ResolvedRecipe;
import dev.lichen.internal.core.catalogue.Catalogue;
import dev.lichen.internal.core.engine.Budget;
import dev.lichen.internal.experiments.external.Entrant;
import dev.lichen.internal.experiments.identity.CodeIdentity;
import dev.lichen.internal.experiments.identity.RunInputs;
import dev.lichen.internal.experiments.store.Identity;
import dev.lichen.internal.experiments.study.BudgetSpec;
import dev.lichen.internal.experiments.study.BuiltProblem;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;

/** Makes series that are sure to start. */
public final class SeriesFactory {
  private final Catalogue catalogue;
  private final CodeIdentity code;
  private final BudgetSpec budgetSpec;
  private final long seed;

  public SeriesFactory(Catalogue catalogue, BudgetSpec budgetSpec, long seed) {
    this.catalogue = catalogue;
    this.code = new CodeIdentity(catalogue);
    this.budgetSpec = budgetSpec;
    this.seed = seed;
  }

  /**
   * Returns a recipe's series on each problem.
   *
   * @throws InputException if a part refuses its settings or one of the problems
   */
  public List<Series> of(ResolvedRecipe recipe, List<BuiltProblem> problems) {
    Assembly assembly = new Assembly(catalogue, recipe);

    List<Series> all = new ArrayList<>();
    for (BuiltProblem problem : problems) {
      if (Thread.currentThread().isInterrupted()) {
        throw new CancellationException("stopped");
      }
      Budget budget = budgetSpec.on(problem);
      Entrant.in(recipe).ifPresent(entrant -> entrant.requireSuited(recipe, problem.problem()));
      assembly.check(problem.problem(), budget);
      Identity identity =
          new RunInputs(recipe, problem, budget, seed, code.of(recipe, problem)).identity();
      all.add(
          new Series(assembly, problem, budget, budgetSpec.workers(), identity, identity.key()));
    }
    return all;
  }
}
