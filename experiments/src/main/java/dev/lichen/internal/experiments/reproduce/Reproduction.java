package dev.lichen.internal.experiments.reproduce;

import dev.lichen.internal.analysis.output.AtomicFile;
import dev.lichen.internal.analysis.output.OutputFolder;
import dev.lichen.internal.analysis.report.Report;
import dev.lichen.internal.analysis.results.Case;
import dev.lichen.internal.analysis.results.Results;
import dev.lichen.internal.core.catalogue.Catalogue;
import dev.lichen.internal.experiments.runner.Plan;
import dev.lichen.internal.experiments.store.Store;
import dev.lichen.internal.experiments.store.StoredResults;
import dev.lichen.internal.experiments.study.BuiltProblem;
import dev.lichen.internal.experiments.study.StudyDefinition;
import dev.lichen.internal.experiments.yaml.Node;
import dev.lichen.internal.experiments.yaml.Yaml;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/** A paper's experiments as studies to run, and the page that is written from their runs. */
public final class Reproduction {
  /** The name of the page in the folder. */
  public static final String PAGE = "reproduction.txt";

  /**
   * A study to run. Its sub-folder has the study's name.
   *
   * @param text the study as YAML
   */
  public record Step(Plan plan, String text) {}

  private final Paper paper;
  private final List<Step> steps = new ArrayList<>();
  private final Map<String, List<Case>> paperCases = new LinkedHashMap<>();
  private final List<String> settings = new ArrayList<>();
  private boolean runsCut;

  /**
   * Plans a paper's studies.
   *
   * @param overrides study keys that replace those of every study
   */
  public static Reproduction of(String paper, boolean quick, Node overrides, Catalogue catalogue) {
    return new Reproduction(Paper.named(paper), quick, overrides, catalogue);
  }

  Reproduction(Paper paper, boolean quick, Node overrides, Catalogue catalogue) {
    this.paper = paper;
    for (Experiment experiment : paper.experiments()) {
      Node root = experiment.read();
      StudyDefinition whole = StudyDefinition.read(root, Path.of(""), experiment.name(), catalogue);
      paperCases.put(
          whole.name(), whole.problems().stream().map(BuiltProblem::description).toList());
      if (quick) {
        if (experiment.quick().isEmpty()) {
          settings.add(whole.name() + " was cut: --quick does not run it.");
          continue;
        }
        root = experiment.quick().get().applyTo(root, whole).with("runs", Verdict.FEWEST_RUNS);
      }
      root = root.with(overrides);
      StudyDefinition study = StudyDefinition.read(root, Path.of(""), experiment.name(), catalogue);
      steps.add(new Step(new Plan(study, catalogue), Yaml.write(root)));
      runsCut |= study.runs() < whole.runs();
      settings.add(Settings.describe(study, whole));
    }
  }

  /** Checks that no page, table or report would replace a file that Lichen did not write. */
  public void requireRoomIn(Path folder) {
    filesIn(folder);
    steps.forEach(
        step ->
            Report.folder(folder.resolve(step.plan().study().name()), step.plan().study().cases()));
  }

  private static OutputFolder filesIn(Path folder) {
    return new OutputFolder(folder, ".reproduction-files")
        .requireRoomFor(Pattern.compile("reproduction\\.txt|(claims|figures|medians)\\.csv"), 1);
  }

  public List<Step> steps() {
    return List.copyOf(steps);
  }

  /**
   * Reads the finished studies under a folder, writes the page and the CSVs, and returns the page.
   */
  public String write(Path folder) {
    List<Store> stores = new ArrayList<>();
    try {
      Map<String, Results> results = new LinkedHashMap<>();
      for (Step step : steps) {
        String name = step.plan().study().name();
        Store store = Store.read(folder.resolve(name));
        stores.add(store);
        results.put(name, new StoredResults(store));
      }
      return write(results, folder);
    } finally {
      stores.forEach(Store::close);
    }
  }

  String write(Map<String, Results> results, Path folder) {
    Outcome outcome =
        Outcome.of(paper, new Evidence(Published.of(paper), paperCases, results, runsCut));
    String page = new Page(outcome).render(settings);
    OutputFolder out = filesIn(folder);
    OutcomeCsv.write(outcome, out);
    AtomicFile.write(out.file(PAGE), page);
    out.finish();
    return page;
  }
}
