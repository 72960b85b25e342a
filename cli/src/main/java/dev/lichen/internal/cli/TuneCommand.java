package dev.lichen.internal.cli;

import dev.lichen.internal.analysis.output.AtomicFile;
import dev.lichen.internal.analysis.output.OutputFolder;
import dev.lichen.internal.core.catalogue.Catalogue;
import dev.lichen.internal.core.text.Numbers;
import dev.lichen.internal.experiments.runner.Plan;
import dev.lichen.internal.experiments.runner.StoreUpdater;
import dev.lichen.internal.experiments.runner.Threads;
import dev.lichen.internal.experiments.store.Shard;
import dev.lichen.internal.experiments.store.Store;
import dev.lichen.internal.experiments.study.StudyDefinition;
import dev.lichen.internal.experiments.tuning.Tuner;
import dev.lichen.internal.experiments.tuning.Tuning;
import dev.lichen.internal.experiments.yaml.Node;
import dev.lichen.internal.experiments.yaml.Yaml;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
    name = "tune",
    description = "Search for the best recipe by iterated racing, then test and ablate it.")
final class TuneCommand extends Subcommand {
  private static final String RECIPE = "recipe.yaml";

  @Parameters(paramLabel = "TUNING.yaml", description = "The tuning file.")
  Path file = Path.of("");

  @Mixin StudyOptions options = new StudyOptions();

  @Override
  public void run() {
    Node root = options.applyTo(Yaml.read(file));
    Path folder = file.resolveSibling("");
    Catalogue catalogue = catalogue(StudyDefinition.pluginsOf(root, folder));
    Tuning tuning =
        DelayedMessage.during(
            DelayedMessage.CHECKING, () -> new Tuning(root, folder, Yaml.stemOf(file), catalogue));
    Tuner tuner =
        DelayedMessage.during("drawing the first recipes", () -> new Tuner(tuning, catalogue));
    Threads threads = options.threads.threads();
    Path target = options.folderFor(tuning.name());
    OutputFolder files = new OutputFolder(target, ".tuning-files");
    if (Files.exists(target.resolve(Store.FILE_NAME))) {
      files.recognising(RECIPE, "name: ");
    }
    files.requireRoomFor(Pattern.compile(RECIPE, Pattern.LITERAL), 1);
    Tuner.Outcome outcome;
    StoreUpdater updater;
    try (Store store = options.storeIn(target, tuning.testCases())) {
      updater = new StoreUpdater(store, threads, TerminalProgress::start, options.oldRuns.choice());
      outcome = tuner.tune(updater);
    }
    String recipe = Yaml.write(Tuning.recipeFile(outcome.winner()));
    AtomicFile.write(files.file(RECIPE), recipe);
    files.finish();
    options.unprune = false;
    options.prune &= updater.failures().isEmpty();
    out.println(
        "The winner among %s recipes, after %s runs:\n\n%s"
            .formatted(
                Numbers.grouped(outcome.recipesTried()), Numbers.grouped(outcome.runs()), recipe));
    if (tuning.hasTest()) {
      out.println("On the test problems:\n");
      Plan test =
          new Plan(
              StudyDefinition.read(
                  tuning.testOf(outcome.winner()), folder, tuning.name(), catalogue),
              catalogue);
      options.run(terminal, test, Yaml.textOf(file), Shard.WHOLE, threads);
    }
    out.println("Recipe: " + target.resolve(RECIPE));
    updater.failures().throwIfAny("Each came last on its instance.");
  }
}
