package dev.lichen.internal.cli;

import dev.lichen.error.InputException;
import dev.lichen.error.RunException;
import dev.lichen.internal.analysis.charts.ContourMap;
import dev.lichen.internal.analysis.output.OutputFolder;
import dev.lichen.internal.analysis.report.Inspection;
import dev.lichen.internal.analysis.results.RunRecorder;
import dev.lichen.internal.core.engine.RunContext;
import dev.lichen.internal.core.evaluation.Evaluator;
import dev.lichen.internal.core.text.Numbers;
import dev.lichen.internal.experiments.series.Attempt;
import dev.lichen.internal.experiments.series.NamedJournal;
import dev.lichen.internal.experiments.series.Series;
import dev.lichen.internal.experiments.series.StoredSeries;
import dev.lichen.internal.experiments.series.Task;
import dev.lichen.internal.experiments.store.Store;
import dev.lichen.internal.experiments.study.BuiltProblem;
import dev.lichen.internal.experiments.study.StudyDefinition;
import dev.lichen.problem.Bounds;
import dev.lichen.problem.Problem;
import dev.lichen.problem.ProblemRequest;
import dev.lichen.run.Result;
import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "inspect",
    description =
        "Watch one run: what each part spent and gained, the diversity, and the controls.")
final class InspectCommand extends Subcommand {
  private static final int FINEST_GRID = 81;
  private static final int COARSEST_GRID = 15;
  private static final double SECONDS_FOR_CONTOURS = 10;

  @Parameters(
      paramLabel = "STUDY",
      arity = "0..1",
      description = "A study's folder. Then --algorithm, --problem and --run name one of its runs.")
  @Nullable Path study;

  @Mixin RunOptions options = new RunOptions();

  @Option(
      names = "--run",
      paramLabel = "R",
      order = 42,
      description = "The run's number; by default 1.")
  String run = "1";

  @Option(
      names = "--out",
      paramLabel = "DIR",
      order = 45,
      description = "Where the page goes; by default results/inspect.")
  Path folder = Path.of("results", "inspect");

  @Override
  public void run() {
    int number = (int) Numbers.whole("run", run, 1, StudyDefinition.MOST_RUNS);
    OutputFolder files = Inspection.folder(folder);
    if (study == null) {
      inspect(
          new Task(options.series(catalogue(), terminal.err()), number), Optional.empty(), files);
      return;
    }
    if (!options.limits().entries().isEmpty()
        || !options.recipe.settings.isEmpty()
        || options.recipe.population != null) {
      throw new InputException(
          "a stored run has its own settings, budget and seed. Leave them out, or leave out the study.");
    }
    ProblemRequest asked = options.problem.request();
    StoredSeries.Found stored;
    try (Store store = Store.read(study)) {
      stored =
          StoredSeries.find(
              store,
              options.recipe.algorithm(),
              options.problem.cecData == null
                  ? asked
                  : asked.with(BuiltProblem.CEC_DATA, options.problem.cecData),
              number,
              catalogue());
    }
    inspect(new Task(stored.series(), number), stored.result(), files);
  }

  private void inspect(Task task, Optional<Result> stored, OutputFolder files) {
    Series series = task.series();
    RunRecorder recorder = new RunRecorder(series.problem().problem());
    Attempt attempt;
    boolean replays;
    try (NamedJournal journal = options.journal(series, task.run(), task.run(), terminal.err());
        RunProgressLine progressLine = new RunProgressLine(1, series)) {
      replays = journal.found() > 0;
      attempt =
          task.attempt(
              RunContext.NONE
                  .with(journal.of(task.run()))
                  .withListener(recorder)
                  .withProgress(progressLine.progress(task.run())));
    }
    if (!(attempt instanceof Attempt.Finished finished)) {
      throw new RunException(attempt.toString(), ((Attempt.Failed) attempt).cause());
    }
    Result result = finished.run().result();
    if (stored.filter(known -> !known.equals(result)).isPresent()) {
      throw new RunException(
          "this is not the stored run: a plugin, the problem's data or its program has changed, or Lichen has corrected it. Run the study again first.");
    }
    Inspection inspection =
        new Inspection(
            series + ", run " + task.run() + " of seed " + series.identity().seed(),
            series.problem().description(),
            recorder);
    // Answers from a journal say nothing of what an evaluation costs.
    double secondsEach =
        replays
            ? Double.POSITIVE_INFINITY
            : finished.run().seconds() * series.workers() / (double) result.evaluations();
    inspection.writeTo(files, contours(series.problem().problem(), secondsEach));
    out.println(inspection.text());
    out.println(
        "Best: "
            + Numbers.exact(result.best())
            + (result.isFeasible() ? "" : " (infeasible)")
            + (stored.isPresent() ? ", as stored" : ""));
    out.println("Page: " + folder.resolve(Inspection.PAGE));
  }

  /** These take further evaluations, so a slow objective gets fewer or none. */
  private Optional<ContourMap> contours(Problem problem, double secondsEach) {
    int size = (int) Math.min(FINEST_GRID, Math.sqrt(SECONDS_FOR_CONTOURS / secondsEach));
    Bounds box = problem.bounds();
    if (box.dimension() != 2) {
      return Optional.empty();
    }
    double[][] values = new double[size < COARSEST_GRID ? 0 : size][size];
    try (Evaluator evaluator = Evaluator.of(problem, 0, 1, false)) {
      for (int i = 0; i < values.length; i++) {
        for (int j = 0; j < size; j++) {
          double[] x = {
            box.clamp(0, box.lower(0) + box.width(0) * i / (size - 1)),
            box.clamp(1, box.lower(1) + box.width(1) * j / (size - 1))
          };
          problem.decode(x);
          values[i][j] =
              (problem.isMaximized() ? -1 : 1) * evaluator.begin(x, answer -> {}).get().value();
        }
      }
    } catch (RunException e) {
      terminal.err().println("warning: there are no contours, since " + e.getMessage());
      values = new double[0][];
    }
    return Optional.of(new ContourMap(problem, values));
  }
}
