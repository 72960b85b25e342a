package dev.lichen.internal.core.checks;

import com.google.inject.Binding;
import com.google.inject.spi.Elements;
import dev.lichen.error.InputException;
import dev.lichen.internal.core.assembly.Assembly;
import dev.lichen.internal.core.assembly.ResolvedRecipe;
import dev.lichen.internal.core.catalogue.Catalogue;
import dev.lichen.internal.core.catalogue.Contribution;
import dev.lichen.internal.core.catalogue.PartType;
import dev.lichen.slot.Loop;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;

/** Lists what there is to try in a plugin. */
public final class CheckedItems {
  private CheckedItems() {}

  /** The plugin's parts, its recipes, the slots that its bindings override, and its problems. */
  public static List<CheckedItem> of(Catalogue catalogue, Contribution plugin) {
    List<CheckedItem> items = new ArrayList<>();
    for (PartType part : catalogue.partsOf(plugin)) {
      items.add(
          hosted(
              part.toString(), () -> HostRecipes.of(catalogue, part), Optional.of(part::equals)));
    }
    for (Contribution.NamedRecipe named : plugin.recipes()) {
      String name = named.recipe().name();
      items.add(
          hosted(
              "recipe " + name, () -> HostRecipes.of(catalogue, name), Optional.of(part -> true)));
    }
    for (PartType replaced : overridden(catalogue, plugin)) {
      // The translation test would blame the part that called the override.
      items.add(
          hosted(
              "binding of " + replaced.slot().name(),
              () -> HostRecipes.of(catalogue, replaced),
              Optional.empty()));
    }
    plugin.problems().forEach(problem -> items.add(ProblemContract.of(problem)));
    return items;
  }

  public static CheckedItem of(Catalogue catalogue, ResolvedRecipe recipe) {
    return hosted(
        "recipe " + recipe.name(),
        () -> HostRecipes.started(catalogue, recipe),
        Optional.of(part -> true));
  }

  /**
   * Tries a recipe, and keeps the translation test's findings on the parts that {@code judged}
   * accepts.
   */
  private static CheckedItem hosted(
      String label, Supplier<Assembly> finder, Optional<Predicate<PartType>> judged) {
    Assembly host;
    try {
      host = finder.get();
    } catch (InputException e) {
      return CheckedItem.unbuildable(label, String.valueOf(e.getMessage()), e);
    }
    String name = host.recipe().name();
    return new CheckedItem(
        label,
        label.equals("recipe " + name) ? "" : "tried in " + name,
        Contract.of(host),
        judged.map(
            wanted ->
                () ->
                    TranslationCheck.of(host).stream()
                        .filter(finding -> wanted.test(finding.part()))
                        .toList()));
  }

  /** One part of each slot that the plugin's own modules bind. */
  private static List<PartType> overridden(Catalogue catalogue, Contribution plugin) {
    Set<Class<?>> bound = new HashSet<>();
    for (var element : Elements.getElements(plugin.modules())) {
      if (element instanceof Binding<?> binding) {
        bound.add(binding.getKey().getTypeLiteral().getRawType());
      }
    }
    return catalogue.slots().values().stream()
        .filter(slot -> bound.contains(slot.type()) && slot.type() != Loop.class)
        .flatMap(slot -> catalogue.parts(slot.name()).values().stream().limit(1))
        .toList();
  }
}
