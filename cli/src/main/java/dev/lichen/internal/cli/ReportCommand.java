package dev.lichen.internal.cli;

import dev.lichen.internal.analysis.report.Report;
import dev.lichen.internal.experiments.runner.StudyReport;
import dev.lichen.internal.experiments.store.Store;
import java.io.PrintWriter;
import java.nio.file.Path;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(name = "report", description = "Write a study's report and tables again from its store.")
final class ReportCommand extends Subcommand {
  @Parameters(paramLabel = "DIR", description = "The study's folder.")
  Path folder = Path.of("");

  @Override
  public void run() {
    try (Store store = Store.open(folder)) {
      report(store, folder, out);
    }
  }

  static void report(Store store, Path folder, PrintWriter out) {
    print(
        DelayedMessage.during(
            "writing the report", () -> StudyReport.write(store, store.study(), folder)),
        folder,
        out);
  }

  static void print(Report report, Path folder, PrintWriter out) {
    out.println(report.text().stripTrailing());
    out.println();
    out.println("Report: " + folder.resolve(Report.PAGE));
  }
}
