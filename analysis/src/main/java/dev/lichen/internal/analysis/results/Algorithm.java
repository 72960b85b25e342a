package dev.lichen.internal.analysis.results;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;

/**
 * An algorithm in a set of results.
 *
 * @param name unique among the algorithms
 * @param settings the resolved recipe, by key; empty for another tool's results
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
        .allMatch(key -> Objects.equals(settings.get(key), other.settings.get(key)));
  }
}
