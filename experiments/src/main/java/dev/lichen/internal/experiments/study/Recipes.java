package dev.lichen.internal.experiments.study;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.Sets;
import dev.lichen.internal.core.assembly.PopulationSize;
import dev.lichen.internal.core.assembly.ResolvedRecipe;
import dev.lichen.internal.core.assembly.Resolver;
import dev.lichen.internal.core.catalogue.Catalogue;
import dev.lichen.internal.core.catalogue.Definition;
import dev.lichen.internal.core.catalogue.NameRegistry;
import dev.lichen.internal.core.catalogue.PartScope;
import dev.lichen.internal.core.text.Choices;
import dev.lichen.internal.core.text.TextOrigin;
import dev.lichen.internal.experiments.yaml.Node;
import dev.lichen.internal.experiments.yaml.Yaml;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads algorithms as users write them: a name, a recipe file, or the keys of such a file. */
public final class Recipes {
  /** The key of the definitions, in a recipe or for all the recipes of a file. */
  public static final String DEFINE = "define";

  private static final List<String> KEYS = List.of("name", "base", "source", DEFINE, "set");
  private static final int DEEPEST_BASE = 20;

  private final Resolver resolver;
  private final Catalogue catalogue;
  private final Map<String, String> population;
  private final Map<String, ResolvedRecipe> defined = new HashMap<>();
  private final Set<String> notices = new LinkedHashSet<>();
  private final Set<Map.Entry<String, Definition>> written = new LinkedHashSet<>();
  private final Set<Map.Entry<String, Definition>> used = new HashSet<>();

  public Recipes(Catalogue catalogue) {
    this(catalogue, Node.of(Map.of(), ""));
  }

  /**
   * Reads the recipes of a file. Its {@code define} serves them all. Its {@code population}
   * replaces that of the catalogue's recipes, but not one that the user's own recipe sets.
   */
  public Recipes(Catalogue catalogue, Node file) {
    this.catalogue = catalogue;
    this.resolver = knowing(new Resolver(catalogue), file);
    this.population =
        file.find(Resolver.POPULATION)
            .map(node -> Map.of(Resolver.POPULATION, node.read(PopulationSize::parse).toString()))
            .orElse(Map.of());
  }

  /** It knows the file's definitions. */
  public Resolver resolver() {
    return resolver;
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
    return derive(base, name, set, Node.of(Map.of(), ""));
  }

  private ResolvedRecipe derive(@Nullable ResolvedRecipe base, String name, Node set, Node entry) {
    Resolver informed = knowing(resolver, entry);
    Map<String, String> settings = new LinkedHashMap<>(base == null ? population : Map.of());
    entry
        .find(DEFINE)
        .ifPresent(
            own ->
                own.entries()
                    .keySet()
                    .forEach(
                        part ->
                            settings.put(
                                Definition.KEY + part,
                                requireNonNull(informed.scope().definitions().get(part)).text())));
    Map<String, String> places = new HashMap<>();
    set.entries()
        .forEach(
            (key, value) -> {
              settings.put(key, String.join(" ", value.texts()));
              if (!value.place().isEmpty()) {
                places.put(key, value.place());
              }
            });
    return noted(informed.derive(base, name, settings, places));
  }

  /**
   * Which names, in the recipes read so far, are the user's and not Lichen's, and which definitions
   * are idle.
   */
  public List<String> notices() {
    return Stream.concat(
            notices.stream(),
            Sets.difference(written, used).stream()
                .map(
                    idle ->
                        "'%s' is defined, but no recipe uses it. Name it under set, as in loop: %<s or mutualism: %<s."
                            .formatted(idle.getKey())))
        .toList();
  }

  private Resolver knowing(Resolver before, Node entry) {
    Map<String, Definition> own = new LinkedHashMap<>();
    entry
        .find(DEFINE)
        .ifPresent(
            define ->
                define
                    .entries()
                    .forEach(
                        (name, text) -> {
                          if (!text.isText() && KEYS.contains(name)) {
                            throw text.complaint(
                                "'%s' is a key of the recipe, so it must not be indented under define"
                                    .formatted(name));
                          }
                          TextOrigin origin = text.originOfLines(name);
                          own.put(name, PartScope.read(text.text(), origin));
                        }));
    written.addAll(own.entrySet());
    own.values().forEach(definition -> notices.addAll(definition.cautions()));
    return entry.find(DEFINE).orElse(entry).placing(() -> before.knowing(own));
  }

  private ResolvedRecipe read(Node entry, Path folder, String usualName, int depth) {
    if (depth > DEEPEST_BASE) {
      throw entry.complaint("the recipes' bases go round in a circle");
    }
    if (entry.isText()) {
      return isFile(entry.text())
          ? fromFile(folder.resolve(entry.text()), depth)
          : isDefinedLoop(entry.text())
              ? read(
                  Node.of(
                      Map.of("name", entry, "set", Map.of(Resolver.LOOP, entry)), entry.place()),
                  folder,
                  "",
                  depth)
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
        derive(
            base.map(node -> read(node, folder, name, depth + 1)).orElse(null), name, set, entry);
    if (catalogue.recipes().containsKey(name) && !recipe.isLike(resolver.resolve(name))) {
      // Under a published name, readers would take it for the published algorithm.
      if (!catalogue.isOpenForARecipe(name)) {
        throw entry.complaint(
            "'%s' is the name of %s algorithm with other settings. Give this recipe a name of its own, with the key name."
                .formatted(name, catalogue.recipe(name).isBuiltIn() ? "a built-in" : "a plugin's"));
      }
      notices.add(NameRegistry.notice("algorithm", name));
    }
    return entry.find("source").map(Node::text).map(recipe::citing).orElse(recipe);
  }

  private ResolvedRecipe fromFile(Path file, int depth) {

    return read(
        Yaml.read(file).allowing(KEYS), file.resolveSibling(""), Yaml.stemOf(file), depth + 1);
  }

  private boolean isDefinedLoop(String name) {
    return !defined.containsKey(name) && resolver.scope().definitions().containsKey(name);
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
    used.addAll(recipe.usedDefinitions().entrySet());
    return recipe;
  }
}
