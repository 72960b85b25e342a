package dev.lichen.internal.experiments.plugins;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.common.base.Splitter;
import dev.lichen.Lichen;
import dev.lichen.internal.cli.Cli;
import dev.lichen.internal.core.assembly.Assembly;
import dev.lichen.internal.core.assembly.ResolvedRecipe;
import dev.lichen.internal.core.assembly.Resolver;
import dev.lichen.internal.core.catalogue.Catalogue;
import dev.lichen.internal.core.catalogue.FoundPlugin;
import dev.lichen.internal.core.catalogue.PartType;
import dev.lichen.internal.core.engine.Budget;
import dev.lichen.internal.experiments.study.BuiltProblem;
import dev.lichen.internal.experiments.study.ProblemGrid;
import dev.lichen.internal.experiments.yaml.Yaml;
import dev.lichen.plugin.Plugin;
import dev.lichen.problem.Bounds;
import dev.lichen.problem.Problem;
import dev.lichen.problem.ProblemDefinition;
import java.io.IOException;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A name that Lichen adds yields to the user's, and changes nothing that is built in. */
class TakenNamesTest {
  private static final String SMALL =
      " --problem sphere --dimension 2 --evaluations 400 --format csv";
  private static final Path JADE =
      Path.of(
          System.getProperty("lichen.root"),
          "cli/src/test/resources/dev/lichen/internal/cli/faults/jade.yaml");

  @TempDir private Path folder;

  private static Object[] words(String line, Object... more) {
    return Stream.concat(Splitter.on(' ').splitToStream(line), Stream.of(more)).toArray();
  }

  @Test
  void aRecipeFileKeepsItsNameWithANotice() {
    assertThat(Cli.ok(words("solve" + SMALL, "--algorithm", JADE)))
        .isEqualTo(Cli.ok(words("solve --algorithm de --set de.f=0.7" + SMALL)));
    assertThat(Cli.log(words("solve" + SMALL, "--algorithm", JADE)))
        .contains("'jade' is the user's own");
  }

  @Test
  void aStudyCanHaveBothAndCitesOnlyLichens() throws IOException {
    Path study = folder.resolve("study.yaml");
    String rest = "], problems: [sphere], dimensions: [2], evaluations: 400, runs: 1}";
    Files.writeString(study, "{algorithms: [" + JADE + rest);
    assertThat(Cli.ok("run", study, "--out", folder)).contains("the user's own");
    assertThat(folder.resolve("references.bib")).content().doesNotContain("Sanderson");

    Files.writeString(study, "{algorithms: [" + JADE + ", 'lichen:jade'" + rest);
    Cli.ok("run", study, "--out", folder);
    assertThat(Cli.rows(folder.resolve("runs.csv")).get(1).getField("best"))
        .isEqualTo(
            Cli.rows(Cli.ok(words("solve --algorithm jade" + SMALL))).get(0).getField("best"));
  }

