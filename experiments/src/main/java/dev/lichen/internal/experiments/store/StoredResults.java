package dev.lichen.internal.experiments.store;

import static java.util.Objects.requireNonNull;

import com.google.common.base.CharMatcher;
import dev.lichen.internal.analysis.results.Ablation;
import dev.lichen.internal.analysis.results.Algorithm;
import dev.lichen.internal.analysis.results.AnalysisOptions;
import dev.lichen.internal.analysis.results.Case;
import dev.lichen.internal.analysis.results.Definitions;
import dev.lichen.internal.analysis.results.Provenance;
import dev.lichen.internal.analysis.results.Results;
import dev.lichen.internal.analysis.results.RunRecord;
import dev.lichen.internal.core.catalogue.ProblemGroup;
import dev.lichen.internal.core.engine.RunResult;
import dev.lichen.internal.core.text.Numbers;
import dev.lichen.internal.core.variables.VariableText;
import dev.lichen.problem.Bounds;
import dev.lichen.run.Result;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;

/** The runs of a store that a manifest uses, by default its present one. */
public final class StoredResults implements Results {
  private final Store store;
  private final Manifest manifest;
  private final Map<String, List<String>> keysOfAlgorithm = new HashMap<>();
  private final Map<Case, Integer> placeOfCase = new HashMap<>();
  private final Provenance provenance;

  public StoredResults(Store store) {
    this(store, store.study());
  }

  public StoredResults(Store store, Manifest manifest) {
    this.store = store;
    this.manifest = manifest;
    IntStream.range(0, algorithms().size())
        .forEach(i -> keysOfAlgorithm.put(algorithms().get(i).name(), manifest.keys().get(i)));
    IntStream.range(0, cases().size()).forEach(i -> placeOfCase.put(cases().get(i), i));
    this.provenance = provenanceOfWhatIsStored();
  }

  @Override
  public String name() {
    return manifest.name();
  }

  @Override
  public List<Algorithm> algorithms() {
    return manifest.algorithms();
  }

  @Override
  public List<Case> cases() {
    return manifest.cases();
  }

  @Override
  public void forEachRun(Algorithm algorithm, Case problem, Consumer<RunRecord> reader) {
    Identity series = store.identity(key(algorithm, problem));
    long budget = series.evaluations();
    OptionalDouble target = series.targetValue();
    Map<String, String> limits = series.furtherLimits();
    Optional<Bounds> box = VariableText.ofBoxText(series.problemOptions().getOrDefault("box", ""));
    BitSet failed = store.failures(series.key());
    IntConsumer passOnFailuresBefore =
        number -> {
          failed.get(0, number).stream()
              .forEach(run -> reader.accept(RunRecord.failed(run, budget, target).under(limits)));
          failed.clear(0, number);
        };
    forEachStoredRun(
        algorithm,
        problem,
        run -> {
          passOnFailuresBefore.accept(run.number());
          Result bare = run.result();
          Result named =
              box.<Result>map(known -> RunResult.of(bare, bare.trace(), List.of(), known))
                  .orElse(bare);
          reader.accept(new RunRecord(run.number(), budget, target, limits, named, false));
        });
    passOnFailuresBefore.accept(manifest.runs() + 1);
  }

  @Override
  public Map<String, String> definition(Case problem) {
    Map<String, String> options =
        new TreeMap<>(store.identity(key(algorithms().get(0), problem)).problemOptions());
    // The case says these itself, or they leave the objective as it is.
    options
        .keySet()
        .removeAll(
            List.of(
                "dimension",
                "shift",
                "instance",
                "maximize",
                "optimum",
                "start",
                "sheet",
                "columns"));
    options.computeIfPresent("formula", (key, text) -> CharMatcher.whitespace().removeFrom(text));
    options.computeIfPresent(
        "fingerprint",
        (key, text) -> text.startsWith(Identity.UNVERSIONED) ? Identity.UNVERSIONED : text);
    options.replaceAll((key, value) -> Definitions.brief(value));
    return options;
  }

  public void forEachStoredRun(Algorithm algorithm, Case problem, Consumer<StoredRun> reader) {
    store.forEachRun(key(algorithm, problem), manifest.runs(), reader);
  }

  @Override
  public Optional<Ablation> ablation() {
    return manifest.ablation();
  }

  @Override
  public AnalysisOptions options() {
    return manifest.options();
  }

  @Override
  public Map<String, ProblemGroup> groups() {
    return manifest.groups().orElseGet(Results.super::groups);
  }

  @Override
  public Provenance provenance() {
    return provenance;
  }

  private String key(Algorithm algorithm, Case problem) {
    return requireNonNull(keysOfAlgorithm.get(algorithm.name()))
        .get(requireNonNull(placeOfCase.get(problem)));
  }

  private Provenance provenanceOfWhatIsStored() {
    Set<String> platforms = new TreeSet<>();
    manifest.allKeys().forEach(key -> platforms.addAll(store.platforms(key, manifest.runs())));
    long wanted = (long) manifest.allKeys().size() * manifest.runs();
    long missing = wanted - store.countRuns(manifest) - store.countFailures(manifest);
    Provenance saved = manifest.provenance();
    Map<String, String> facts = new LinkedHashMap<>(saved.facts());
    facts.put(Provenance.COMPUTED_WITH, String.join("; ", platforms));
    List<String> notices = new ArrayList<>(saved.notices());
    if (missing > 0) {
      String why =
          manifest.shard().equals(Shard.WHOLE)
              ? "the study is still running or was stopped"
              : "this is only shard " + manifest.shard();
      notices.add(
          "%s of %s runs are missing from every figure: %s."
              .formatted(Numbers.grouped(missing), Numbers.grouped(wanted), why));
    }
    return new Provenance(saved.command(), saved.studyText(), facts, notices);
  }

  @Override
  public OptionalDouble seconds(Algorithm algorithm, Case problem) {
    return store.meanSeconds(key(algorithm, problem), manifest.runs());
  }
}
