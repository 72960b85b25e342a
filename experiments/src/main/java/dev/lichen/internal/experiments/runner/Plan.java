package dev.lichen.internal.experiments.runner;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.Maps;
import dev.lichen.error.InputException;
import dev.lichen.internal.analysis.report.Bibliography;
import dev.lichen.internal.analysis.results.Ablation;
import dev.lichen.internal.analysis.results.Ablation.Impossible;
import dev.lichen.internal.analysis.results.Ablation.Variant;
import dev.lichen.internal.analysis.results.Algorithm;
import dev.lichen.internal.analysis.results.AnalysisOptions;
import dev.lichen.internal.analysis.results.Case;
import dev.lichen.internal.analysis.results.Provenance;
import dev.lichen.internal.core.assembly.ResolvedRecipe;
import dev.lichen.internal.core.assembly.Resolver;
import dev.lichen.internal.core.catalogue.Catalogue;
import dev.lichen.internal.core.catalogue.NameRegistry;
import dev.lichen.internal.core.catalogue.PartType;
import dev.lichen.internal.core.text.Choices;
import dev.lichen.internal.experiments.ablation.Variants;
import dev.lichen.internal.experiments.external.Entrant;
import dev.lichen.internal.experiments.series.Series;
import dev.lichen.internal.experiments.series.SeriesFactory;
import dev.lichen.internal.experiments.store.Manifest;
import dev.lichen.internal.experiments.store.Shard;
import dev.lichen.internal.experiments.study.Pseudocode;
import dev.lichen.internal.experiments.study.StudyDefinition;
import java.io.File;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A study's algorithms, its ablation's variants among them, each checked against every problem. */
public final class Plan {

  private final StudyDefinition study;
  private final Catalogue catalogue;
  private final SeriesFactory factory;
  private final Map<String, List<Series>> seriesOfAlgorithm = new LinkedHashMap<>();
  private final Map<Set<Integer>, Variant> variants = new LinkedHashMap<>();
  private final Map<Set<Integer>, Impossible> impossible = new LinkedHashMap<>();
  private final List<Integer> path = new ArrayList<>();

  public Plan(StudyDefinition study, Catalogue catalogue) {
    this.study = study;
    this.catalogue = catalogue;
    this.factory = new SeriesFactory(catalogue, study.budgetSpec(), study.seed());

    study.algorithms().forEach(recipe -> add(recipe, checked(recipe)));
    study.ablation().ifPresent(ablation -> ablation.combinations().forEach(this::variant));
    reference();
  }

  public StudyDefinition study() {
    return study;
  }

  /** Every series, by algorithm and then by problem. */
  List<Series> series() {
    return seriesOfAlgorithm.values().stream().flatMap(List::stream).toList();
  }

  /**
   * Adds the variant with these changes, and returns its series; none if it cannot be assembled.
   */
  List<Series> variant(Set<Integer> changes) {
    Variants ablation = study.ablation().orElseThrow();
    boolean askedForByName =
        changes.isEmpty()
            || (changes.size() == ablation.changes().size() && ablation.dissection().isEmpty())
            || ablation.design() == Ablation.Design.SWEEP;
    ResolvedRecipe recipe;
    List<Series> series;
    try {
      recipe = ablation.with(changes);
      series = askedForByName ? checked(recipe) : factory.of(recipe, study.problems());
    } catch (InputException e) {
      if (askedForByName) {
        throw e;
      }
      impossible.put(changes, new Impossible(changes, requireNonNull(e.getMessage())));
      return List.of();
    }
    add(recipe, series);
    variants.put(changes, new Variant(recipe.name(), changes));
    return series;
  }

  void stepAlongPath(int change) {
    path.add(change);
  }

  List<String> idleWorkers() {
    return seriesOfAlgorithm.values().stream()
        .flatMap(row -> row.get(0).idleWorkers().stream())
        .distinct()
        .toList();
  }

