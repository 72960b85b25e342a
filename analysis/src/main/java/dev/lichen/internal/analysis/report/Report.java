package dev.lichen.internal.analysis.report;

import dev.lichen.internal.analysis.Analysis;
import dev.lichen.internal.analysis.output.AtomicFile;
import dev.lichen.internal.analysis.output.FileNames;
import dev.lichen.internal.analysis.output.OutputFolder;
import dev.lichen.internal.analysis.results.Case;
import dev.lichen.internal.analysis.results.Results;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** What some results say: for the terminal, and as the files of a study's folder. */
public final class Report {
  /** The name of the page in the folder. */
  public static final String PAGE = "report.html";

  /** The first line of a study's timings.csv. */
  public static final String TIMINGS_HEADER =
      "algorithm,problem,dimension,shift,instance,run,seconds,finished";

  // The blank is for the names of the problems.
  private static final String FILES =
      "report\\.html|references\\.bib|(runs|timings|summary|pairwise|ranks|effects|effects-by-problem|interactions)\\.csv"
          + "|figures/(effects|critical-difference|ecdf-(centred|shifted|other|all)|(convergence|box)-%1$s.*)\\.svg"
          + "|tables/((ranks|medians|effects|effects-by-problem|interactions)(-\\d+)?|summary-%1$s.*)\\.tex";

  private final Results results;
  private final Contents contents;

  public Report(Results results) {
    this.results = results;
    Analysis analysis = Analysis.of(results);
    this.contents = new Contents(analysis, new Labels(analysis.cells(), results.ablation()));
  }

  public Analysis analysis() {
    return contents.analysis;
  }

  public List<String> warnings() {
    return contents.warnings;
  }

  /** The text for the terminal, which ends with the ablation's verdicts and a line break. */
  public String text() {
    return new TerminalText(contents).render();
  }

  /**
   * Opens a folder for a report on these cases.
   *
   * @throws InputException if a report could replace a file there that Lichen did not write
   */
  public static OutputFolder folder(Path folder, List<Case> cases) {
    Stream<String> stems =
        cases.stream().map(c -> new FileNames().claim(ReportPage.stemOf(c.problem()))).distinct();
    return new OutputFolder(folder, ".report-files")
        .recognising("timings.csv", TIMINGS_HEADER + "\n")
        .requireRoomFor(Pattern.compile(FILES.formatted(FileNames.anyOf(stems))), 2);
  }

  public Report writeTo(Path folder) {
    return writeTo(folder(folder, results.cases()));
  }

  /** Writes the files, and removes those of an earlier report that no longer belong. */
  public Report writeTo(OutputFolder out) {
    contents.writeCsv(out);
    AtomicFile.write(out.file("references.bib"), Bibliography.of(results));
    AtomicFile.write(out.file(PAGE), new ReportPage(contents, out).render());
    out.fileUnlessTaken("paper.tex")
        .ifPresent(file -> AtomicFile.write(file, new Paper(analysis(), out).render()));
    out.finish();
    return this;
  }
}
