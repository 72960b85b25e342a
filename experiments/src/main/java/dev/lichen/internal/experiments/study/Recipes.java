package dev.lichen.internal.experiments.study;

import dev.lichen.internal.core.assembly.PopulationSize;
import dev.lichen.internal.core.assembly.ResolvedRecipe;
import dev.lichen.internal.core.assembly.Resolver;
import dev.lichen.internal.core.catalogue.Catalogue;
import dev.lichen.internal.core.catalogue.NameRegistry;
import dev.lichen.internal.core.text.Choices;
import dev.lichen.internal.experiments.yaml.Node;
import dev.lichen.internal.experiments.yaml.Yaml;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * Reads algorithms as users write them: a name, a recipe file, or {@code name}, {@code base} and
 * {@code set}.
 */
public final class Recipes {
  private static final List<String> KEYS = List.of("name", "base", "set");
  private static final int DEEPEST_BASE = 20;

  private final Resolver resolver;
  private final Catalogue catalogue;
  private final Map<String, String> population;
  private final Map<String, ResolvedRecipe> defined = new HashMap<>();
  private final Set<String> notices = new LinkedHashSet<>();

  /**
   * Creates a reader.
   *
   * @param population replaces that of the catalogue's recipes, but not one that the user's own
   *     recipe sets
   */
  public Recipes(Catalogue catalogue, Optional<Node> population) {
    this.catalogue = catalogue;
    this.resolver = new Resolver(catalogue);
    this.population =
        population
            .map(node -> Map.of(Resolver.POPULATION, node.read(PopulationSize::parse).toString()))
            .orElse(Map.of());
  }

  public static boolean isFile(String reference) {
    String lower = reference.toLowerCase(Locale.ROOT);
    return lower.endsWith(".yaml") || lower.endsWith(".yml");
  }

  /** Reads an entry. Later entries can then refer to it by name. */
  public ResolvedRecipe read(Node entry, Path folder) {
    ResolvedRecipe recipe = read(entry, folder, "", 0);
    defined.putIfAbsent(recipe.name(), recipe);
    return recipe;
  }

  /** Applies the settings of a {@code set} mapping. */
  public ResolvedRecipe derive(@Nullable ResolvedRecipe base, String name, Node set) {
    Map<String, String> settings = new LinkedHashMap<>(base == null ? population : Map.of());
    Map<String, String> places = new HashMap<>();
    set.entries()
        .forEach(
            (key, value) -> {
              settings.put(key, String.join(" ", value.texts()));
              if (!value.place().isEmpty()) {
                places.put(key, value.place());
              }
            });
    return noted(resolver.derive(base, name, settings, places));
  }

  /** Which names, in the recipes read so far, are the user's and not Lichen's. */
  public List<String> notices() {
    return List.copyOf(notices);
  }

  private ResolvedRecipe read(Node entry, Path folder, String usualName, int depth) {
    if (depth > DEEPEST_BASE) {
      throw entry.complaint("the recipes' bases go round in a circle");
    }
    if (entry.isText()) {
      return isFile(entry.text())
          ? fromFile(folder.resolve(entry.text()), depth)
          : entry.read(this::named);
    }
    entry.allowing(KEYS);
    String name = entry.find("name").map(Node::text).orElse(usualName).strip();
    if (name.isEmpty()) {
      throw entry.complaint("this recipe needs a name");
    }
    Node set = entry.find("set").orElse(Node.of(Map.of(), ""));
    Optional<Node> base = entry.find("base");
    if (base.isEmpty() && set.find(Resolver.LOOP).isEmpty()) {
      throw entry.complaint("this recipe needs a base, such as base: sos, or a loop under set");
    }
    ResolvedRecipe recipe =
        derive(base.map(node -> read(node, folder, name, depth + 1)).orElse(null), name, set);
    if (catalogue.recipes().containsKey(name) && !recipe.isLike(resolver.resolve(name))) {
      // Under a published name, readers would take it for the published algorithm.
      if (!catalogue.isOpenForARecipe(name)) {
        throw entry.complaint(
            "'%s' is the name of %s algorithm with other settings. Give this recipe a name of its own."
                .formatted(name, catalogue.recipe(name).isBuiltIn() ? "a built-in" : "a plugin's"));
      }
      notices.add(NameRegistry.notice("algorithm", name));
    }
    return recipe;
  }

  private ResolvedRecipe fromFile(Path file, int depth) {

    return read(
        Yaml.read(file).allowing(KEYS), file.resolveSibling(""), Yaml.stemOf(file), depth + 1);
  }

  private ResolvedRecipe named(String name) {
    ResolvedRecipe own = defined.get(name);
    if (own != null) {
      return own;
    }
    if (catalogue.findRecipe(name).isEmpty()) {
      Set<String> known = new LinkedHashSet<>(new TreeSet<>(defined.keySet()));
      known.addAll(catalogue.recipes().keySet());
      throw Choices.unknown("algorithm", name, known);
    }
    catalogue.noticeOfRecipe(name).ifPresent(notices::add);
    return noted(resolver.derive(resolver.resolve(name), name, population, Map.of()));
  }

  private ResolvedRecipe noted(ResolvedRecipe recipe) {
    notices.addAll(catalogue.noticesOf(recipe.parts()));
    return recipe;
  }
}
