package dev.lichen.experiments.report;

import dev.lichen.experiments.analysis.Analysis;
import dev.lichen.experiments.output.AtomicFile;
import dev.lichen.experiments.output.OutputFolder;
import dev.lichen.experiments.results.Results;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;

/** Writes everything that a study's folder holds beside its store. */
public final class Report {
  /** The name of the page in the folder. */
  public static final String PAGE = "report.html";

  private Report() {}

  /**
   * Writes the files, and removes those of an earlier report that no longer belong.
   *
   * @return the text for the terminal, which ends with the ablation's verdicts and a line break
   */
  public static String write(Results results, Path folder) {
    OutputFolder out = new OutputFolder(folder, ".report-files");
    RunsCsv.write(results, out.file("runs.csv"));
    Analysis analysis = Analysis.of(results);
    new StatisticsCsv(analysis).write(out);
    analysis.effects().ifPresent(effects -> EffectsCsv.write(effects, out));
    AtomicFile.write(out.file("references.bib"), bibliography(results));

    Labels labels = new Labels(analysis.cells());
    List<String> warnings = Warnings.of(analysis, labels);
    String page = new ReportPage(analysis, labels, out).render(warnings);
    AtomicFile.write(out.file(PAGE), page);
    out.removeStale();
    return new TerminalText(analysis, labels).render(warnings);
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
