package dev.lichen.internal.experiments.identity;

import com.google.common.collect.ImmutableMap;
import dev.lichen.internal.core.assembly.ResolvedRecipe;
import dev.lichen.internal.core.engine.Budget;
import dev.lichen.internal.core.evaluation.Journal;
import dev.lichen.internal.experiments.store.Identity;
import dev.lichen.internal.experiments.study.BuiltProblem;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/** A series' value of each {@link RunInput}, as the store and a journal identify it. */
public record RunInputs(
    ResolvedRecipe recipe, BuiltProblem problem, Budget budget, long seed, String code) {
  private static final Set<RunInput> WITH_A_COLUMN =
      EnumSet.of(
          RunInput.RECIPE,
          RunInput.PROBLEM,
          RunInput.EVALUATIONS,
          RunInput.TARGET,
          RunInput.SEED,
          RunInput.CODE);

  public Identity identity() {
    return identityOf(EnumSet.allOf(RunInput.class));
  }

  /** The identity that version 1.0.0 gave it, which lacked a program's timeout and folder. */
  public Identity earlierIdentity() {
    return withoutFolder().identityOf(EnumSet.complementOf(EnumSet.of(RunInput.TIMEOUT)));
  }

  public Journal.Owner journalOwner() {
    return new Journal.Owner(
        header(),
        withoutFolder().header(),
        new Journal.Limits(budget.evaluations(), problem.timeout()),
        budget.tolerant());
  }

  private Identity identityOf(Set<RunInput> inputs) {
    Map<String, String> further = new TreeMap<>();
    inputs.stream()
        .filter(input -> !WITH_A_COLUMN.contains(input) && !input.in(this).isEmpty())
        .forEach(input -> further.put(input.label, input.in(this)));
    return new Identity(
        RunInput.RECIPE.in(this),
        RunInput.PROBLEM.in(this),
        budget.evaluations(),
        Identity.target(RunInput.TARGET.in(this), further),
        seed,
        code);
  }

  private ImmutableMap<String, String> header() {
    return Arrays.stream(RunInput.values())
        .filter(input -> input.inJournal == RunInput.InJournal.MUST_BE_EQUAL)
        .collect(ImmutableMap.toImmutableMap(input -> input.label, input -> input.in(this)));
  }

  private RunInputs withoutFolder() {
    return new RunInputs(recipe, problem.workingIn(""), budget, seed, code);
  }
}
