package dev.lichen.internal.analysis.results;

import com.google.common.collect.Maps;
import dev.lichen.internal.core.catalogue.Definition;
import dev.lichen.internal.core.text.TextOrigin;
import dev.lichen.internal.equations.Equations;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * An algorithm in a set of results.
 *
 * @param name unique among the algorithms
 * @param settings the resolved recipe, by key, with the texts of its definitions; empty for another
 *     tool's results
 * @param chosen the keys of the settings that are not known to be standard
 * @param citations the BibTeX entry of each source behind its parts, by "author year"
 * @param outline its pseudocode, with a > before a line for each level; empty if unknown
 */
public record Algorithm(
    String name,
    Map<String, String> settings,
    Set<String> chosen,
    Map<String, String> citations,
    List<String> outline) {
  public Algorithm(String name, Map<String, String> settings, Map<String, String> citations) {
    this(name, settings, settings.keySet(), citations, List.of());
  }

  /**
   * Whether the recipes are the same. One from a later Lichen may have more keys, at their
   * standards.
   */
  public boolean hasRecipeOf(Algorithm other) {
    return Stream.concat(chosen.stream(), other.chosen.stream())
        .allMatch(key -> Objects.equals(spelling(key), other.spelling(key)));
  }

  /** The settings, without the definitions' texts. */
  public Map<String, String> keys() {
    return Maps.filterKeys(settings, key -> !key.startsWith(Definition.KEY));
  }

  /** The texts of its equations, by their names. */
  public Map<String, String> definitions() {
    Map<String, String> texts = new LinkedHashMap<>();
    Maps.filterKeys(settings, key -> key.startsWith(Definition.KEY))
        .forEach((key, text) -> texts.put(key.substring(Definition.KEY.length()), text));
    return texts;
  }

  private @Nullable String spelling(String key) {
    String value = settings.get(key);
    return value != null && key.startsWith(Definition.KEY)
        ? new Equations(value, TextOrigin.of(name)).canonical()
        : value;
  }
}
