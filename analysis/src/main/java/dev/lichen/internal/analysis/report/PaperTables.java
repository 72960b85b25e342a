package dev.lichen.internal.analysis.report;

import dev.lichen.internal.analysis.Analysis;
import dev.lichen.internal.analysis.output.Prose;
import dev.lichen.internal.analysis.output.Rounded;
import dev.lichen.internal.analysis.results.Algorithm;
import dev.lichen.internal.core.catalogue.Definition;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/** The tables that only the paper has: the settings and the times. */
record PaperTables(
    Analysis analysis, Labels labels, List<Algorithm> algorithms, Map<String, String> inFull) {

  /** Every setting; of a variant, those that differ from the ablation's first recipe. */
  Table parameters() {
    Optional<Algorithm> base =
        analysis
            .results()
            .ablation()
            .flatMap(
                ablation ->
                    algorithms.stream().filter(a -> a.name().equals(ablation.from())).findFirst());
    List<List<Entry>> rows = new ArrayList<>();
    for (Algorithm algorithm : algorithms) {
      Optional<Algorithm> parent =
          base.filter(from -> !from.equals(algorithm) && isVariant(algorithm));
      Map<String, String> same = parent.map(Algorithm::settings).orElse(Map.of());
      String settings =
          algorithm.settings().entrySet().stream()
              .filter(
                  s ->
                      !s.getValue().isEmpty()
                          && (parent.isPresent()
                              || !s.getValue().equals("none")
                              || algorithm.chosen().contains(s.getKey()))
                          && !s.getValue().equals(same.get(s.getKey()))
                          && (!s.getKey().startsWith(Definition.KEY)
                              || same.containsKey(s.getKey())))
              .map(
                  s ->
                      s.getKey().startsWith(Definition.KEY)
                          ? "the other equations of "
                              + s.getKey().substring(Definition.KEY.length())
                          : s.toString())
              .collect(Collectors.joining(", "));
      String name = head(algorithm);
      String text =
          (name.equals(inFull.get(algorithm.name())) ? "" : inFull.get(algorithm.name()) + ": ")
              + parent
                  .map(
                      from ->
                          "as "
                              + head(from)
                              + (lacking(algorithm).isPresent() ? ", without " : ", with "))
                  .orElse("")
              + (algorithm.settings().isEmpty()
                  ? "results from elsewhere"
                  : lacking(algorithm).orElse(settings));
      for (String line : Prose.wrap("", text).lines().toList()) {
        rows.add(List.of(Entry.words(name), Entry.words(line)));
        name = "";
      }
    }
    return new Table(
        "parameters",
        "The algorithms and their settings, apart from slots that are empty as standard.",
        List.of("algorithm", "settings"),
        rows);
  }

  /** For a knock-out, its piece. */
  private Optional<String> lacking(Algorithm algorithm) {
    return analysis
        .results()
        .ablation()
        .filter(ablation -> ablation.dissection().isPresent())
        .flatMap(
            ablation ->
                ablation.variants().stream()
                    .filter(variant -> variant.algorithm().equals(algorithm.name()))
                    .flatMap(variant -> variant.changes().stream())
                    .map(ablation.changes()::get)
                    .findFirst());
  }

  boolean isVariant(Algorithm algorithm) {
    return analysis.results().ablation().stream()
        .flatMap(ablation -> ablation.variants().stream())
        .anyMatch(variant -> variant.algorithm().equals(algorithm.name()));
  }

  Optional<Table> times() {
    Map<Algorithm, Double> seconds = new LinkedHashMap<>();
    for (Algorithm algorithm : algorithms) {
      analysis.cells().cases().stream()
          .flatMapToDouble(problem -> analysis.results().seconds(algorithm, problem).stream())
          .average()
          .ifPresent(mean -> seconds.put(algorithm, mean));
    }
    return seconds.isEmpty()
        ? Optional.empty()
        : Optional.of(
            Table.of(
                "times",
                "Mean wall time of a run, objective included. Runs may have shared a machine, and the first of them include Java's warming up.",
                List.copyOf(seconds.entrySet()),
                List.of(
                    labels.names(row -> row.getKey().name()),
                    new Column<>("seconds", row -> Entry.number(Rounded.of(row.getValue(), 2))))));
  }

  private String head(Algorithm algorithm) {
    return labels.algorithm(algorithm.name());
  }
}
