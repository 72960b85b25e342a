package dev.lichen.internal.analysis.results;

import dev.lichen.internal.core.catalogue.Catalogue;
import dev.lichen.internal.core.catalogue.ProblemGroup;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;

/** The finished runs of a study, or of another tool, and what is known about them. */
public interface Results {
  String name();

  /** The algorithms, in the order in which tables show them. */
  List<Algorithm> algorithms();

  /** The cases, in the order in which tables show them. */
  List<Case> cases();

  /** Passes on a cell's runs in run order, one at a time, since they may not all fit in memory. */
  void forEachRun(Algorithm algorithm, Case problem, Consumer<RunRecord> reader);

  /** What sets a case apart from another of its name, such as its box, by key; empty if unknown. */
  default Map<String, String> definition(Case problem) {
    return Map.of();
  }

  /**
   * The group of each problem that is in one, by its definition. By default, the installed suites'.
   */
  default Map<String, ProblemGroup> groups() {
    return Catalogue.installed().groups();
  }

  /** The ablation among the algorithms, if there is one. */
  Optional<Ablation> ablation();

  /** What the user asked of the analysis. */
  AnalysisOptions options();

  Provenance provenance();

  /** The mean seconds of a cell's runs, if they are known. */
  default OptionalDouble seconds(Algorithm algorithm, Case problem) {
    return OptionalDouble.empty();
  }
}
