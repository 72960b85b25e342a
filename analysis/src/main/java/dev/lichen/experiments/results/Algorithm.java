package dev.lichen.experiments.results;

import java.util.Map;

/**
 * An algorithm in a set of results.
 *
 * @param name unique among the algorithms
 * @param settings the resolved recipe, by key; empty for another tool's results
 * @param citations the BibTeX entry of each source behind its parts, by "author year"
 */
public record Algorithm(String name, Map<String, String> settings, Map<String, String> citations) {}
