package dev.lichen.internal.core.assembly;

import com.google.common.collect.Maps;
import dev.lichen.error.InputException;
import dev.lichen.internal.core.catalogue.Catalogue;
import dev.lichen.internal.core.catalogue.Contribution.NamedRecipe;
import dev.lichen.internal.core.catalogue.Definition;
import dev.lichen.internal.core.catalogue.NameRegistry;
import dev.lichen.internal.core.catalogue.PartScope;
import dev.lichen.internal.core.text.TextOrigin;
import dev.lichen.recipe.Recipe;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;

/**
 * Fills in what recipes leave to their bases and to defaults, and refuses any setting that would
 * not apply.
 */
public record Resolver(PartScope scope) {
  public static final String LOOP = "loop";
  public static final String POPULATION = "population";

  /** In place of a part of one's own, such as {@code mutualism.partner}: the recipe's. */
  public static final String SHARED = "shared";

  public Resolver(Catalogue catalogue) {
    this(PartScope.of(catalogue));
  }

  /** This resolver with more definitions. Those of a base or of a recipe still come before them. */
  public Resolver knowing(Map<String, Definition> definitions) {
    return new Resolver(scope.with(definitions));
  }

  /** Resolves a recipe of the catalogue. */
  public ResolvedRecipe resolve(String name) {
    return resolve(Recipe.basedOn(name));
  }

  public ResolvedRecipe resolve(Recipe recipe) {
    ResolvedRecipe base =
        recipe
            .base()
            .map(name -> catalogued(scope.catalogue().recipe(name), new HashSet<>()))
            .orElse(null);
    ResolvedRecipe resolved = derive(base, recipe.name(), settingsOf(recipe), Map.of());
    resolved
        .usedDefinitions()
        .values()
        .forEach(text -> text.cautions().forEach(LoggerFactory.getLogger(Resolver.class)::warn));
    return resolved;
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

  /** The same algorithm, spelt so that its names mean the same beside these definitions. */
  public ResolvedRecipe restated(ResolvedRecipe recipe) {
    return checked(recipe, recipe.name(), Map.of(), Map.of(), false).recipe();
  }

  /** Resolves settings that a program put together, passing over those that do not apply. */
  public ResolvedRecipe select(String name, Map<String, String> settings) {
    return new Resolution(scopeOf(null, settings), null, name, settings, Map.of(), false).recipe();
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
            .map(
                next ->
                    scope
                        .catalogue()
                        .recipe(listed.isBuiltIn() ? NameRegistry.qualified(next) : next))
            .map(next -> catalogued(next, deriving))
            .orElse(null);
    Map<String, String> places = Maps.transformValues(recipe.settings(), any -> "recipe " + name);
    return new Resolver(scope.catalogue())
        .checked(base, name, settingsOf(recipe), places, listed.isBuiltIn())
        .recipe();
  }

  private static Map<String, String> settingsOf(Recipe recipe) {
    Map<String, String> settings = new LinkedHashMap<>(recipe.settings());
    recipe.definitions().forEach((name, text) -> settings.put(Definition.KEY + name, text));
    return settings;
  }

  private PartScope scopeOf(@Nullable ResolvedRecipe base, Map<String, String> settings) {
    Map<String, Definition> definitions =
        new LinkedHashMap<>(base == null ? Map.of() : base.definitions());
    settings.forEach(
        (key, text) -> {
          if (key.startsWith(Definition.KEY)) {
            String name = key.substring(Definition.KEY.length());
            // One that has been read before knows its file.
            Definition known = scope.definitions().get(name);
            definitions.put(
                name,
                known != null && known.text().equals(text)
                    ? known
                    : PartScope.read(text, TextOrigin.of(name)));
          }
        });
    return scope.with(definitions);
  }

  private Resolution checked(
      @Nullable ResolvedRecipe base,
      String name,
      Map<String, String> settings,
      Map<String, String> places,
      boolean builtIn) {
    PartScope parts = scopeOf(base, settings);
    Resolution resolution = new Resolution(parts, base, name, settings, places, builtIn);
    ResolvedRecipe first = resolution.recipe();
    if (settings.keySet().stream().anyMatch(key -> !first.fullKey(key).equals(key))) {
      resolution =
          new Resolution(
              parts,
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
