package dev.lichen.internal.experiments.python;

import dev.lichen.internal.analysis.report.Report;
import dev.lichen.internal.core.catalogue.Catalogue;
import dev.lichen.internal.core.catalogue.FoundPlugin;
import dev.lichen.internal.core.text.Numbers;
import dev.lichen.internal.experiments.plugins.Plugins;
import dev.lichen.internal.experiments.runner.Failures;
import dev.lichen.internal.experiments.runner.Plan;
import dev.lichen.internal.experiments.runner.Progress;
import dev.lichen.internal.experiments.runner.StoreUpdater;
import dev.lichen.internal.experiments.runner.StudyReport;
import dev.lichen.internal.experiments.runner.StudyRun;
import dev.lichen.internal.experiments.runner.Threads;
import dev.lichen.internal.experiments.store.Shard;
import dev.lichen.internal.experiments.store.Store;
import dev.lichen.internal.experiments.study.StudyDefinition;
import dev.lichen.internal.experiments.upgrade.OldRuns;
import dev.lichen.internal.experiments.yaml.Node;
import dev.lichen.internal.experiments.yaml.Yaml;
import dev.lichen.plugin.Plugin;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A study whose keys, problems and entrants come from Python. */
public final class PythonStudy {
  private final StudyRun run;

  /**
   * Reads and checks it.
   *
   * @param keys they replace those of the file
   * @param folder where relative paths start if there is no file
   */
  public PythonStudy(
      @Nullable Path file, Map<String, Object> keys, Path folder, List<Plugin> given) {
    Node own = Node.of(keys, "");
    Node root = file == null ? own : Yaml.read(file).with(own);
    Path home = file == null ? folder : file.resolveSibling("");
    Catalogue catalogue =
        Plugins.catalogue(StudyDefinition.pluginsOf(root, home))
            .with(given.stream().map(plugin -> new FoundPlugin(plugin, "Python")).toList());
    StudyDefinition study =
        StudyDefinition.read(root, home, file == null ? "study" : Yaml.stemOf(file), catalogue);
    run =
        new StudyRun(
            new Plan(study, catalogue),
            "# From Python, with lichen.run_study",
            Yaml.write(root),
            Shard.WHOLE);
  }

  /** A study's report, and the runs that failed. */
  public record Outcome(Report report, Failures failures) {}

  /** Computes the runs that a folder lacks, and writes the report there. */
  public Outcome runIn(Path out, String threads) {
    Threads backend = new Threads((int) Numbers.whole("threads", threads, 1, Threads.MOST));
    try (Store store = StudyReport.storeIn(out, run.plan().study().cases())) {
      StoreUpdater updater = new StoreUpdater(store, backend, Progress.Display.NONE, OldRuns.ASK);
      return new Outcome(StudyReport.write(store, run.complete(updater), out), updater.failures());
    }
  }
}
