package dev.lichen.internal.analysis.compare;

import dev.lichen.error.InputException;
import dev.lichen.internal.analysis.results.Ablation;
import dev.lichen.internal.analysis.results.Algorithm;
import dev.lichen.internal.analysis.results.AnalysisOptions;
import dev.lichen.internal.analysis.results.Case;
import dev.lichen.internal.analysis.results.Provenance;
import dev.lichen.internal.analysis.results.Results;
import dev.lichen.internal.analysis.results.RunRecord;
import java.nio.file.Path;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.SortedMap;
import java.util.function.Consumer;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** The runs that were read from a CSV file, and what the file left unsaid. */
record Imported(
    Path file,
    List<String> names,
    Map<Case, Map<String, SortedMap<Integer, RunRecord>>> runs,
    Map<Case, Map<String, String>> definitions,
    Meaning meaning,
    boolean statesShifts,
    OptionalDouble floor,
    OptionalDouble success,
    List<String> notices)
    implements Results {

  /** What the file's numbers are. */
  enum Meaning {
    VALUES,
    ERRORS,
    UNSTATED
  }

  /** Adds the runs of another sheet of the same workbook. */
  Imported and(Imported other) {
    if (meaning != other.meaning || statesShifts != other.statesShifts) {
      throw new InputException(
          file + ": its sheets have different kinds of columns. Choose some with --sheet.");
    }
    Map<Case, Map<String, SortedMap<Integer, RunRecord>>> both = new LinkedHashMap<>();
    for (Imported sheet : List.of(this, other)) {
      sheet.runs.forEach(
          (problem, cells) ->
              cells.forEach(
                  (algorithm, cell) -> {
                    if (both.computeIfAbsent(problem, p -> new HashMap<>()).put(algorithm, cell)
                        != null) {
                      throw new InputException(
                          "%s: several sheets have runs of '%s' on %s. Choose one with --sheet."
                              .formatted(file, algorithm, problem.problem()));
                    }
                  }));
    }
    Map<Case, Map<String, String>> defined = new HashMap<>(definitions);
    defined.putAll(other.definitions);
    return new Imported(
        file,
        Stream.concat(names.stream(), other.names.stream()).distinct().toList(),
        both,
        defined,
        meaning,
        statesShifts,
        DoubleStream.concat(floor.stream(), other.floor.stream()).max(),
        DoubleStream.concat(success.stream(), other.success.stream()).max(),
        Stream.concat(notices.stream(), other.notices.stream()).toList());
  }

  @Override
  public String name() {
    return file.toString();
  }

  @Override
  public List<Algorithm> algorithms() {
    return names.stream().map(name -> new Algorithm(name, Map.of(), Map.of())).toList();
  }

  @Override
  public List<Case> cases() {
    return List.copyOf(runs.keySet());
  }

  @Override
  public void forEachRun(Algorithm algorithm, Case problem, Consumer<RunRecord> reader) {
    runs.getOrDefault(problem, Map.of())
        .getOrDefault(algorithm.name(), Collections.emptySortedMap())
        .values()
        .forEach(reader);
  }

  @Override
  public Optional<Ablation> ablation() {
    return Optional.empty();
  }

  @Override
  public AnalysisOptions options() {
    double least = floor.orElse(AnalysisOptions.DEFAULT_FLOOR);
    return new AnalysisOptions(names.get(0), least, success.orElse(least), List.of());
  }

  @Override
  public Map<String, String> definition(Case problem) {
    return definitions.getOrDefault(problem, Map.of());
  }

  @Override
  public Provenance provenance() {
    return new Provenance("", "", Map.of(), notices);
  }
}
