package dev.lichen.internal.cli;

import dev.lichen.internal.core.catalogue.Catalogue;
import dev.lichen.internal.experiments.runner.Backend;
import dev.lichen.internal.experiments.runner.Plan;
import dev.lichen.internal.experiments.store.Shard;
import dev.lichen.internal.experiments.study.StudyDefinition;
import dev.lichen.internal.experiments.yaml.Node;
import dev.lichen.internal.experiments.yaml.Yaml;
import java.nio.file.Path;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "run",
    description = "Run a study file: compute the runs that are missing, and report.")
final class RunCommand extends Subcommand {
  @Parameters(paramLabel = "STUDY.yaml", description = "The study file.")
  Path file = Path.of("");

  @Option(
      names = "--shard",
      paramLabel = "I/N",
      order = 1,
      description = "Compute only share I of N, counted from 1, for `lichen merge`.")
  String shard = "1/1";

  @Mixin StudyOptions options = new StudyOptions();
  @Mixin CostOptions cost = new CostOptions();
  @Mixin SparkOptions spark = new SparkOptions();

  @Override
  public void run() {
    spark.check(options.threads);
    Node root = cost.applyTo(options.applyTo(Yaml.read(file)));
    Path folder = file.resolveSibling("");
    List<Path> named = StudyDefinition.pluginsOf(root, folder);
    Catalogue catalogue = catalogue(named);
    Plan plan =
        DelayedMessage.during(
            DelayedMessage.CHECKING,
            () ->
                new Plan(
                    StudyDefinition.read(root, folder, Yaml.stemOf(file), catalogue), catalogue));
    try (Backend backend =
        spark
            .backend(plan.study(), catalogue, withPlugins(named))
            .orElseGet(options.threads::threads)) {
      options.run(terminal, plan, Yaml.textOf(file), Shard.parse(shard), backend);
    }
  }
}
