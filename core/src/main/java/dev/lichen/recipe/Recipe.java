package dev.lichen.recipe;

import dev.lichen.internal.core.text.Numbers;
import java.util.Collections;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * An algorithm's configuration, as immutable data: the recipe that it starts from, and what it sets
 * differently.
 *
 * <p>A key is {@code loop}, {@code population}, a slot such as {@code mutualism}, or a parameter
 * such as {@code mutualism.m} or {@code sos.leader}. The order of settings does not matter. They
 * are checked before a run starts.
 *
 * <pre>{@code
 * Lichen.recipe("sos").with("mutualism", "subpopulation").with("mutualism.m", 0.3)
 * }</pre>
 */
public final class Recipe {
  private final String name;
  private final @Nullable String base;
  private final Map<String, String> settings;
  private final Map<String, String> definitions;

  private Recipe(
      String name,
      @Nullable String base,
      Map<String, String> settings,
      Map<String, String> definitions) {
    this.name = name;
    this.base = base;
    this.settings = Collections.unmodifiableMap(new TreeMap<>(settings));
    this.definitions = Collections.unmodifiableMap(definitions);
  }

  /** Starts from a recipe in the catalogue, such as {@code sos}. */
  public static Recipe basedOn(String base) {
    return new Recipe(base, base, Map.of(), Map.of());
  }

  /** Starts from a loop, with the standard part in each slot and a population of 50. */
  public static Recipe ofLoop(String loop) {
    return new Recipe(loop, null, Map.of("loop", loop), Map.of());
  }

  /** Returns this recipe with a slot filled or a parameter set. */
  public Recipe with(String key, Object value) {
    Map<String, String> changed = new TreeMap<>(settings);
    changed.put(key, value instanceof Double real ? Numbers.exact(real) : value.toString());
    return new Recipe(name, base, changed, definitions);
  }

  /**
   * Returns this recipe with a part that is written as equations. Its name can then stand wherever
   * that of a part can. It needs {@code lichen-equations} on the class path.
   *
   * <pre>{@code
   * Lichen.recipe("sos")
   *     .define("pull", "challenge(i, x[i] + R() * (leader - x[other(i)]))")
   *     .with("mutualism", "pull")
   * }</pre>
   */
  public Recipe define(String name, String text) {
    Map<String, String> changed = new TreeMap<>(definitions);
    changed.put(name, text);
    return new Recipe(this.name, base, settings, changed);
  }

  /** Returns this recipe under another name. */
  public Recipe named(String newName) {
    return new Recipe(newName, base, settings, definitions);
  }

  /** Returns the name that tables show. */
  public String name() {
    return name;
  }

  /** Returns the name of the recipe that this one starts from, unless it starts from a loop. */
  public Optional<String> base() {
    return Optional.ofNullable(base);
  }

  /** Returns what this recipe sets, in key order. */
  public Map<String, String> settings() {
    return settings;
  }

  /** Returns the texts that this recipe defines, by name. */
  public Map<String, String> definitions() {
    return definitions;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Recipe that
        && name.equals(that.name)
        && Objects.equals(base, that.base)
        && settings.equals(that.settings)
        && definitions.equals(that.definitions);
  }

  @Override
  public int hashCode() {
    return Objects.hash(name, base, settings, definitions);
  }

  @Override
  public String toString() {
    return settings.isEmpty() ? name : name + " " + settings;
  }
}
