package dev.lichen.experiments.cli;

import dev.lichen.experiments.output.OutputFolder;
import dev.lichen.experiments.runner.Attempt;
import dev.lichen.experiments.runner.Failures;
import dev.lichen.experiments.runner.Progress;
import dev.lichen.experiments.runner.Series;
import dev.lichen.experiments.runner.SeriesFactory;
import dev.lichen.experiments.runner.Task;
import dev.lichen.experiments.runner.Threads;
import dev.lichen.experiments.study.Allowance;
import dev.lichen.experiments.study.StudyDefinition;
import dev.lichen.experiments.yaml.Node;
import dev.lichen.internal.audit.RunCaveats;
import dev.lichen.internal.catalogue.Catalogue;
import dev.lichen.internal.text.Numbers;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "solve", description = "Run one algorithm on one problem.")
final class SolveCommand extends Subcommand {
  @Mixin RecipeOptions recipe = new RecipeOptions();
  @Mixin ProblemOptions problem = new ProblemOptions();
  @Mixin ThreadsOption threads = new ThreadsOption();

  @Option(
      names = "--evaluations",
      paramLabel = "B",
      order = 40,
      description = "The exact budget of a run; by default 10000D.")
  @Nullable String evaluations;

  @Option(
      names = "--target",
      paramLabel = "V",
      order = 41,
      description = "Stop a run once its value is this good.")
  @Nullable String target;

  @Option(names = "--runs", paramLabel = "R", order = 42, description = "By default 1.")
  String runs = "1";

  @Option(names = "--seed", paramLabel = "S", order = 43, description = "By default 1.")
  @Nullable String seed;

  @Option(
      names = "--format",
      paramLabel = "table|csv|json",
      order = 44,
      description = "By default table.")
  String format = "table";

  @Option(
      names = "--out",
      paramLabel = "DIR",
      order = 45,
      description = "Write the best solution's tables here, such as each row's cluster.")
  @Nullable Path folder;

  SolveCommand(Terminal terminal) {
    super(terminal);
  }

  @Override
  public void run() {
    choice("format", format, "table", "csv", "json");
    int count = (int) Numbers.whole("runs", runs, 1, StudyDefinition.MOST_RUNS);
    Threads pool = threads.threads();
    Catalogue catalogue = catalogue();
    Node limits =
        new Options()
            .put("evaluations", evaluations)
            .put("target", target)
            .put("seed", seed)
            .node();
    Series series =
        new SeriesFactory(catalogue, new Allowance(limits), StudyDefinition.seedOf(limits))
            .of(recipe.recipe(catalogue), List.of(problem.build(catalogue)))
            .get(0);
    Series.caveats(List.of(List.of(series)))
        .forEach(warning -> terminal.err().println("warning: " + warning));
    Solutions solutions = new Solutions(series);
    Optional<OutputFolder> tables = Optional.ofNullable(folder).map(solutions::folder);
    Failures failures = new Failures();
    try (Progress progress = TerminalProgress.start("runs", count)) {
      pool.compute(
          IntStream.rangeClosed(1, count).mapToObj(run -> new Task(series, run)).iterator(),
          attempt -> {
            if (attempt instanceof Attempt.Finished finished) {
              solutions.add(attempt.task().run(), finished.run().result());
            } else {
              failures.add((Attempt.Failed) attempt);
            }
            progress.step();
          });
    } finally {
      // Also after Ctrl-C, so that no finished run is lost.
      print(solutions);
      tables.filter(any -> !solutions.isEmpty()).ifPresent(solutions::writeTables);
    }
    failures.throwIfAny(
        solutions.isEmpty() ? "There is no result." : "The results are those of the others.");
  }

  private void print(Solutions solutions) {
    if (solutions.isEmpty()) {
      return;
    }
    if (solutions.areTiny()) {
      terminal.err().println("warning: " + RunCaveats.ofTinyValues("this problem"));
    }
    switch (format) {
      case "csv" -> solutions.printCsv(out);
      case "json" -> solutions.printJson(out);
      default -> solutions.printTable(out);
    }
  }
}
