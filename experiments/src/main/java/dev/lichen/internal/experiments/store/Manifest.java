package dev.lichen.internal.experiments.store;

import dev.lichen.internal.analysis.results.Ablation;
import dev.lichen.internal.analysis.results.Algorithm;
import dev.lichen.internal.analysis.results.AnalysisOptions;
import dev.lichen.internal.analysis.results.Case;
import dev.lichen.internal.analysis.results.Provenance;
import dev.lichen.internal.core.catalogue.ProblemGroup;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * What a study consists of: enough to report on its store with no plugin, data file or study file.
 *
 * @param keys the key of each series, by algorithm and then by case
 * @param groups those of the cases, by their definitions; absent in a store of version 1.0.0
 */
public record Manifest(
    String name,
    List<Algorithm> algorithms,
    List<Case> cases,
    List<List<String>> keys,
    int runs,
    Optional<Ablation> ablation,
    AnalysisOptions options,
    Optional<Map<String, ProblemGroup>> groups,
    Provenance provenance,
    Shard shard) {

  /** Follows the name of a plugin that overrides parts, among the facts. */
  public static final String OWN_BINDINGS = " (with its own Guice bindings)";

  /** The keys, each once. Algorithms with the same settings share their series. */
  public Set<String> allKeys() {
    return keys.stream().flatMap(List::stream).collect(Collectors.toCollection(LinkedHashSet::new));
  }

  /** The same study, no longer as a shard. */
  public Manifest whole() {
    return new Manifest(
        name, algorithms, cases, keys, runs, ablation, options, groups, provenance, Shard.WHOLE);
  }
}
