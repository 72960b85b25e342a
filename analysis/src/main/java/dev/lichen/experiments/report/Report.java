package dev.lichen.experiments.report;

import dev.lichen.experiments.analysis.Analysis;
import dev.lichen.experiments.output.AtomicFile;
import dev.lichen.experiments.output.OutputFolder;
import dev.lichen.experiments.results.Results;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;

/** What some results say: for the terminal, and as the files of a study's folder. */
public final class Report {
  /** The name of the page in the folder. */
  public static final String PAGE = "report.html";

  private final Results results;
  private final Analysis analysis;
  private final Labels labels;
  private final List<String> warnings;

  public Report(Results results) {
    this.results = results;
    this.analysis = Analysis.of(results);
    this.labels = new Labels(analysis.cells());
    this.warnings = List.copyOf(Warnings.of(analysis, labels));
  }

  public Analysis analysis() {
    return analysis;
  }

  public List<String> warnings() {
    return warnings;
  }

  /** The text for the terminal, which ends with the ablation's verdicts and a line break. */
  public String text() {
    return new TerminalText(analysis, labels).render(warnings);
  }

  /** Writes the files, and removes those of an earlier report that no longer belong. */
  public Report writeTo(Path folder) {
    OutputFolder out = new OutputFolder(folder, ".report-files");
    RunsCsv.write(results, out.file("runs.csv"));
    new StatisticsCsv(analysis).write(out);
    analysis.effects().ifPresent(effects -> EffectsCsv.write(effects, out));
    AtomicFile.write(out.file("references.bib"), bibliography(results));
    AtomicFile.write(out.file(PAGE), new ReportPage(analysis, labels, out).render(warnings));
    out.removeStale();
    return this;
  }

  static String bibliography(Results results) {
    return results.algorithms().stream()
        .flatMap(algorithm -> algorithm.citations().values().stream())
        .filter(entry -> !entry.isBlank())
        .map(entry -> entry.strip() + "\n")
        .distinct()
        .sorted()
        .collect(Collectors.joining("\n"));
  }
}
