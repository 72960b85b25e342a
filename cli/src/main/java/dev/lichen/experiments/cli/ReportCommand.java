package dev.lichen.experiments.cli;

import dev.lichen.experiments.output.CsvFile;
import dev.lichen.experiments.report.Report;
import dev.lichen.experiments.results.Algorithm;
import dev.lichen.experiments.results.Case;
import dev.lichen.experiments.results.Results;
import dev.lichen.experiments.store.Store;
import dev.lichen.experiments.store.StoredResults;
import java.io.PrintWriter;
import java.nio.file.Path;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(name = "report", description = "Write a study's report and tables again from its store.")
final class ReportCommand extends Subcommand {
  @Parameters(paramLabel = "DIR", description = "The study's folder.")
  Path folder = Path.of("");

  ReportCommand(Terminal terminal) {
    super(terminal);
  }

  @Override
  public void run() {
    try (Store store = Store.open(folder)) {
      report(store, out);
    }
  }

  static void report(Store store, PrintWriter out) {
    StoredResults results = new StoredResults(store);
    writeTimings(results, store.folder().resolve("timings.csv"));
    report(results, store.folder(), out);
  }

  static void report(Results results, Path folder, PrintWriter out) {
    out.println(Report.write(results, folder).stripTrailing());
    out.println();
    out.println("Report: " + folder.resolve(Report.PAGE));
  }

  // Apart from runs.csv, which must be the same however and wherever the runs were computed.
  private static void writeTimings(StoredResults results, Path file) {
    CsvFile.write(
        file,
        csv -> {
          csv.row(
              "algorithm",
              "problem",
              "dimension",
              "shift",
              "instance",
              "run",
              "seconds",
              "finished");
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
        });
  }
}
