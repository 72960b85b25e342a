package dev.lichen.internal.analysis.report;

import com.google.common.base.Joiner;
import com.google.common.collect.LinkedHashMultimap;
import com.google.common.collect.Multimap;
import dev.lichen.internal.analysis.Analysis;
import dev.lichen.internal.analysis.Cell;
import dev.lichen.internal.analysis.charts.SeriesStyle;
import dev.lichen.internal.analysis.output.FileNames;
import dev.lichen.internal.analysis.output.OutputFolder;
import dev.lichen.internal.analysis.output.Prose;
import dev.lichen.internal.analysis.results.Algorithm;
import dev.lichen.internal.analysis.results.Case;
import dev.lichen.internal.analysis.results.Provenance;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What report.html says, in its order. A large study is cut to what a browser can open. */
final class ReportPage {
  private static final int MOST_CASES = 120;
  private static final int MOST_ALGORITHMS = 256;
  private static final int MOST_CELLS = 3000;
  private static final int OPEN_CASES = 4;
  private static final int MOST_COLUMNS = 12;

  private final Contents contents;
  private final Analysis analysis;
  private final Labels labels;
  private final Html html;
  private final Figures figures;
  private final ResultTables tables;

  private final List<String> algorithms;
  private final List<Case> cases;

  ReportPage(Contents contents, OutputFolder out) {
    this.contents = contents;
    analysis = contents.analysis;
    labels = contents.labels;
    figures = contents.figures;
    tables = contents.results;
    html = new Html(out, labels.failures());
    Set<String> best =
        analysis.bestFirst().stream().limit(MOST_ALGORITHMS).collect(Collectors.toSet());
    algorithms = analysis.cells().algorithms().stream().filter(best::contains).toList();
    int room = Math.min(MOST_CASES, MOST_CELLS / Math.max(1, algorithms.size()));
    cases = analysis.cells().cases().stream().limit(room).toList();
  }

  String render() {
    findings();
    contents.ablation.ifPresent(this::ablation);
    if (!cases.isEmpty()) {
      ranking();
      targets();
      problems();
    }
    equations();
    html.section("Method");
    contents.methods.paragraphs().forEach(html::paragraph);
    html.paragraph(Software.sentence(analysis.results().provenance()) + ".");
    rerun();
    return html.page(
        analysis.results().name(),
        Prose.sentences(contents.setUp.extent() + ".", contents.setUp.limits()));
  }

  private void findings() {
    html.section("Findings");
    if (!labels.failures().isEmpty()) {
      html.findings(List.of(new Finding("Some runs failed.", " " + labels.failures())));
    }
    contents.ablation.ifPresent(
        section -> changes(section.findings(), section.tables().dissection()));
    if (analysis.effects().isPresent()) {
      html.heading("How the algorithms compare");
    }
    html.findings(contents.comparison());
    html.warnings(contents.warnings);
    if (analysis.cells().algorithms().size() > SeriesStyle.COUNT) {
      html.paragraph(
          "The figures show the reference and the best-ranked others, %s algorithms in all."
              .formatted(SeriesStyle.COUNT));
    }
    if (cases.size() < analysis.cells().cases().size()
        || algorithms.size() < analysis.cells().algorithms().size()) {
      html.paragraph(
          "This page details the first %s and the best %s. The tests, the ranks and the CSV files cover everything."
              .formatted(
                  Prose.count(cases.size(), "problem"),
                  Prose.count(algorithms.size(), "algorithm")));
    }
  }

  private void changes(AblationFindings findings, Optional<Table> dissection) {
    html.heading(dissection.isPresent() ? "Which pieces earn their place" : "Which changes matter");
    dissection.ifPresentOrElse(html::table, () -> html.findings(findings.verdicts()));
    html.findings(findings.remarks());
    html.note(
        "A12 is the chance that a run with the change beats one without: 0.5 is no effect."
            + Prose.onlyIf(
                analysis.effects().stream()
                    .flatMap(effects -> effects.changes().stream())
                    .anyMatch(effect -> !Double.isNaN(effect.gain())),
                " The factors compare the geometric means of the "
                    + contents.methods.flooredErrors()
                    + "."));
  }

