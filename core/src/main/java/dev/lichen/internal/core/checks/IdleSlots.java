package dev.lichen.internal.core.checks;

import dev.lichen.error.InputException;
import dev.lichen.error.RunException;
import dev.lichen.internal.core.assembly.Assembly;
import dev.lichen.internal.core.assembly.CallTracker;
import dev.lichen.internal.core.assembly.ResolvedRecipe;
import dev.lichen.internal.core.catalogue.PartType;
import dev.lichen.internal.core.engine.Budget;
import dev.lichen.problem.Bounds;
import dev.lichen.problem.Problem;
import dev.lichen.slot.Acceptance;
import dev.lichen.slot.Crossover;
import dev.lichen.slot.Partner;
import java.util.List;
import java.util.Map;

/** Finds a general part that never acts, because nothing in its recipe asks for it. */
public final class IdleSlots {
  private static final Problem TYPICAL = Problem.of(x -> x[0], Bounds.cube(4, -1, 1));
  private static final int EVALUATIONS_A_MEMBER = 200;
  private static final String CHALLENGES =
      "it acts on challenges, and these parts move members in other ways.";
  private static final Map<Class<?>, String> REASONS =
      Map.of(
          Crossover.class,
          CHALLENGES,
          Acceptance.class,
          CHALLENGES,
          Partner.class,
          "none of these parts asks for the recipe's partner.");

  private IdleSlots() {}

  /**
   * Returns a warning for each such part that the recipe chose, and that a trial run never calls.
   */
  public static List<String> warningsFor(Assembly assembly) {
    ResolvedRecipe recipe = assembly.recipe();
    List<PartType> chosen =
        recipe.outermost().values().stream()
            .filter(
                part ->
                    REASONS.containsKey(part.slot().type())
                        && !part.name().equals(part.slot().standard()))
            .toList();
    if (chosen.isEmpty()) {
      return List.of();
    }
    CallTracker calls = new CallTracker();
    try {
      Budget budget =
          Budget.of((long) EVALUATIONS_A_MEMBER * recipe.population().at(TYPICAL.dimension()));
      assembly.prepare(TYPICAL, budget, 1, 1, calls).drive();
    } catch (InputException | RunException unsuitedToTheTrial) {
      return List.of();
    }
    return chosen.stream()
        .filter(part -> !calls.wasCalled(part.owner()))
        .map(
            part ->
                part
                    + " has no effect in "
                    + recipe.name()
                    + ": "
                    + REASONS.get(part.slot().type()))
        .toList();
  }
}
