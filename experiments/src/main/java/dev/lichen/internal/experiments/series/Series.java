package dev.lichen.internal.experiments.series;

import dev.lichen.internal.core.assembly.Assembly;
import dev.lichen.internal.core.checks.IdleSlots;
import dev.lichen.internal.core.checks.IdleWorkers;
import dev.lichen.internal.core.checks.RunCaveats;
import dev.lichen.internal.core.engine.Budget;
import dev.lichen.internal.experiments.external.Entrant;
import dev.lichen.internal.experiments.identity.RunInputs;
import dev.lichen.internal.experiments.store.Identity;
import dev.lichen.internal.experiments.study.BuiltProblem;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** The runs of one recipe on one problem, with one budget and seed. */
public record Series(
    Assembly assembly,
    BuiltProblem problem,
    Budget budget,
    int workers,
    Identity identity,
    String key) {
  /** What a reader must know of these series: at most one warning of a kind for each algorithm. */
  public static List<String> caveats(Collection<List<Series>> byAlgorithm) {
    Set<String> caveats = new LinkedHashSet<>();
    for (List<Series> row : byAlgorithm) {
      Entrant.in(row.get(0).assembly.recipe()).map(Entrant::notice).ifPresent(caveats::add);
      caveats.addAll(IdleSlots.warningsFor(row.get(0).assembly));
      row.stream()
          .map(s -> RunCaveats.ofBudget(s.assembly, s.problem.problem(), s.budget))
          .flatMap(Optional::stream)
          .findFirst()
          .ifPresent(caveats::add);
      row.stream()
          .flatMap(s -> RunCaveats.ofValues(s.assembly.recipe(), s.problem.problem()).stream())
          .findFirst()
          .ifPresent(caveats::add);
    }
    for (Series s : byAlgorithm.stream().findFirst().orElse(List.of())) {
      RunCaveats.ofBox(s.problem.description().problem(), s.problem.problem().bounds())
          .ifPresent(caveats::add);
    }
    return List.copyOf(caveats);
  }

  /** A warning for whoever waits for it, if most of its workers would be idle. */
  public Optional<String> idleWorkers() {
    // The trial run would call the user's optimiser on a function that is not the user's.
    if (workers > 1 && isExternal()) {
      return Optional.of(
          assembly.recipe().name() + " is an external optimiser, so it uses only one worker.");
    }
    return IdleWorkers.warningFor(assembly, problem.problem(), budget, workers);
  }

  public boolean defersPopulation() {
    return assembly.defersPopulation(problem.problem(), budget);
  }

  /** Whether it runs code that Lichen cannot read, so that no later study can use its runs. */
  public boolean isNewEachTime() {
    return isExternal() || problem.problem().fingerprint().startsWith(Identity.UNVERSIONED);
  }

  private boolean isExternal() {
    return Entrant.in(assembly.recipe()).isPresent();
  }

  Series cached() {
    return new Series(assembly, problem, budget.withCache(true), workers, identity, key);
  }

  public RunInputs inputs() {
    return new RunInputs(assembly.recipe(), problem, budget, identity.seed(), identity.code());
  }

  @Override
  public String toString() {
    return assembly.recipe().name() + " on " + problem;
  }
}
