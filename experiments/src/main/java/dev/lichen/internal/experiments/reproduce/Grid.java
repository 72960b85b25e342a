package dev.lichen.internal.experiments.reproduce;

import dev.lichen.internal.analysis.results.Case;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/** Our medians for an experiment whose published table is lost. */
record Grid(String title, List<Column> columns) {
  /** A column, which shows errors or counts of evaluations. All belong to one study. */
  record Column(String title, MeasuredAlgorithm entrant) {
    Sample sample(Evidence evidence, Case problem) {
      double optimum = entrant.measure().isCount() ? 0 : problem.optimum().orElseThrow();
      return new Sample(
          Arrays.stream(evidence.values(entrant, problem)).map(value -> value - optimum).toArray());
    }
  }

  static Grid of(String title, String study, Measure measure, String... algorithms) {
    return new Grid(
        title,
        Arrays.stream(algorithms)
            .map(name -> new Column(name, new MeasuredAlgorithm(study, name, measure)))
            .toList());
  }

  String study() {
    return columns.get(0).entrant().study();
  }

  /** The cases, each shifted one after its centred one. */
  List<Case> rows(Evidence evidence) {
    return evidence.cases(study(), Side.CENTRED).stream()
        .flatMap(c -> Stream.concat(Stream.of(c), evidence.shifted(study(), c).stream()))
        .toList();
  }
}
