package dev.lichen.internal.cli;

import dev.lichen.error.InputException;
import dev.lichen.error.RunException;
import dev.lichen.internal.analysis.output.Prose;
import dev.lichen.internal.experiments.runner.StudyReport;
import dev.lichen.internal.experiments.store.Manifest;
import dev.lichen.internal.experiments.store.Merge;
import dev.lichen.internal.experiments.store.Store;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "merge", description = "Join the shards of a study, and report.")
final class MergeCommand extends Subcommand {
  @Parameters(paramLabel = "DIR", arity = "1..*", description = "The shards' folders.")
  List<Path> shards = new ArrayList<>();

  @Option(
      names = "--out",
      required = true,
      paramLabel = "DIR",
      order = 1,
      description = "The folder of the whole study.")
  Path folder = Path.of("");

  @Override
  public void run() {
    Manifest whole = Merge.check(shards);
    Path target = folder.toAbsolutePath().normalize();
    if (shards.stream().anyMatch(shard -> shard.toAbsolutePath().normalize().equals(target))) {
      throw new InputException("--out must not be one of the shards");
    }
    try (Store store = StudyReport.storeIn(folder, whole.cases())) {
      Merge.copy(shards, whole, store);
      ReportCommand.report(store, folder, out);
      long failed = store.countFailures(whole);
      if (failed > 0) {
        throw new RunException(
            Prose.count(failed, "run") + " failed. Running a shard again retries its failed runs.");
      }
    }
  }
}
