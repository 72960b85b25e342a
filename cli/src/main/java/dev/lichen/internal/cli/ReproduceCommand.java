package dev.lichen.internal.cli;

import dev.lichen.internal.analysis.report.Report;
import dev.lichen.internal.experiments.reproduce.Reproduction;
import dev.lichen.internal.experiments.runner.Threads;
import dev.lichen.internal.experiments.store.Shard;
import dev.lichen.internal.experiments.yaml.Node;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "reproduce",
    description = "Rerun a paper's experiments, centred and shifted, and judge its claims.")
final class ReproduceCommand extends Subcommand {
  @Parameters(paramLabel = "PAPER", description = "sos, msasos, sps-sos, osoma or drgso.")
  String paper = "";

  @Option(
      names = "--quick",
      order = 1,
      description = "7 runs of a part of the experiments, at the paper's budget.")
  boolean quick;

  @Option(names = "--runs", paramLabel = "R", order = 2, description = "By default the paper's.")
  @Nullable String runs;

  @Option(names = "--seed", paramLabel = "S", order = 3, description = "By default 1.")
  @Nullable String seed;

  @Option(
      names = "--out",
      paramLabel = "DIR",
      order = 4,
      description = "By default results/reproduce-PAPER, or results/reproduce-PAPER-quick.")
  @Nullable Path folder;

  @Option(
      names = "--prune",
      order = 5,
      description = "Afterwards, move the runs that the studies no longer use out of their stores.")
  boolean prune;

  @Option(
      names = "--unprune",
      order = 5,
      description = "First take back the runs that were pruned.")
  boolean unprune;

  @Mixin OldRunsOption oldRuns = new OldRunsOption();
  @Mixin ThreadsOption threads = new ThreadsOption();

  @Override
  public void run() {
    Node overrides = new Options().put("runs", runs).put("seed", seed).node();
    Reproduction reproduction = Reproduction.of(paper, quick, overrides, catalogue());
    Threads backend = threads.threads();
    Path target =
        folder != null
            ? folder
            : Path.of("results", "reproduce-" + paper + (quick ? "-quick" : ""));
    reproduction.requireRoomIn(target);
    // Each study's own findings go to its report, and the terminal gets the paper's.
    Terminal quiet =
        new Terminal(
            terminal.in(),
            new PrintWriter(Writer.nullWriter()),
            terminal.err(),
            terminal.arguments());
    List<Path> reports = new ArrayList<>();
    for (Reproduction.Step step : reproduction.steps()) {
      Path own = target.resolve(step.plan().study().name());
      StudyOptions options = new StudyOptions();
      options.folder = own;
      options.prune = prune;
      options.unprune = unprune;
      options.oldRuns = oldRuns;
      options.run(quiet, step.plan(), step.text(), Shard.WHOLE, backend);
      reports.add(own.resolve(Report.PAGE));
    }
    out.println(reproduction.write(target));
    reports.forEach(report -> out.println("Report: " + report));
    out.println("This page: " + target.resolve(Reproduction.PAGE));
  }
}