  Manifest manifest(String command, String studyText, Shard shard) {
    Map<String, String> facts = new LinkedHashMap<>();
    facts.put("Seed", Long.toString(study.seed()));
    Set<String> used =
        series().stream()
            .flatMap(series -> series.assembly().recipe().parts().stream())
            .map(PartType::origin)
            .collect(Collectors.toSet());
    facts.put(
        "Plugins",
        catalogue.contributions().stream()
            .filter(found -> used.contains(found.plugin().origin()) || !found.modules().isEmpty())
            .map(
                found ->
                    new File(found.plugin().origin()).getName()
                        + (found.modules().isEmpty() ? "" : Manifest.OWN_BINDINGS))
            .distinct()
            .collect(Collectors.joining(", ")));
    Set<String> definitions =
        study.cases().stream().map(Case::definition).collect(Collectors.toSet());
    return new Manifest(
        study.name(),
        seriesOfAlgorithm.values().stream()
            .map(series -> describe(series.get(0).assembly().recipe()))
            .toList(),
        study.cases(),
        seriesOfAlgorithm.values().stream()
            .map(row -> row.stream().map(Series::key).toList())
            .toList(),
        study.runs(),
        study.ablation().map(this::describe),
        new AnalysisOptions(reference(), study.floor(), study.success(), study.checkpoints()),
        Optional.of(Maps.filterKeys(catalogue.groups(), definitions::contains)),
        new Provenance(command, studyText, facts, notices()),
        shard);
  }

  private List<String> notices() {
    return Stream.concat(
            study.notices().stream(), Series.caveats(seriesOfAlgorithm.values()).stream())
        .toList();
  }

  private List<Series> checked(ResolvedRecipe recipe) {
    try {
      return factory.of(recipe, study.problems());
    } catch (InputException e) {
      throw e.at(recipe.name());
    }
  }

  private void add(ResolvedRecipe recipe, List<Series> series) {
    List<Series> earlier = seriesOfAlgorithm.putIfAbsent(recipe.name(), series);
    if (earlier != null && !earlier.get(0).key().equals(series.get(0).key())) {
      throw new InputException(
          "two algorithms with different settings are named '" + recipe.name() + "'. Rename one.");
    }
  }

  private String reference() {
    Set<String> names = seriesOfAlgorithm.keySet();
    return study
        .reference()
        .map(node -> node.read(name -> Choices.oneOf("reference", name, names)))
        .or(() -> study.ablation().map(ablation -> ablation.from().name()))
        .orElse(names.iterator().next());
  }

  private Algorithm describe(ResolvedRecipe recipe) {
    Entrant entrant = Entrant.in(recipe).orElse(null);
    if (entrant != null) {
      Map<String, String> settings = entrant.settings();
      return new Algorithm(recipe.name(), settings, settings.keySet(), Map.of(), entrant.outline());
    }
    Map<String, String> citations = new TreeMap<>();
    recipe
        .parts()
        .forEach(
            part -> citations.putAll(orPlaceholder(catalogue.citationsOf(part), part.source())));
    recipe
        .sources()
        .forEach(source -> citations.putAll(orPlaceholder(catalogue.citationsOf(source), source)));
    catalogue
        .findRecipe(recipe.name())
        .filter(any -> !catalogue.isOpenForARecipe(recipe.name()) || isTheCatalogues(recipe))
        .ifPresent(named -> citations.putAll(catalogue.citationsOf(named.source())));
    return new Algorithm(
        recipe.name(),
        recipe.settings(),
        recipe.chosenSettings().keySet(),
        citations,
        Pseudocode.of(
            recipe,
            requireNonNull(seriesOfAlgorithm.get(recipe.name())).stream()
                .allMatch(Series::defersPopulation)));
  }

  private boolean isTheCatalogues(ResolvedRecipe recipe) {
    return catalogue.recipes().containsKey(NameRegistry.plain(recipe.name()))
        && recipe.isLike(new Resolver(catalogue).resolve(recipe.name()));
  }

  /** A source that has no BibTeX entry still gets one, for its author to complete. */
  private static Map<String, String> orPlaceholder(Map<String, String> known, String source) {
    return known.isEmpty() && !source.isBlank()
        ? Map.of(source, Bibliography.placeholder(source))
        : known;
  }

  private Ablation describe(Variants ablation) {
    return new Ablation(
        ablation.design(),
        ablation.from().name(),
        ablation.to(),
        ablation.changes(),
        List.copyOf(variants.values()),
        List.copyOf(impossible.values()),
        List.copyOf(path),
        ablation.dissection());
  }
}
