package dev.lichen.internal.experiments.runner;

import dev.lichen.error.InputException;
import dev.lichen.internal.analysis.output.CsvFile;
import dev.lichen.internal.analysis.output.OutputFolder;
import dev.lichen.internal.analysis.report.Report;
import dev.lichen.internal.analysis.results.Algorithm;
import dev.lichen.internal.analysis.results.Case;
import dev.lichen.internal.experiments.store.Manifest;
import dev.lichen.internal.experiments.store.Store;
import dev.lichen.internal.experiments.store.StoredResults;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Writes the report of a stored study, with its timings. */
public final class StudyReport {
  private StudyReport() {}

  /** Opens a folder's store for a study, once it is sure that the report can be written there. */
  public static Store storeIn(Path folder, List<Case> cases) {
    Report.folder(folder, cases);
    return Store.create(folder);
  }

  public static Report write(Store store, Manifest study, Path folder) {
    if (!store.isIn(folder)) {
      requireNoStudyIn(folder);
    }
    StoredResults results = new StoredResults(store, study);
    OutputFolder out = Report.folder(folder, study.cases());
    CsvFile.write(out.file("timings.csv"), csv -> writeTimings(results, csv));
    return new Report(results).writeTo(out);
  }

  public static void requireNoStudyIn(Path folder) {
    if (Files.exists(folder.resolve(Store.FILE_NAME))) {
      throw new InputException(
          folder
              + " is a study's folder, whose report would be overwritten. Choose another folder.");
    }
  }

  // Apart from runs.csv, which must be the same however and wherever the runs were computed.
  private static void writeTimings(StoredResults results, CsvFile csv) {
    csv.header(Report.TIMINGS_HEADER);
    for (Algorithm algorithm : results.algorithms()) {
      for (Case c : results.cases()) {
        results.forEachStoredRun(
            algorithm,
            c,
            run ->
                csv.row(
                    algorithm.name(),
                    c.problem(),
                    c.dimension(),
                    c.shift(),
                    c.instance() == 0 ? null : c.instance(),
                    run.number(),
                    run.seconds(),
                    run.finished().toString()));
      }
    }
  }
}
