package dev.lichen.internal.core.assembly;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.Maps;
import dev.lichen.internal.core.catalogue.Definition;
import dev.lichen.internal.core.catalogue.NameRegistry;
import dev.lichen.internal.core.catalogue.PartType;
import dev.lichen.internal.core.text.Numbers;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A recipe with nothing left to a base or a default. It is a tree, spelt in flat keys.
 *
 * @param keys every key that applies, in the order of the algorithm
 * @param placed the loops and parts in the same order, each under what its own keys start with
 * @param definitions those that it can name, used or not
 * @param sources what its file, and those of its bases, say that it follows
 */
public record ResolvedRecipe(
    String name,
    Map<String, Setting> keys,
    Map<String, PartType> placed,
    Map<String, Definition> definitions,
    List<String> sources) {
  public ResolvedRecipe named(String newName) {
    return new ResolvedRecipe(newName, keys, placed, definitions, sources);
  }

  public ResolvedRecipe citing(String source) {
    return new ResolvedRecipe(
        name,
        keys,
        placed,
        definitions,
        Stream.concat(sources.stream(), Stream.of(source)).distinct().toList());
  }

  /** Each key's value, in its one spelling, and the texts of the definitions in use. */
  public Map<String, String> settings() {
    return withTexts(keys, Definition::text);
  }

  /** The settings that are not standard. */
  public Map<String, String> chosenSettings() {
    return withTexts(Maps.filterValues(keys, Setting::isChosen), Definition::text);
  }

  /** What tells it from other recipes, even after parts gain new keys or comments change. */
  public Map<String, String> identity() {
    return withTexts(Maps.filterValues(keys, Setting::isChosen), Definition::canonical);
  }

  /** The parts that are texts with a name, Lichen's own too, by that name. */
  public Map<String, PartType> partsWithEquations() {
    Map<String, PartType> written = new LinkedHashMap<>();
    placed.values().stream()
        .filter(
            part ->
                part.definition().isPresent()
                    && (part.isBuiltIn() || definitions.containsKey(part.name())))
        .forEach(part -> written.putIfAbsent(NameRegistry.plain(part.name()), part));
    return written;
  }

  public Map<String, Definition> usedDefinitions() {
    return Maps.filterKeys(
        definitions,
        defined ->
            placed.values().stream()
                .anyMatch(part -> part.definition().isPresent() && part.name().equals(defined)));
  }

  private Map<String, String> withTexts(
      Map<String, Setting> chosen, Function<Definition, String> spelling) {
    Map<String, String> values = Maps.transformValues(chosen, Setting::value);
    if (definitions.isEmpty()) {
      return values;
    }
    Map<String, String> all = new LinkedHashMap<>(values);
    usedDefinitions()
        .forEach((defined, text) -> all.put(Definition.KEY + defined, spelling.apply(text)));
    return all;
  }

  public String get(String key) {
    return requireNonNull(keys.get(key), key).value();
  }

  /** Whether it has another recipe's settings, apart from the number of members. */
  public boolean isLike(ResolvedRecipe other) {
    Map<String, String> resized = new HashMap<>(other.withTexts(other.keys, Definition::canonical));
    resized.put(Resolver.POPULATION, get(Resolver.POPULATION));
    return resized.equals(withTexts(keys, Definition::canonical));
  }

  /** The keys of the loops' parameters that take a part of the slot with this name. */
  public List<String> keysOfSlot(String slot) {
    return keys.entrySet().stream()
        .filter(key -> key.getValue().takesPartOf(own -> own.name().equals(slot)))
        .map(Map.Entry::getKey)
        .filter(
            key ->
                loops().stream().anyMatch(loop -> ancestorsOf(key).equals(List.of(loop.owner()))))
        .toList();
  }

  /** A key as this recipe spells it: a slot's name stands for the one parameter that takes it. */
  public String fullKey(String key) {
    String root = key.replaceFirst("\\..*", "");
    List<String> meant =
        keys.containsKey(root) || placed.containsKey(root) ? List.of() : keysOfSlot(root);
    return meant.size() == 1 ? meant.get(0) + key.substring(root.length()) : key;
  }

  public PopulationSize population() {
    return PopulationSize.parse(get(Resolver.POPULATION));
  }

  /** Every part, inner ones and controls too, each once. */
  public List<PartType> parts() {
    return placed.values().stream().distinct().toList();
  }

  /** The phases. */
  public List<PartType> loops() {
    return outermost().values().stream().filter(PartType::isLoop).toList();
  }

  /** The phases, and the parts that all others share. */
  public Map<String, PartType> outermost() {
    return Maps.filterKeys(placed, key -> !key.contains("."));
  }

  /** The loop of this name, or the part under this key. */
  public Optional<PartType> partOf(String owner) {
    return Optional.ofNullable(placed.get(owner));
  }

  /**
   * The keys that lead to this one, outermost first: {@code a} and {@code a.b} for {@code a.b.c}.
   */
  public static List<String> ancestorsOf(String key) {
    return IntStream.range(0, key.length())
        .filter(at -> key.charAt(at) == '.')
        .mapToObj(at -> key.substring(0, at))
        .toList();
  }

  /**
   * Whether the same parts lead to a key here as in another recipe, so that it means the same in
   * both.
   */
  public boolean meansTheSameIn(ResolvedRecipe other, String key) {
    return ancestorsOf(key).stream().allMatch(owner -> partOf(owner).equals(other.partOf(owner)));
  }

  /**
   * What the keys of each part in a list start with. A part's second place has {@code _2} added.
   */
  static List<String> itemKeys(String key, String list) {
    List<String> names = Numbers.words(list);
    return IntStream.range(0, names.size())
        .mapToObj(
            i -> {
              int earlier = Collections.frequency(names.subList(0, i), names.get(i));
              return key + "." + names.get(i) + (earlier == 0 ? "" : "_" + (earlier + 1));
            })
        .toList();
  }
}
