package dev.lichen.experiments.report;

import static java.util.Objects.requireNonNull;

import dev.lichen.experiments.analysis.AcrossProblems;
import dev.lichen.experiments.analysis.Analysis;
import dev.lichen.experiments.analysis.Cell;
import dev.lichen.experiments.analysis.Standing;
import dev.lichen.experiments.output.Prose;
import dev.lichen.experiments.output.Rounded;
import dev.lichen.experiments.results.Algorithm;
import dev.lichen.experiments.results.Case;
import dev.lichen.experiments.statistics.Estimate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The tables that papers in this field are expected to have. */
final class PaperTables {

  private final Analysis analysis;
  private final Labels labels;
  private final List<Algorithm> algorithms;
  private final Map<String, String> inFull;

  PaperTables(
      Analysis analysis, Labels labels, List<Algorithm> algorithms, Map<String, String> inFull) {
    this.analysis = analysis;
    this.labels = labels;
    this.algorithms = algorithms;
    this.inFull = inFull;
  }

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
                          && !s.getValue().equals(same.get(s.getKey())))
              .map(Object::toString)
              .collect(Collectors.joining(", "));
      String name = head(algorithm);
      String text =
          (name.equals(inFull.get(algorithm.name())) ? "" : inFull.get(algorithm.name()) + ": ")
              + parent.map(from -> "as " + head(from) + ", with ").orElse("")
              + (algorithm.settings().isEmpty() ? "results from elsewhere" : settings);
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

  boolean isVariant(Algorithm algorithm) {
    return analysis.results().ablation().stream()
        .flatMap(ablation -> ablation.variants().stream())
        .anyMatch(variant -> variant.algorithm().equals(algorithm.name()));
  }

  Table means(List<Case> cases) {
    List<List<Entry>> rows = new ArrayList<>();
    for (Case problem : cases) {
      Map<String, Standing> means = analysis.cells().means(problem);
      Standing best = Collections.min(means.values());
      rows.add(
          row(
              labels.of(problem),
              a ->
                  analysis
                      .cells()
                      .find(a.name(), problem)
                      .map(
                          cell ->
                              mean(cell)
                                  .boldIf(
                                      best.isFeasible()
                                          && requireNonNull(means.get(a.name())).compareTo(best)
                                              == 0))
                      .orElse(Entry.BLANK)));
      rows.add(
          row(
              "",
              a ->
                  analysis
                      .cells()
                      .find(a.name(), problem)
                      .filter(cell -> cell.feasibleValues().length > 1)
                      .flatMap(Cell::values)
                      .map(values -> Entry.number("(" + Rounded.of(values.std(), 2) + ")"))
                      .orElse(Entry.BLANK)));
    }
    boolean several = analysis.cells().algorithms().size() > 1;
    if (several) {
      rows.add(
          row(
              "win/tie/loss",
              a ->
                  Entry.number(
                      analysis
                          .pairwise()
                          .tally(a.name())
                          .map(labels::shown)
                          .map(Object::toString)
                          .orElse(""))));
    }
    boolean known = cases.stream().allMatch(problem -> problem.optimum().isPresent());
    boolean timed =
        cases.stream()
            .flatMap(problem -> analysis.cells().on(problem).stream())
            .anyMatch(cell -> !cell.targets().equals(Set.of(OptionalDouble.empty())));
    String caption =
        "Mean final error"
            + (known ? "" : ", or value where the optimum is unknown,")
            + " and its standard deviation in brackets. The best mean is in bold; errors below "
            + Rounded.of(analysis.results().options().floor())
            + " tie."
            + (timed ? " Runs that reach the target are ordered by their evaluations." : "")
            + (several ? labels.signs() + " The last row counts these signs." : "")
            + (cases.stream()
                    .flatMap(problem -> analysis.cells().on(problem).stream())
                    .allMatch(Cell::isAllFeasible)
                ? ""
                : " * Of the feasible runs only.");
    return new Table(
        "means",
        caption,
        Stream.concat(Stream.of("problem"), algorithms.stream().map(this::head)).toList(),
        rows);
  }

  Optional<Table> signedRanks() {
    List<Algorithm> tested =
        algorithms.stream().filter(a -> analysis.acrossProblems().containsKey(a.name())).toList();
    Function<Algorithm, AcrossProblems> of =
        a -> requireNonNull(analysis.acrossProblems().get(a.name()));
    boolean turned = labels.referenceIsSubject();
    String reference = labels.algorithm(analysis.reference());
    return tested.isEmpty()
        ? Optional.empty()
        : Optional.of(
            Table.of(
                "signed-rank",
                "Wilcoxon's signed-rank test on the mean results across the problems, against %s. R+ is the sum of the ranks on which %s is better. p is two-sided, and exact up to 100 problems."
                    .formatted(reference, turned ? reference : "the other"),
                tested,
                List.of(
                    new Table.Column<>("algorithm", a -> Entry.words(labels.algorithm(a.name()))),
                    new Table.Column<>(
                        "R+",
                        a ->
                            Entry.number(
                                Rounded.fixed(
                                    turned
                                        ? of.apply(a).test().worse()
                                        : of.apply(a).test().better(),
                                    1))),
                    new Table.Column<>(
                        "R-",
                        a ->
                            Entry.number(
                                Rounded.fixed(
                                    turned
                                        ? of.apply(a).test().better()
                                        : of.apply(a).test().worse(),
                                    1))),
                    new Table.Column<>("p", a -> ResultTables.probability(of.apply(a).test().p())),
                    new Table.Column<>(
                        "p (Holm)",
                        a ->
                            ResultTables.probability(of.apply(a).pHolm())
                                .boldIf(of.apply(a).pHolm() < Estimate.ALPHA)))));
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
                "Mean wall time of a run, objective included. Runs shared the machine, and the first of them include Java's warming up.",
                List.copyOf(seconds.entrySet()),
                List.of(
                    new Table.Column<>(
                        "algorithm", row -> Entry.words(labels.algorithm(row.getKey().name()))),
                    new Table.Column<>(
                        "seconds", row -> Entry.number(Rounded.of(row.getValue(), 2))))));
  }

  private Entry mean(Cell cell) {
    String text =
        cell.errors()
            .map(errors -> Rounded.of(errors.mean(), 3))
            .or(() -> cell.values().map(values -> Rounded.of(values.mean(), 6)))
            .map(figure -> figure + (cell.isAllFeasible() ? "" : "*"))
            .orElse(cell.isAllFeasible() ? "failed" : "infeasible");
    return analysis
        .pairwise()
        .of(cell)
        .map(test -> Entry.number(text).marked(labels.shown(test.verdict())))
        .orElse(Entry.number(text));
  }

  private List<Entry> row(String title, Function<Algorithm, Entry> entry) {
    return Stream.concat(Stream.of(Entry.words(title)), algorithms.stream().map(entry)).toList();
  }

  private String head(Algorithm algorithm) {
    return labels.algorithm(algorithm.name());
  }
}
