package dev.lichen.internal.analysis.compare;

import com.google.common.collect.LinkedListMultimap;
import com.google.common.collect.ListMultimap;
import com.google.common.collect.Multimaps;
import dev.lichen.error.InputException;
import dev.lichen.internal.analysis.output.Prose;
import dev.lichen.internal.analysis.results.Ablation;
import dev.lichen.internal.analysis.results.Algorithm;
import dev.lichen.internal.analysis.results.AnalysisOptions;
import dev.lichen.internal.analysis.results.Case;
import dev.lichen.internal.analysis.results.Provenance;
import dev.lichen.internal.analysis.results.Results;
import dev.lichen.internal.analysis.results.RunRecord;
import dev.lichen.internal.core.catalogue.ProblemGroup;
import dev.lichen.internal.core.text.Choices;
import dev.lichen.internal.core.text.Numbers;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The results of several files and studies as one. */
public final class MergedResults implements Results {
  private final List<Results> sources;
  private final Map<String, Algorithm> algorithms = new LinkedHashMap<>();
  private final ListMultimap<String, Owner> owners = LinkedListMultimap.create();
  private final CaseMatcher matcher;
  private final AnalysisOptions options;
  private final String command;

  private MergedResults(
      List<Results> sources, String reference, OptionalDouble floor, String command) {
    this.sources = sources;
    this.command = command;
    IntStream.range(0, sources.size())
        .forEach(i -> sources.get(i).algorithms().forEach(algorithm -> add(i, algorithm)));
    Choices.oneOf("reference algorithm", reference, algorithms.keySet());
    List<SourceCase> all = new ArrayList<>();
    for (int i = 0; i < sources.size(); i++) {
      for (Case problem : sources.get(i).cases()) {
        all.add(SourceCase.of(i, sources.get(i), problem, floor.isPresent()));
      }
    }
    matcher = new CaseMatcher(all);
    matcher.merged().forEach(this::refuseDuplicates);
    // Below the highest floor, some source cannot tell its runs apart.
    AnalysisOptions given =
        sources.stream()
            .filter(source -> !(source instanceof Imported file) || file.floor().isPresent())
            .map(Results::options)
            .max(Comparator.comparingDouble(AnalysisOptions::floor))
            .orElse(sources.get(0).options());
    double success =
        given.success() == given.floor() ? floor.orElse(given.success()) : given.success();
    options =
        new AnalysisOptions(reference, floor.orElse(given.floor()), success, given.checkpoints());
  }

  /**
   * Merges one or more sources. Cases are matched by problem, dimension, shift and instance, as far
   * as a file gives them. The other options of the analysis are those of the study with the highest
   * floor.
   *
   * @param floor if given, the error floor; the numbers of a file with no optimum are then errors
   * @param command the command line, for the report's "How to rerun"
   * @throws InputException if a case is ambiguous, two sources have runs of the same algorithm on
   *     it, or the reference is unknown
   */
  public static Results of(
      List<Results> sources, String reference, OptionalDouble floor, String command) {
    if (!(floor.orElse(0) >= 0 && Double.isFinite(floor.orElse(0)))) {
      throw new InputException(
          "the floor must be a number of at least 0, not " + Numbers.exact(floor.getAsDouble()));
    }
    return new MergedResults(List.copyOf(sources), reference, floor, command);
  }

  @Override
  public String name() {
    return "Comparison of " + Prose.list(sources.stream().map(Results::name).toList());
  }

  @Override
  public List<Algorithm> algorithms() {
    return List.copyOf(algorithms.values());
  }

  @Override
  public List<Case> cases() {
    return List.copyOf(matcher.merged().keySet());
  }

  @Override
  public void forEachRun(Algorithm algorithm, Case problem, Consumer<RunRecord> reader) {
    List<Owner> owning = owners.get(algorithm.name());
    for (SourceCase part : matcher.merged().getOrDefault(problem, List.of())) {
      owning.stream()
          .filter(owner -> owner.source == part.position())
          .forEach(owner -> part.forEachRun(owner.algorithm, problem, reader));
    }
  }

