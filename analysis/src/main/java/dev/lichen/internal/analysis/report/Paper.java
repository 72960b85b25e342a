package dev.lichen.internal.analysis.report;

import com.google.common.collect.Lists;
import com.google.common.collect.Maps;
import dev.lichen.internal.analysis.Analysis;
import dev.lichen.internal.analysis.output.OutputFolder;
import dev.lichen.internal.analysis.output.Prose;
import dev.lichen.internal.analysis.results.Algorithm;
import dev.lichen.internal.analysis.results.Case;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What paper.tex says: a results section that compiles as it is, in one column or two. */
final class Paper {
  private static final int MOST_ALGORITHMS = 32;
  private static final int MOST_CASES = 120;
  private static final int PANELS = 24;
  private static final int LONGEST_NAME = 16;

  private final Analysis analysis;
  private final Labels labels;
  private final Contents contents;
  private final TexDocument tex;
  private final List<Algorithm> algorithms;
  private final List<Case> cases;
  private final PaperTables tables;

  Paper(Analysis analysis, OutputFolder out) {
    this.analysis = analysis;
    labels = new Labels(analysis.cells(), analysis.results().ablation());

    algorithms = analysis.leading(MOST_ALGORITHMS);
    cases = analysis.cells().cases().stream().limit(MOST_CASES).toList();
    Map<String, String> inFull = Maps.toMap(names(), labels::algorithm);
    labels.rename(
        algorithms.stream()
            .filter(a -> isUnwieldy(labels.algorithm(a.name())))
            .collect(Collectors.toMap(Algorithm::name, a -> "#" + (algorithms.indexOf(a) + 1))));
    contents = new Contents(analysis, labels);
    tables = new PaperTables(analysis, labels, algorithms, inFull);
    tex = new TexDocument(out, labels.failures());
  }

  String render() {
    setUp();
    if (!cases.isEmpty()) {
      comparison();
      contents.ablation.ifPresent(this::ablation);
      convergence();
      tables
          .times()
          .ifPresent(
              times -> {
                tex.section("Times");
                tex.paragraph("", times, "has the time that a run took.");
                tex.tableApart(times);
              });
    }
    return tex.finish();
  }

  private List<String> names() {
    return algorithms.stream().map(Algorithm::name).toList();
  }

  private void setUp() {
    tex.section("Set-up");
    Table parameters = tables.parameters();
    boolean cut =
        algorithms.size() < analysis.cells().algorithms().size()
            || cases.size() < analysis.cells().cases().size();
    SetUp setUp = contents.setUp;
    tex.paragraph(
        Prose.sentences(
            "The study has " + setUp.extent() + ".",
            setUp.dimensions(),
            setUp.limits(),
            Prose.onlyIf(
                cut,
                "The tables show %s, the reference and the best-ranked, and the first %s; the tests cover all."
                    .formatted(
                        Prose.count(algorithms.size(), "algorithm"),
                        Prose.count(cases.size(), "problem")))),
        parameters,
        "has the settings.");
    tex.table(parameters);
    contents.methods.paragraphs().forEach(tex::paragraph);
    tex.citing(Software.sentence(analysis.results().provenance()), Software.KEY);
    contents.warnings.forEach(warning -> tex.paragraph("Note: " + warning));
    Set<String> ends =
        analysis.results().ablation().stream()
            .flatMap(ablation -> Stream.of(ablation.from(), ablation.to()))
            .collect(Collectors.toSet());
    PaperEquations equations = new PaperEquations(tex);
    algorithms.stream()
        .filter(a -> !a.outline().isEmpty() && (!tables.isVariant(a) || ends.contains(a.name())))
        .forEach(
            a -> {
              tex.pseudocode(labels.algorithm(a.name()), Bibliography.keysOf(a), setUp.outline(a));
              equations.add(a, labels.algorithm(a.name()));
            });
    equations.explain();
  }

  private void comparison() {
    tex.section("Comparison");
    Table means = contents.results.means(names(), cases);
    tex.paragraph(sentences(contents.comparison()), means, "has the result on each problem.");
    tex.table(means);
    contents.ranks.signedRanks(names()).ifPresent(tex::table);
    List<String> best = analysis.bestFirst().stream().filter(names()::contains).toList();
    if (best.size() > 1) {
      tex.table(contents.ranks.ranks(best));
    }
    contents.kinds(best).ifPresent(tex::table);
    contents.scores().forEach(tex::table);
    contents
        .criticalDifference()
        .map(figure -> new Figure("paper-ranks", figure.caption(), figure.drawing()))
        .ifPresent(tex::figureOfItsOwn);
  }

  private void ablation(Contents.AblationSection section) {
    AblationFindings findings = section.findings();
    Table table = section.tables().effects();
    tex.section("Ablation");
    tex.paragraph(
        Prose.sentences(
            findings.design(),
            section.tables().dissection().isPresent()
                ? findings.impossible().stream()
                    .map(left -> "Piece " + left + ".")
                    .collect(Collectors.joining(" "))
                : sentences(findings.verdicts())),
        table,
        "has the effects.");
    section
        .tables()
        .dissection()
        .ifPresent(
            text -> {
              tex.paragraph("", text, "shows them beside the text.");
              tex.table(text);
            });
    tex.table(table);
    section.figures().forEach(figures -> figures.forEach(tex::figure));
  }

  private void convergence() {
    int number = 1;
    for (List<Case> page : Lists.partition(cases, PANELS)) {
      contents.figures.grid(number++, page).ifPresent(tex::figureOfItsOwn);
    }
  }

  /** Such a name is given once, and then stands as its number. */
  private static boolean isUnwieldy(String name) {
    return name.length() > LONGEST_NAME || PdfLatex.portable(name).contains("[U+");
  }

  private static String sentences(List<Finding> findings) {
    return findings.stream().map(Finding::toString).collect(Collectors.joining(" "));
  }
}
