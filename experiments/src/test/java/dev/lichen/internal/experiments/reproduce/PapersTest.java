package dev.lichen.internal.experiments.reproduce;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.lichen.Lichen;
import dev.lichen.internal.analysis.results.Results;
import dev.lichen.internal.core.assembly.ResolvedRecipe;
import dev.lichen.internal.core.catalogue.Catalogue;
import dev.lichen.internal.core.text.Bundled;
import dev.lichen.internal.experiments.plugins.Plugins;
import dev.lichen.internal.experiments.runner.Progress;
import dev.lichen.internal.experiments.runner.StoreUpdater;
import dev.lichen.internal.experiments.runner.StudyRun;
import dev.lichen.internal.experiments.runner.Threads;
import dev.lichen.internal.experiments.store.Shard;
import dev.lichen.internal.experiments.store.Store;
import dev.lichen.internal.experiments.study.BuiltProblem;
import dev.lichen.internal.experiments.study.StudyDefinition;
import dev.lichen.internal.experiments.upgrade.OldRuns;
import dev.lichen.internal.experiments.yaml.Node;
import dev.lichen.internal.tables.CsvTable;
import dev.lichen.problem.Bounds;
import dev.lichen.problem.Problem;
import dev.lichen.recipe.Recipe;
import dev.lichen.run.Result;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PapersTest {
  private static final Catalogue CATALOGUE = Plugins.catalogue(List.of());
  private static final Node NO_OVERRIDES = Node.of(Map.of(), "");

  @TempDir Path folder = Path.of("");

  @ParameterizedTest
  @CsvSource({
    "msasos, 2, rosenbrock, MSASOS, mean, 0.0039",
    "msasos, 2, zakharov, SOS, best, 9.9338e-88",
    "sps-sos, 2, easom, SOS, worst, -14",
    "sps-sos, 4, matyas, SPS-SOS, evaluations_to_1e-5, 413",
    "sos, quoted for SOS, cantilever-beam, SOS, best-design, 1.33996",
    "sos, quoted for SOS, truss-52, SOS, best-design, 1902.605",
    "sos, best known, truss-72, others, best-design, 389.334",
    "drgso, Table 7, iris, DRGSO, mean, 97.03246"
  })
  void figuresAreAsPrinted(
      String paper,
      String table,
      String problem,
      String algorithm,
      String statistic,
      double value) {
    assertThat(Published.of(Paper.named(paper)))
        .filteredOn(f -> f.table().equals(table) && f.problem().equals(problem))
        .filteredOn(f -> f.algorithm().equals(algorithm) && f.statistic().equals(statistic))
        .extracting(Published::value)
        .containsExactly(value);
  }

  @Test
  @Tag("full")
  void bundledFiguresAreThoseOfTheirSource() throws IOException {
    Path source = Path.of(System.getProperty("lichen.shared"), "oracle", "published.csv");
    assumeTrue(Files.exists(source), "the folder lichen.shared is missing");
    assertThat(Bundled.text(Published.class, "published.csv").lines())
        .containsExactlyElementsOf(
            Files.readAllLines(source).stream().filter(line -> !line.startsWith("Diep")).toList());
  }

  /** A misspelt algorithm or function would show as one that was not run. */
  @ParameterizedTest
  @ValueSource(strings = {"sos", "msasos", "sps-sos", "osoma", "drgso"})
  @Tag("full")
  void theFullStudiesCoverEveryClaimAndFigure(String name) throws IOException {
    Reproduction reproduction = Reproduction.of(name, false, NO_OVERRIDES, CATALOGUE);
    Map<String, Results> results = new HashMap<>();
    for (Reproduction.Step step : reproduction.steps()) {
      StudyDefinition study = step.plan().study();
      results.put(
          study.name(),
          new MadeUpRuns(
              study.algorithms().stream().map(ResolvedRecipe::name).toList(),
              study.problems().stream().map(BuiltProblem::description).toList(),
              (algorithm, problem) -> new double[] {101, 102, 103, 104, 105, 106, 107}));
    }

    String page = reproduction.write(results, folder);

    assertThat(page).doesNotContain("Cut:", "not run", "were run");
    List<Published> figures = Published.of(Paper.named(name));
    if (!figures.isEmpty()) {
      CsvTable csv = CsvTable.read(folder.resolve("figures.csv"));
      assertThat(column(csv, "verdict")).doesNotContain("not run");
      assertThat(
              csv.rows().size()
                  - column(csv, "algorithm").stream().filter(a -> a.endsWith("-fitted")).count())
          .isEqualTo(figures.size());
      List<String> notes = figures.stream().map(Published::note).distinct().toList();
      assertThat(column(csv, "note")).containsAll(notes);
      assertThat(page.replaceAll("\\s+", " ")).contains(notes);
    }
    assertThat(Files.readString(folder.resolve(Reproduction.PAGE))).isEqualTo(page);
  }

  private static List<String> column(CsvTable csv, String name) {
    return csv.rows().stream().map(row -> row.cell(csv.column(name).orElseThrow())).toList();
  }

  @ParameterizedTest
  @ValueSource(strings = {"sos", "msasos", "sps-sos", "osoma", "drgso"})
  @Tag("full")
  void theQuickFormKeepsBudgetsAndBoxes(String name) {
    Map<String, StudyDefinition> full = new HashMap<>();
    Reproduction.of(name, false, NO_OVERRIDES, CATALOGUE)
        .steps()
        .forEach(step -> full.put(step.plan().study().name(), step.plan().study()));
    for (Reproduction.Step step : Reproduction.of(name, true, NO_OVERRIDES, CATALOGUE).steps()) {
      StudyDefinition quick = step.plan().study();
      assertThat(quick.runs()).isEqualTo(7);
      assertThat(tasks(quick))
          .isNotEmpty()
          .isSubsetOf(tasks(requireNonNull(full.get(quick.name()))));
    }
  }

  private static List<List<Object>> tasks(StudyDefinition study) {
    return study.problems().stream()
        .map(built -> List.of(built.identity(), built.description(), study.budgetSpec().on(built)))
        .toList();
  }

  @ParameterizedTest
  @CsvSource({
    "sos, sos, booth",
    "msasos, msasos, booth",
    "sps-sos, sps-sos, booth",
    "osoma, osoma, sphere",
    "drgso, drgso, step"
  })
  @Tag("full")
  void aPaperRunsFromItsStudyFileToItsPage(String name, String algorithm, String function) {
    Paper whole = Paper.named(name);
    List<Experiment> tiny = new ArrayList<>();
    for (Experiment experiment : whole.experiments()) {
      tiny.add(
          tiny.isEmpty()
              ? Experiment.quickly(experiment.name(), List.of(algorithm), List.of(function))
              : Experiment.onlyInFull(experiment.name()));
    }
    Paper paper =
        new Paper(
            name,
            whole.title(),
            whole.caveats(),
            tiny,
            whole.sheets(),
            whole.grids(),
            whole.claims());
    Reproduction reproduction =
        new Reproduction(paper, true, Node.of(Map.of("runs", 1), ""), CATALOGUE);
    Reproduction.Step step = reproduction.steps().get(0);
    try (Store store = Store.create(folder.resolve(step.plan().study().name()))) {
      new StudyRun(step.plan(), "", step.text(), Shard.WHOLE)
          .complete(new StoreUpdater(store, new Threads(1), Progress.Display.NONE, OldRuns.ASK));
    }

    String page = reproduction.write(folder);

    assertThat(page).containsPattern("(?m)^(f6 = )?" + function + "\\?? +\\S+ +\\d");
    assertThat(page.replaceAll("\\s+", " ")).contains("Cut: the runs, from", "; the functions ");
    assertThat(column(CsvTable.read(folder.resolve("claims.csv")), "verdict"))
        .containsOnly("not judged");
  }

  @ParameterizedTest
  @CsvSource({"gso, 1, 250048", "drgso, 5, 315048", "drgso, 10, 390048", "drgso, 20, 540048"})
  void aLongerRunPassesThroughTheEndOfIteration5000(String name, int producers, long evaluations) {
    Problem problem =
        Problem.of(
            x -> Math.abs(x[0] - 1) + Math.abs(x[1]) + Math.abs(x[2]), Bounds.cube(3, -5, 5));
    Recipe recipe = Lichen.recipe(name).with("gso.producers", producers);
    Result shorter = Lichen.minimize(problem).using(recipe).evaluations(2_000).seed(1).run();
    Result longer = Lichen.minimize(problem).using(recipe).evaluations(9_000).seed(1).run();
    assertThat(longer.trace().valueAt(2_000))
        .isEqualTo(shorter.best())
        .isGreaterThan(longer.best());

    MeasuredAlgorithm entrant =
        producers == 1 ? DrgsoPaper.GSO_AT_EQUAL_ITERATIONS : DrgsoPaper.withProducers(producers);
    assertThat(read(entrant, new MadeUpRuns.Ended(2, evaluations))).isEqualTo(2);
    assertThat(read(entrant, new MadeUpRuns.Ended(2, evaluations + 1))).isGreaterThan(2);
  }

  private static double read(MeasuredAlgorithm entrant, Result run) {
    return entrant.measure().reader().applyAsDouble(run, MadeUpRuns.function("f", 0, 0));
  }
}