  private void ablation(Contents.AblationSection section) {
    AblationFindings findings = section.findings();
    AblationTables ablationTables = section.tables();
    html.section("Ablation");
    html.paragraph(findings.design());
    section.figures().forEach(html::figures);
    html.table(ablationTables.effects());
    ablationTables.byCase(cases).split(Html::fits).forEach(html::table);
    Optional.of(ablationTables.interactions())
        .filter(table -> !table.rows().isEmpty())
        .ifPresent(html::table);
    List<Finding> impossible = findings.impossible();
    if (!impossible.isEmpty()) {
      html.folded(
          findings.leftOut(), impossible.size() <= OPEN_CASES, () -> html.findings(impossible));
    }
  }

  private void ranking() {
    html.section("Ranking");
    analysis.ranking().ifPresent(ranking -> html.paragraph(RankFindings.friedman(ranking)));
    contents.criticalDifference().map(List::of).ifPresent(html::figures);
    List<String> best = analysis.bestFirst().subList(0, algorithms.size());
    html.table(contents.ranks.ranks(best));
    contents.kinds(best).ifPresent(kinds -> kinds.split(Html::fits).forEach(html::table));
    contents.scores().forEach(html::table);
    List<Case> grouped = cases.stream().sorted(Comparator.comparing(Case::placement)).toList();
    String note = Prose.sentences(ResultTables.BOLD, SetUp.earlyEnds(analysis.cells().on(cases)));
    List<Table> byCase =
        algorithms.size() > MOST_COLUMNS
            ? List.of()
            : tables.mediansByCase(algorithms, grouped).withNote(note).split(Html::fits);
    (byCase.size() == 1
            ? byCase
            : tables
                .mediansByAlgorithm(algorithms, grouped, labels::of)
                .withNote(note)
                .split(Html::fits))
        .forEach(html::table);
  }

  private void targets() {
    List<Figure> drawn =
        analysis.cells().placements().stream().flatMap(p -> figures.targets(p).stream()).toList();
    if (!drawn.isEmpty()) {
      html.section("Targets reached");
      html.figures(drawn);
    }
  }

  private void problems() {
    html.section("Each problem");
    FileNames names = new FileNames();
    for (Case problem : cases) {
      String stem = names.claim(stemOf(labels.inFull(problem)));
      boolean open = cases.indexOf(problem) < OPEN_CASES;
      html.folded(labels.inFull(problem), open, () -> problem(stem, problem));
    }
  }

  static String stemOf(String label) {
    return label.replace("-D", "d").replaceAll("[ (,]+", "-").replace(")", "");
  }

  private void problem(String stem, Case problem) {
    html.figures(
        Stream.of(figures.convergence(stem, problem), figures.boxes(stem, problem))
            .flatMap(Optional::stream)
            .toList());
    List<Cell> cells =
        algorithms.stream().flatMap(name -> analysis.cells().find(name, problem).stream()).toList();
    tables.summary("summary-" + stem, problem, cells).split(Html::fits).forEach(html::table);
  }

  private void equations() {
    Multimap<Map.Entry<String, String>, String> users = LinkedHashMultimap.create();
    analysis.results().algorithms().stream()
        .filter(algorithm -> algorithms.contains(algorithm.name()))
        .forEach(
            algorithm ->
                algorithm
                    .definitions()
                    .entrySet()
                    .forEach(text -> users.put(text, labels.algorithm(algorithm.name()))));
    if (!users.isEmpty()) {
      html.section("Equations");
    }
    users
        .asMap()
        .forEach(
            (text, names) -> {
              html.paragraph(
                  List.copyOf(names).equals(List.of(text.getKey()))
                      ? text.getKey() + ":"
                      : text.getKey() + ", in " + Prose.list(List.copyOf(names)) + ":");
              html.code(text.getValue().stripTrailing());
            });
  }

  private void rerun() {
    Provenance provenance = analysis.results().provenance();
    html.section("How to rerun");
    html.code(provenance.command());
    if (!provenance.studyText().isBlank()) {
      html.code(provenance.studyText().strip());
    }
    html.facts(provenance.facts());
    Map<String, String> recipes = new LinkedHashMap<>();
    analysis.results().algorithms().stream()
        .filter(
            algorithm -> !algorithm.settings().isEmpty() && algorithms.contains(algorithm.name()))
        .forEach(algorithm -> recipes.put(labels.algorithm(algorithm.name()), recipe(algorithm)));
    if (!recipes.isEmpty()) {
      html.folded("The recipes in full", false, () -> html.facts(recipes));
    }
    html.folded(
        "The sources, as in references.bib",
        false,
        () -> html.code(Bibliography.of(analysis.results())));
  }

  private static String recipe(Algorithm algorithm) {
    return Joiner.on(", ").withKeyValueSeparator("=").join(new TreeMap<>(algorithm.keys()));
  }
}