  @Override
  public Map<String, String> definition(Case problem) {
    return matcher.merged().getOrDefault(problem, List.of()).stream()
        .map(SourceCase::definition)
        .filter(known -> !known.isEmpty())
        .findFirst()
        .orElse(Map.of());
  }

  /** Keeps an ablation if it is the only one, and all its runs come from its own study. */
  @Override
  public Optional<Ablation> ablation() {
    List<Ablation> all = sources.stream().flatMap(source -> source.ablation().stream()).toList();
    return all.stream()
        .filter(ablation -> all.size() == 1)
        .filter(a -> a.variants().stream().allMatch(v -> owners.get(v.algorithm()).size() <= 1))
        .findFirst();
  }

  @Override
  public Map<String, ProblemGroup> groups() {
    Map<String, ProblemGroup> groups = new LinkedHashMap<>(Results.super.groups());
    sources.stream()
        .filter(source -> !(source instanceof Imported))
        .forEach(study -> groups.putAll(study.groups()));
    return groups;
  }

  @Override
  public AnalysisOptions options() {
    return options;
  }

  @Override
  public Provenance provenance() {
    Map<String, String> facts = new LinkedHashMap<>();
    List<String> notices = new ArrayList<>();
    for (Results source : sources) {
      source
          .provenance()
          .facts()
          .forEach((label, fact) -> facts.put(source.name() + ": " + label, fact));
      notices.addAll(source.provenance().notices());
    }
    notices.addAll(matcher.assumptions());
    notices.addAll(lookAlikes(algorithms.keySet().stream()));
    notices.addAll(lookAlikes(cases().stream().map(Case::problem)));
    if (ablation().isEmpty()
        && sources.stream().anyMatch(source -> source.ablation().isPresent())) {
      notices.add("Ablations are not merged; each is in the report of its own study.");
    }
    return new Provenance(command, "", facts, notices);
  }

  /** Warns of names that are probably one name, typed in several ways. */
  private static List<String> lookAlikes(Stream<String> names) {
    return Multimaps.asMap(Multimaps.index(names.distinct().toList(), MergedResults::essence))
        .values()
        .stream()
        .filter(alike -> alike.size() > 1)
        .map(alike -> "The names " + Prose.list(alike) + " look alike, but are kept apart.")
        .toList();
  }

  private static String essence(String name) {
    String plain = Normalizer.normalize(name, Normalizer.Form.NFKC).toLowerCase(Locale.ROOT);
    return plain.replaceAll("[\\s_]|(?<=\\p{L})-|\\.0*$", "");
  }

  /** A source, by its position, and an algorithm as it has it. */
  private record Owner(int source, Algorithm algorithm) {
    boolean hasRunsOn(SourceCase part) {
      return source == part.position() && part.hasRuns(algorithm);
    }
  }

  private void add(int source, Algorithm algorithm) {
    List<Owner> owning = owners.get(algorithm.name());
    for (Owner owner : owning) {
      Map<String, String> settings = owner.algorithm.settings();
      if (!settings.isEmpty()
          && !algorithm.settings().isEmpty()
          && !owner.algorithm.hasRecipeOf(algorithm)) {
        throw new InputException(
            "%s and %s have different recipes named '%s'. Rename one of them."
                .formatted(
                    sources.get(owner.source).name(),
                    sources.get(source).name(),
                    algorithm.name()));
      }
    }
    owning.add(new Owner(source, algorithm));
    algorithms.merge(
        algorithm.name(), algorithm, (old, added) -> old.settings().isEmpty() ? added : old);
  }

  /** A name may recur in several sources, such as a file for each problem, but not in one cell. */
  private void refuseDuplicates(Case problem, List<SourceCase> parts) {
    for (String name : owners.keySet()) {
      List<Owner> owning = owners.get(name);
      List<String> holders =
          parts.stream()
              .filter(part -> owning.size() > 1 && parts.size() > 1)
              .filter(part -> owning.stream().anyMatch(owner -> owner.hasRunsOn(part)))
              .map(part -> part.source().name())
              .toList();
      if (holders.size() > 1) {
        throw new InputException(
            "%s each have runs of '%s' on %s. Rename the algorithm in one of them, or leave one out."
                .formatted(Prose.list(holders), name, CaseMatcher.describe(problem)));
      }
    }
  }
}
