package dev.lichen.internal.core.checks;

import static java.util.Objects.requireNonNull;

import dev.lichen.error.InputException;
import dev.lichen.internal.core.assembly.Assembly;
import dev.lichen.internal.core.assembly.CallTracker;
import dev.lichen.internal.core.assembly.ResolvedRecipe;
import dev.lichen.internal.core.assembly.Resolver;
import dev.lichen.internal.core.catalogue.Catalogue;
import dev.lichen.internal.core.catalogue.PartType;
import dev.lichen.internal.core.catalogue.SlotType;
import dev.lichen.internal.core.engine.Budget;
import dev.lichen.internal.core.engine.Driver;
import dev.lichen.problem.Bounds;
import dev.lichen.problem.Problem;
import dev.lichen.slot.Schedule;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Finds recipes in which to try a plugin's parts. */
final class HostRecipes {
  private static final Problem TYPICAL = Problem.of(x -> 0, Bounds.cube(4, -1, 1));

  private HostRecipes() {}

  /** A recipe of the catalogue, once it is known to start. */
  static Assembly of(Catalogue catalogue, String recipe) {
    return started(catalogue, new Resolver(catalogue).resolve(recipe));
  }

  /**
   * A recipe that calls the part: one of the catalogue that has it, or else one that can take it.
   */
  static Assembly of(Catalogue catalogue, PartType part) {
    Resolver resolver = new Resolver(catalogue);
    List<ResolvedRecipe> recipes =
        catalogue.recipes().keySet().stream()
            .flatMap(name -> unlessBroken(resolver, name))
            .sorted(
                Comparator.comparing((ResolvedRecipe recipe) -> recipe.loops().size() > 1)
                    .thenComparing(recipe -> !recipe.parts().contains(part)))
            .toList();
    List<Supplier<ResolvedRecipe>> candidates = new ArrayList<>();
    for (ResolvedRecipe recipe : recipes) {
      if (recipe.parts().contains(part)) {
        candidates.add(() -> recipe);
      } else if (!part.isLoop()) {
        placeFor(part, recipe)
            .map(key -> Map.of(key, part.name()))
            .ifPresent(
                set -> candidates.add(() -> resolver.derive(recipe, recipe.name(), set, Map.of())));
      }
    }
    candidates.add(() -> around(catalogue, part));
    InputException refusal = null;
    boolean isIdle = false;
    for (Supplier<ResolvedRecipe> candidate : candidates) {
      try {
        Assembly host = started(catalogue, candidate.get());
        if (calls(host, part)) {
          return host;
        }
        isIdle = true;
      } catch (InputException e) {
        refusal = refusal == null ? e : refusal;
      }
    }
    throw isIdle
        ? new InputException(
            part
                + " was never called in any recipe that takes it, so it could not be checked. Register a recipe that uses it.")
        : requireNonNull(refusal);
  }

  /** Whether a run comes to the part. One that fails or hangs before is left to the contract. */
  private static boolean calls(Assembly host, PartType part) {
    CallTracker calls = new CallTracker(key -> part.equals(host.recipe().placed().get(key)));
    try {
      Contract.limitingTime(
          () -> {
            Driver driver =
                host.withoutOverrides()
                    .prepare(Contract.constrained(), Budget.of(Contract.BUDGET), 1, 1, calls);
            calls.begin();
            driver.drive();
          });
      return !CallTracker.canFollow(part.slot().type());
    } catch (AssertionError calledOrFailed) {
      return true;
    }
  }

  /** The first key that can name it: its slot, an inner part's place, or a number. */
  private static Optional<String> placeFor(PartType part, ResolvedRecipe recipe) {
    return recipe.keys().entrySet().stream()
        .filter(key -> key.getValue().slot().equals(Optional.of(part.slot())))
        .map(Map.Entry::getKey)
        .findFirst();
  }

  static Assembly started(Catalogue catalogue, ResolvedRecipe recipe) {
    Assembly assembly = new Assembly(catalogue, recipe);
    assembly.check(TYPICAL, Budget.of(1_000));
    return assembly;
  }

  // A broken recipe is reported under its own name, and must not fail every part as well.
  private static Stream<ResolvedRecipe> unlessBroken(Resolver resolver, String name) {
    try {
      return Stream.of(resolver.resolve(name));
    } catch (InputException broken) {
      return Stream.empty();
    }
  }

  /** Builds a recipe outwards from the part, through parts that use its slot, up to a loop. */
  private static ResolvedRecipe around(Catalogue catalogue, PartType part) {
    List<PartType> all = catalogue.allParts();
    Map<String, String> settings = new TreeMap<>();
    for (PartType inner = part;
        inner != null && settings.putIfAbsent(inner.slot().name(), inner.name()) == null; ) {
      SlotType slot = inner.slot();
      inner = all.stream().filter(outer -> outer.uses().contains(slot)).findFirst().orElse(null);
    }
    all.stream()
        .filter(other -> !other.isLoop() && other.slot().standard().isEmpty())
        .forEach(other -> settings.putIfAbsent(other.slot().name(), other.name()));
    int phases = part.slot().type() == Schedule.class ? 2 : 1;
    settings.putIfAbsent(
        Resolver.LOOP,
        catalogue.parts(Resolver.LOOP).keySet().stream()
            .limit(phases)
            .collect(Collectors.joining("+")));
    ResolvedRecipe recipe =
        new Resolver(catalogue).select(requireNonNull(settings.get(Resolver.LOOP)), settings);
    if (!recipe.parts().contains(part)) {
      throw new InputException(
          part
              + " cannot be tried: no loop uses its slot. Give a loop or part a constructor argument of that type.");
    }
    return recipe;
  }
}
