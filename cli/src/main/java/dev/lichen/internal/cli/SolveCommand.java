package dev.lichen.internal.cli;

import dev.lichen.error.InputException;
import dev.lichen.internal.core.checks.RunCaveats;
import dev.lichen.internal.core.engine.RunContext;
import dev.lichen.internal.core.evaluation.WorkerObjective;
import dev.lichen.internal.core.text.Choices;
import dev.lichen.internal.core.text.Numbers;
import dev.lichen.internal.experiments.runner.Failures;
import dev.lichen.internal.experiments.runner.Threads;
import dev.lichen.internal.experiments.series.Attempt;
import dev.lichen.internal.experiments.series.NamedJournal;
import dev.lichen.internal.experiments.series.Series;
import dev.lichen.internal.experiments.series.Task;
import dev.lichen.internal.experiments.study.StudyDefinition;
import dev.lichen.run.Result;
import dev.lichen.run.Unfinished;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "solve", description = "Run one algorithm on one problem.")
final class SolveCommand extends Subcommand {
  @Mixin RunOptions options = new RunOptions();
  @Mixin ThreadsOption threads = new ThreadsOption();

  @Option(names = "--runs", paramLabel = "R", order = 42, description = "By default 1.")
  String runs = "1";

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

  @Option(
      names = "--include",
      paramLabel = "trace,population",
      split = ",",
      order = 46,
      description = "Add each run's trace or final population to the JSON.")
  List<String> included = new ArrayList<>();

  @Option(
      names = "--reevaluate",
      paramLabel = "N",
      order = 47,
      description =
          "For a noisy objective: evaluate each run's best point N more times, and report the mean.")
  @Nullable String reevaluate;

  @Option(
      names = "--history",
      paramLabel = "FILE.csv",
      order = 48,
      description = "Write a row for every evaluation.")
  @Nullable Path historyFile;

  @Override
  public void run() {
    Choices.oneOf("format", format, List.of("table", "csv", "json"));
    int count = (int) Numbers.whole("runs", runs, 1, StudyDefinition.MOST_RUNS);
    included.forEach(extra -> Choices.oneOf("include", extra, List.of("trace", "population")));
    if (!included.isEmpty() && !format.equals("json")) {
      throw new InputException("--include needs --format json");
    }
    int repeats =
        reevaluate == null
            ? 0
            : (int) Numbers.whole("reevaluate", reevaluate, 2, Reevaluation.MOST);
    Threads pool = threads.threads();
    options.recipe.orUsual(catalogue(), terminal.err());
    Series series = options.series(catalogue(), terminal.err());
    Solutions solutions = new Solutions(series, included);
    Optional<SolutionFiles> files =
        Optional.ofNullable(folder).map(out -> new SolutionFiles(out, series.problem().problem()));
    Failures failures = new Failures();
    try (NamedJournal journal = options.journal(series, 1, count, terminal.err());
        HistoryFile history =
            historyFile == null
                ? null
                : new HistoryFile(historyFile, series.problem().problem().bounds());
        RunProgressLine progressLine = new RunProgressLine(count, series)) {
      pool.forEach(
          IntStream.rangeClosed(1, count).iterator(),
          run -> {
            RunContext context =
                RunContext.NONE.with(journal.of(run)).withProgress(progressLine.progress(run));
            solve(new Task(series, run), context, history, repeats, solutions, failures);
            progressLine.finish(run);
          });
    } finally {
      // Also after Ctrl-C, so that nothing found is lost.
      print(solutions);
      files.filter(any -> !solutions.isEmpty()).ifPresent(out -> out.write(solutions.best()));
    }
    failures.throwIfAny(
        solutions.isEmpty()
            ? "There is no result."
            : solutions.areFinished()
                ? "What was found is printed."
                : "What was found until then is printed, marked as unfinished.");
  }

  private static void solve(
      Task task,
      RunContext context,
      @Nullable HistoryFile history,
      int repeats,
      Solutions solutions,
      Failures failures) {
    try {
      Attempt attempt = history == null ? task.attempt(context) : attempt(task, context, history);
      if (attempt instanceof Attempt.Finished finished) {
        Result result = finished.run().result();
        solutions.add(task.run(), result);
        if (repeats > 0) {
          Reevaluation again = Reevaluation.of(task, result.x(), repeats);
          solutions.add(task.run(), again);
          again.failure().ifPresent(cause -> failures.add(new Attempt.Failed(task, cause)));
        }
      } else {
        Attempt.Failed failed = (Attempt.Failed) attempt;
        failures.add(failed);
        Unfinished.resultOf(failed.cause()).ifPresent(result -> solutions.add(task.run(), result));
      }
    } catch (CancellationException stopped) {
      Unfinished.resultOf(stopped).ifPresent(result -> solutions.add(task.run(), result));
      throw stopped;
    }
  }

  private static Attempt attempt(Task task, RunContext context, HistoryFile history) {
    try (HistoryFile.Rows rows = history.of(task.run())) {
      Attempt attempt = task.attempt(context.withHistory(rows));
      if (attempt instanceof Attempt.Failed failed
          && WorkerObjective.spoilsEarlierAnswers(failed.cause())) {
        rows.discard();
      }
      return attempt;
    }
  }

  private void print(Solutions solutions) {
    if (solutions.isEmpty()) {
      return;
    }
    if (solutions.areTiny()) {
      terminal.err().println("warning: " + RunCaveats.ofTinyValues("this problem"));
    }
    solutions.ifStillAtTheStart().ifPresent(hint -> terminal.err().println("warning: " + hint));
    switch (format) {
      case "csv" -> solutions.printCsv(out);
      case "json" -> solutions.printJson(out);
      default -> solutions.printTable(out);
    }
  }
}
