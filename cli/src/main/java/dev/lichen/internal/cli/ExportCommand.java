package dev.lichen.internal.cli;

import dev.lichen.internal.analysis.export.Exports;
import dev.lichen.internal.experiments.store.Store;
import dev.lichen.internal.experiments.store.StoredResults;
import java.nio.file.Path;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "export",
    description = "Write a study's runs for COCO, IOHanalyzer or a CEC competition.")
final class ExportCommand extends Subcommand {
  @Parameters(paramLabel = "DIR", description = "The study's folder.")
  Path study = Path.of("");

  @Option(
      names = "--format",
      required = true,
      paramLabel = "coco|ioh|cec",
      order = 1,
      description = "The tool that will read them.")
  String format = "";

  @Option(
      names = "--out",
      required = true,
      paramLabel = "DIR",
      order = 2,
      description = "Where the files go.")
  Path folder = Path.of("");

  @Override
  public void run() {
    try (Store store = Store.read(study)) {
      out.print(Exports.write(new StoredResults(store), format, folder));
    }
  }
}
