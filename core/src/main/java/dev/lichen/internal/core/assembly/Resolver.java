package dev.lichen.internal.core.assembly;

import com.google.common.collect.Maps;
import dev.lichen.error.InputException;
import dev.lichen.internal.core.catalogue.Catalogue;
import dev.lichen.internal.core.catalogue.Contribution.NamedRecipe;
import dev.lichen.internal.core.catalogue.NameRegistry;
import dev.lichen.recipe.Recipe;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Fills in what recipes leave to their bases and to defaults, and refuses any setting that would
 * not apply.
 */
public record Resolver(Catalogue catalogue) {
  public static final String LOOP = "loop";
  public static final String POPULATION = "population";

  /** In place of a part of one's own, such as {@code mutualism.partner}: the recipe's. */
  public static final String SHARED = "shared";

  /** Resolves a recipe of the catalogue. */
  public ResolvedRecipe resolve(String name) {
    return resolve(Recipe.basedOn(name));
  }

  public ResolvedRecipe resolve(Recipe recipe) {
    ResolvedRecipe base =
        recipe.base().map(name -> catalogued(catalogue.recipe(name), new HashSet<>())).orElse(null);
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
    Resolution resolution = checked(base, name, settings, places, false);
    resolution.warnOfUnusualValues();
    return resolution.recipe();
  }

  /** Resolves settings that a program put together, passing over those that do not apply. */
  public ResolvedRecipe select(String name, Map<String, String> settings) {
    return new Resolution(catalogue, null, name, settings, Map.of(), false).recipe();
  }

  private ResolvedRecipe catalogued(NamedRecipe listed, Set<NamedRecipe> deriving) {
    Recipe recipe = listed.recipe();
    String name = recipe.name();
    if (!deriving.add(listed)) {
      throw new InputException(
          "the recipe '"
              + name
              + "' is based on itself. Give a plugin's recipe a name of its own with named(...).");
    }
    ResolvedRecipe base =
        recipe
            .base()
            .map(next -> catalogue.recipe(listed.isBuiltIn() ? NameRegistry.qualified(next) : next))
            .map(next -> catalogued(next, deriving))
            .orElse(null);
    Map<String, String> places = Maps.transformValues(recipe.settings(), any -> "recipe " + name);
    return checked(base, name, recipe.settings(), places, listed.isBuiltIn()).recipe();
  }

  private Resolution checked(
      @Nullable ResolvedRecipe base,
      String name,
      Map<String, String> settings,
      Map<String, String> places,
      boolean builtIn) {
    Resolution resolution = new Resolution(catalogue, base, name, settings, places, builtIn);
    ResolvedRecipe first = resolution.recipe();
    if (settings.keySet().stream().anyMatch(key -> !first.fullKey(key).equals(key))) {
      resolution =
          new Resolution(
              catalogue,
              base,
              name,
              withFullKeys(settings, first),
              withFullKeys(places, first),
              builtIn);
    }
    resolution.refuseUnusedKeys();
    return resolution;
  }

  private static Map<String, String> withFullKeys(
      Map<String, String> byKey, ResolvedRecipe recipe) {
    Map<String, String> renamed = new LinkedHashMap<>();
    byKey.forEach(
        (key, value) -> {
          String full = recipe.fullKey(key);
          if (renamed.put(full, value) != null) {
            throw new InputException(full + " is set twice, once by the name of its slot");
          }
        });
    return renamed;
  }
}
