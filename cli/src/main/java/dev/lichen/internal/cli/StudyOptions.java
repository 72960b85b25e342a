package dev.lichen.internal.cli;

import dev.lichen.internal.analysis.results.Case;
import dev.lichen.internal.experiments.runner.Backend;
import dev.lichen.internal.experiments.runner.Plan;
import dev.lichen.internal.experiments.runner.StoreUpdater;
import dev.lichen.internal.experiments.runner.StudyReport;
import dev.lichen.internal.experiments.runner.StudyRun;
import dev.lichen.internal.experiments.store.Manifest;
import dev.lichen.internal.experiments.store.Pruning;
import dev.lichen.internal.experiments.store.Shard;
import dev.lichen.internal.experiments.store.Store;
import dev.lichen.internal.experiments.study.BuiltProblem;
import dev.lichen.internal.experiments.upgrade.OldRuns;
import dev.lichen.internal.experiments.yaml.Node;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Where and how a command that runs a study does so. */
final class StudyOptions {
  @Option(
      names = "--out",
      paramLabel = "DIR",
      order = 700,
      description = "The study's folder; by default results/NAME.")
  @Nullable Path folder;

  @Option(
      names = "--cec-data",
      paramLabel = "DIR",
      order = 701,
      description = "The CEC data files; by default LICHEN_CEC_DATA.")
  @Nullable Path cecData;

  @Option(
      names = "--prune",
      order = 702,
      description = "Afterwards, move the runs that the study no longer uses out of the store.")
  boolean prune;

  @Option(
      names = "--unprune",
      order = 702,
      description = "First take back the runs that were pruned.")
  boolean unprune;

  @Mixin OldRunsOption oldRuns = new OldRunsOption();
  @Mixin ThreadsOption threads = new ThreadsOption();

  /** A file's tree, with what the command line overrides. */
  Node applyTo(Node root) {
    return cecData == null
        ? root
        : root.with(BuiltProblem.CEC_DATA, Node.of(cecData.toAbsolutePath(), "--cec-data"));
  }

  Path folderFor(String name) {
    String safe = name.replaceAll("[^\\p{L}\\p{N}_+=-]+", "-");
    return folder != null ? folder : Path.of("results", safe.isEmpty() ? "study" : safe);
  }

  Store storeIn(Path target, List<Case> cases) {
    Store store = StudyReport.storeIn(target, cases);
    try {
      if (unprune) {
        Pruning.undo(store);
      }
      return store;
    } catch (RuntimeException e) {
      store.close();
      throw e;
    }
  }

  /** Computes what the study's folder lacks, and reports. */
  void run(Terminal terminal, Plan plan, String text, Shard shard, Backend backend) {
    String name = plan.study().name();
    boolean whole = shard.equals(Shard.WHOLE);
    Path target =
        whole || folder != null
            ? folderFor(name)
            : folderFor(name).resolve("shard-" + shard.index());
    StudyRun run =
        new StudyRun(
            plan,
            terminal.commandWithout(
                "--threads",
                "--workers",
                "--shard",
                "--out",
                "--spark",
                "--spark-conf",
                "--ship",
                "--old-runs"),
            text,
            shard);
    OldRuns choice = oldRuns.choice();
    try (Store store = storeIn(target, plan.study().cases())) {
      StoreUpdater updater = new StoreUpdater(store, backend, TerminalProgress::start, choice);
      Manifest manifest = run.complete(updater);
      if (prune && updater.failures().isEmpty()) {
        Pruning.prune(store, manifest);
      } else if (prune) {
        terminal.err().println("Nothing is pruned, since runs failed.");
      }
      if (whole) {
        ReportCommand.report(store, target, terminal.out());
      } else {
        terminal
            .out()
            .println(
                "Shard "
                    + shard
                    + " is in "
                    + target
                    + ". `lichen merge` joins the shards and reports.");
      }
      updater
          .failures()
          .throwIfAny("The others are stored; the same command tries the failed ones again.");
    }
  }
}