  @Test
  void noBuiltInRecipeChangesWhenAPluginTakesEveryNameThatItMay() throws IOException {
    Catalogue installed = Catalogue.installed();
    String reserved =
        Files.readString(
            Path.of(
                System.getProperty("lichen.root"),
                "core/src/main/resources/dev/lichen/internal/core/catalogue/reserved-names.txt"));
    List<PartType> open =
        installed.allParts().stream()
            .filter(part -> Modifier.isPublic(part.slot().type().getModifiers()))
            .filter(
                part ->
                    reserved
                        .lines()
                        .noneMatch(
                            line ->
                                line.startsWith(
                                        part.isLoop()
                                            ? "slots or loops:"
                                            : part.slot().name() + " parts:")
                                    && (line + " ").contains(" " + part.name() + " ")))
            .toList();
    assertThat(open)
        .map(PartType::toString)
        .contains(
            "schedule=relay",
            "loop=axis-search",
            "control=history",
            "partner=uniform",
            "mutation=rand-1");
    String source =
        open.stream()
            .map(part -> failing(part, open.indexOf(part)))
            .collect(Collectors.joining("\n"));
    Plugin recipes =
        registry ->
            Stream.of("jade", "lsrtde")
                .forEach(name -> registry.recipe(Lichen.recipe("pso").named(name), "", ""));
    Catalogue taken =
        Plugins.catalogue(List.of(new PluginKit(folder).source("Taken.java", source)))
            .with(List.of(new FoundPlugin(recipes, "mine")));

    Problem problem = Problem.of(x -> x[0] * x[0] + Math.abs(x[1] - 1), Bounds.cube(2, -5, 5));
    for (String name : installed.recipes().keySet()) {
      ResolvedRecipe builtIn = new Resolver(taken).resolve("lichen:" + name);
      assertThat(builtIn.parts()).as(name).allMatch(PartType::isBuiltIn);
      // As a Spark executor, an ablation and inspect rebuild it.
      ResolvedRecipe rebuilt = new Resolver(taken).select(name, builtIn.settings());
      assertThat(new Assembly(taken, rebuilt).run(problem, Budget.of(3_000), 1, 1))
          .as(name)
          .isEqualTo(
              new Assembly(installed, new Resolver(installed).resolve(name))
                  .run(problem, Budget.of(3_000), 1, 1));
    }
    ResolvedRecipe own =
        new Resolver(taken)
            .derive(
                new Resolver(taken).resolve("lichen-2"),
                "own",
                Map.of("schedule", "relay"),
                Map.of());
    assertThat(taken.noticesOf(own.parts()))
        .singleElement()
        .asString()
        .contains("'relay' is the user's own part");
    assertThat(new Resolver(taken).resolve("lichen:nelder-mead").parts())
        .allMatch(PartType::isBuiltIn);
    assertThat(new Resolver(taken).resolve("jade").get("loop")).isEqualTo("pso");
  }

  private static String failing(PartType part, int number) {
    Class<?> slot = part.slot().type();
    String methods =
        Arrays.stream(slot.getMethods())
            .filter(method -> Modifier.isAbstract(method.getModifiers()))
            .map(
                method ->
                    "public %s %s(%s) { throw new IllegalStateException(); }"
                        .formatted(
                            method.getReturnType().getCanonicalName(),
                            method.getName(),
                            Arrays.stream(method.getParameters())
                                .map(one -> one.getType().getCanonicalName() + " " + one.getName())
                                .collect(Collectors.joining(", "))))
            .collect(Collectors.joining());
    return "@Part(name = \"%s\") class P%s implements %s { %s }"
        .formatted(part.name(), number, slot.getName(), methods);
  }

  @Test
  void aProblemKeepsItsNameAndALaterSuiteItsOwnProblem() {
    Plugin mine = registry -> registry.problem(constant("later", 1));
    Catalogue catalogue =
        Catalogue.installed()
            .with(List.of(new FoundPlugin(mine, "mine"), FoundPlugin.of(new LaterPlugin())));
    ProblemGrid grid =
        new ProblemGrid(Yaml.readOwn("problems: [later, later-suite]", "study"), folder, catalogue);

    assertThat(
            grid.problems().stream()
                .map(BuiltProblem::problem)
                .map(problem -> problem.open(1).value(new double[1])))
        .containsExactly(1.0, 2.0);
    assertThat(grid.notices())
        .singleElement()
        .asString()
        .contains("'later' is the user's own problem");

    Plugin first = registry -> registry.problem(constant("sphere", 1));
    assertThatThrownBy(() -> catalogue.with(List.of(new FoundPlugin(first, "mine"))))
        .hasMessageContaining("named 'sphere'");
  }

  static ProblemDefinition constant(String name, double value) {
    return new ProblemDefinition(name, "", request -> Problem.of(x -> value, Bounds.cube(1, 0, 1)));
  }

  @Test
  void aLoopRunsAsAnAlgorithmEvenIfLichenHasARecipeOfItsName() throws IOException {
    Path loop =
        new PluginKit(folder)
            .source(
                "Mine.java",
                """
        @Part(name = "jso")
        record Mine(Run run) implements Loop {
          public void generation() { run.move(run.population().get(0), new double[run.dimension()]); }
        }
        """);
    assertThat(Cli.ok("check", loop)).contains("tried in jso");
    assertThat(
            Cli.rows(Cli.ok(words("solve --algorithm jso" + SMALL, "--plugin", loop)))
                .get(0)
                .getField("x"))
        .isEqualTo("0 0");
  }
}
