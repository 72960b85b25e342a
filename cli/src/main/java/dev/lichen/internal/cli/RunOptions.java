package dev.lichen.internal.cli;

import dev.lichen.internal.analysis.output.Prose;
import dev.lichen.internal.core.catalogue.Catalogue;
import dev.lichen.internal.experiments.series.NamedJournal;
import dev.lichen.internal.experiments.series.Series;
import dev.lichen.internal.experiments.series.SeriesFactory;
import dev.lichen.internal.experiments.study.BudgetSpec;
import dev.lichen.internal.experiments.study.StudyDefinition;
import dev.lichen.internal.experiments.yaml.Node;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** One algorithm on one problem, with a budget and a seed. */
final class RunOptions {
  @Mixin RecipeOptions recipe = new RecipeOptions();
  @Mixin ProblemOptions problem = new ProblemOptions();
  @Mixin CostOptions cost = new CostOptions();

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

  @Option(names = "--seed", paramLabel = "S", order = 43, description = "By default 1.")
  @Nullable String seed;

  @Option(
      names = "--journal",
      paramLabel = "FILE",
      order = 604,
      description = "Keep the objective's answers here, and go on from those that it has.")
  @Nullable Path journalFile;

  Node limits() {
    return cost.applyTo(
        new Options()
            .put("evaluations", evaluations)
            .put("target", target)
            .put("seed", seed)
            .node());
  }

  /** Builds the series, and prints what its user should know. */
  Series series(Catalogue catalogue, PrintWriter err) {
    Series series =
        new SeriesFactory(catalogue, new BudgetSpec(limits()), StudyDefinition.seedOf(limits()))
            .of(recipe.recipe(catalogue), List.of(problem.build(catalogue)))
            .get(0);
    Stream.concat(Series.caveats(List.of(List.of(series))).stream(), series.idleWorkers().stream())
        .forEach(warning -> err.println("warning: " + warning));
    return series;
  }

  /** Opens the journal, if there is one, for the runs from {@code first} to {@code last}. */
  NamedJournal journal(Series series, int first, int last, PrintWriter err) {
    NamedJournal journal = new NamedJournal(journalFile, series, first, last);
    if (journal.found() > 0) {
      err.println("going on from " + Prose.count(journal.found(), "answer") + " in " + journalFile);
    }
    return journal;
  }
}
