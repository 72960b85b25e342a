package dev.lichen.internal.experiments.plugins;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lichen.internal.cli.Cli;
import dev.lichen.internal.core.Version;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SuiteGroupsTest {
  private static final String PLUGIN =
      """
      public class Mine implements Plugin {
        public void register(Registry registry) {
          for (String name : new String[] {"a", "b", "c"}) {
            registry.problem(new ProblemDefinition(name, "", request -> Problem.of(x -> x[0], Bounds.cube(1, 0, 1))));
          }
          registry.group("mine", "easy & smooth", java.util.List.of("a", "b"));
          registry.group("mine", "hard", java.util.List.of("%s"));
        }
      }
      """;

  @TempDir private Path folder;

  @Test
  void aPluginsGroupsAreRankedEvenWithoutThePlugin() throws IOException {
    PluginKit kit = new PluginKit(folder);
    Path study =
        kit.write(
            "study.yaml",
            "{algorithms: [de, pso], problems: [a, b, c], evaluations: 200, runs: 2}");
    Path out = folder.resolve("out");
    Cli.ok("run", study, "--plugin", kit.source("Mine.java", PLUGIN.formatted("c")), "--out", out);
    Files.delete(out.resolve("report.html"));
    Cli.ok("report", out);
    Cli.ok("compare", out, "--reference", "de", "--out", folder.resolve("compared"));

    for (Path report : new Path[] {out, folder.resolve("compared")}) {
      assertThat(report.resolve("report.html"))
          .content()
          .contains(
              "easy &amp; smooth (2)", "hard (1)", "analysed with Lichen " + Version.WITH_COMMIT);
      assertThat(report.resolve("paper.tex"))
          .content()
          .contains("easy \\& smooth (2)", "\\cite{lichen}");
      assertThat(report.resolve("references.bib")).content().contains("@misc{lichen,");
    }
  }

  @Test
  void aWrongGroupIsRefused() throws IOException {
    PluginKit kit = new PluginKit(folder);
    assertThat(
            Cli.run("list", "suites", "--plugin", kit.source("Mine.java", PLUGIN.formatted("d")))
                .err())
        .contains("the group 'hard': unknown problem 'd'");
    assertThat(
            Cli.run("list", "suites", "--plugin", kit.source("Mine.java", PLUGIN.formatted("a")))
                .err())
        .contains("'a' is in two groups");
  }
}
