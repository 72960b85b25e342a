package dev.lichen.internal.analysis.report;

import com.google.common.collect.Multimaps;
import dev.lichen.internal.analysis.Analysis;
import dev.lichen.internal.analysis.output.Prose;
import dev.lichen.internal.analysis.results.Case;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The results as the terminal shows them: medians, ranks, warnings and, last, the verdicts. */
final class TerminalText {
  private static final int MOST_ALGORITHMS = 32;
  private static final int MOST_MEDIAN_LINES = 90;
  private static final int MOST_REMARKS = 8;

  private final Contents contents;
  private final Analysis analysis;

  private final ResultTables tables;
  private final List<String> blocks = new ArrayList<>();

  TerminalText(Contents contents) {
    this.contents = contents;
    this.analysis = contents.analysis;
    this.tables = contents.results;
  }

  String render() {
    paragraph(analysis.results().name() + ": " + contents.setUp.extent());
    paragraph(contents.setUp.limits());
    if (!analysis.cells().cases().isEmpty()) {
      medians();
    }
    if (analysis.cells().algorithms().size() > 1) {
      ranks();
    }
    list("Warning: ", contents.warnings);
    contents.ablation.ifPresent(this::ablation);
    return String.join("\n", blocks);
  }

  private void medians() {
    List<Case> cases = analysis.cells().cases();
    List<String> algorithms = analysis.cells().algorithms();
    List<String> parts = List.of();
    String caption = "";
    if (algorithms.size() <= MOST_ALGORITHMS && cases.size() <= MOST_MEDIAN_LINES) {
      Table byCase = tables.mediansByCase(algorithms, cases);
      caption = byCase.caption(Notation.WORDS);
      parts =
          fits(byCase.toText()) ? List.of(byCase.toText()) : mediansByAlgorithm(algorithms, cases);
    }
    if (parts.isEmpty() || String.join("", parts).lines().count() > MOST_MEDIAN_LINES + 2) {
      paragraph("The results on each problem are in summary.csv and in the report.");
    } else {
      paragraph(caption);
      blocks.addAll(parts);
    }
  }

  /** For many or long names: they go down the side, in a table for each dimension and shift. */
  private List<String> mediansByAlgorithm(List<String> algorithms, List<Case> cases) {
    List<String> parts = new ArrayList<>();
    Multimaps.asMap(Multimaps.index(cases, Labels::setting))
        .forEach(
            (setting, group) -> {
              Table table = tables.mediansByAlgorithm(algorithms, group, contents.labels::name);
              fitted(setting.isEmpty() ? table : table.withCorner(setting)).forEach(parts::add);
            });
    return parts;
  }

  private void ranks() {
    List<String> best = analysis.bestFirst().stream().limit(MOST_ALGORITHMS).toList();
    Table table = contents.ranks.ranks(best);
    paragraph(
        table.caption()
            + analysis.ranking().map(ranking -> " " + RankFindings.friedman(ranking)).orElse("")
            + (best.size() < analysis.bestFirst().size()
                ? " The other rows are in ranks.csv."
                : ""));
    blocks.addAll(fitted(table));
    for (Table scores : contents.scores()) {
      paragraph(scores.caption());
      blocks.add(scores.toText());
    }
  }

  private void ablation(Contents.AblationSection section) {
    AblationFindings findings = section.findings();
    Table table = section.tables().dissection().orElseGet(section.tables()::effects);
    paragraph(findings.design());
    list("- ", shortened(findings.impossible()));
    list("- ", shortened(findings.remarks()));
    paragraph(table.caption());
    blocks.add(table.toText());
  }

  private static List<String> shortened(List<Finding> findings) {
    Stream<String> first = findings.stream().limit(MOST_REMARKS).map(Finding::toString);
    int more = findings.size() - MOST_REMARKS;
    return (more > 0 ? Stream.concat(first, Stream.of("The report has " + more + " more.")) : first)
        .toList();
  }

  /** Splits a table into the fewest parts that fit the terminal. */
  private static List<String> fitted(Table table) {
    return table.split(part -> fits(part.toText())).stream().map(Table::toText).toList();
  }

  private static boolean fits(String text) {
    return text.lines().allMatch(line -> line.length() <= Prose.WIDTH);
  }

  private void paragraph(String text) {
    if (!text.isEmpty()) {
      blocks.add(Prose.wrap("", text));
    }
  }

  private void list(String lead, List<String> items) {
    if (!items.isEmpty()) {
      blocks.add(items.stream().map(item -> Prose.wrap(lead, item)).collect(Collectors.joining()));
    }
  }
}
