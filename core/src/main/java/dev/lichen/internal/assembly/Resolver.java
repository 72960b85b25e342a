package dev.lichen.internal.assembly;

import dev.lichen.error.InputException;
import dev.lichen.internal.catalogue.Catalogue;
import dev.lichen.recipe.Recipe;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Fills in what recipes leave to their bases and to defaults, and refuses any setting that would
 * not apply.
 */
public final class Resolver {
  public static final String LOOP = "loop";
  public static final String POPULATION = "population";

  /** In place of a part of one's own, such as {@code mutualism.partner}: the recipe's. */
  public static final String SHARED = "shared";

  private final Catalogue catalogue;

  public Resolver(Catalogue catalogue) {
    this.catalogue = catalogue;
  }

  /** Resolves a recipe of the catalogue. */
  public ResolvedRecipe resolve(String name) {
    return resolve(Recipe.basedOn(name));
  }

  public ResolvedRecipe resolve(Recipe recipe) {
    ResolvedRecipe base =
        recipe
            .base()
            .map(name -> catalogued(catalogue.recipe(name).recipe(), new LinkedHashSet<>()))
            .orElse(null);
    return derive(base, recipe.name(), recipe.settings(), Map.of());
  }

  /**
   * Applies a user's settings to a base, and warns of unusual values.
   *
   * @param places where each key was written, for complaints
   */
  public ResolvedRecipe derive(
      @Nullable ResolvedRecipe base,
      String name,
      Map<String, String> settings,
      Map<String, String> places) {
    Resolution resolution = new Resolution(catalogue, base, settings, places);
    ResolvedRecipe resolved = resolution.named(name);
    resolution.refuseUnusedKeys(resolved);
    resolution.warnOfUnusualValues();
    return resolved;
  }

  /** Resolves settings that a program put together, passing over those that do not apply. */
  public ResolvedRecipe select(String name, Map<String, String> settings) {
    return new Resolution(catalogue, null, settings, Map.of()).named(name);
  }

  private ResolvedRecipe catalogued(Recipe recipe, Set<Recipe> deriving) {
    String name = recipe.name();
    if (!deriving.add(recipe)) {
      throw new InputException(
          "the recipe '"
              + name
              + "' is based on itself. Give a plugin's recipe a name of its own with named(...).");
    }
    ResolvedRecipe base =
        catalogue.baseOf(recipe).map(next -> catalogued(next, deriving)).orElse(null);
    Map<String, String> places = new HashMap<>();
    recipe.settings().keySet().forEach(key -> places.put(key, "recipe " + name));
    Resolution resolution = new Resolution(catalogue, base, recipe.settings(), places);
    ResolvedRecipe resolved = resolution.named(name);
    resolution.refuseUnusedKeys(resolved);
    return resolved;
  }
}
