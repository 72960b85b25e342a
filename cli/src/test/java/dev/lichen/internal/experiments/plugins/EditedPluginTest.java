package dev.lichen.internal.experiments.plugins;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lichen.internal.cli.Cli;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Changed code never shows old numbers, and unchanged code is not run again. */
@Tag("full")
class EditedPluginTest {
  private static final String STUDY =
      """
      plugins: [%s]
      algorithms: [sos, probe]
      problems: [sphere]
      dimensions: [1]
      evaluations: 3
      runs: 2
      """;

  private PluginKit kit;

  @BeforeEach
  void setUp(@TempDir Path folder) {
    kit = new PluginKit(folder);
  }

  /** Runs the study, and returns the probe's best value, which is the square of its proposal. */
  private double probed(String plugins) throws IOException {
    Path out = kit.folder().resolve("out");
    Cli.ok("run", kit.write("study.yaml", STUDY.formatted(plugins)), "--out", out);
    return Cli.rows(out.resolve("runs.csv")).stream()
        .filter(row -> row.getField("algorithm").equals("probe"))
        .mapToDouble(row -> Double.parseDouble(row.getField("best")))
        .max()
        .orElseThrow();
  }

  /** Runs the study again, and returns what it says it computed. */
  private String work(String plugins) throws IOException {
    return Cli.log(
        "run",
        kit.write("study.yaml", STUDY.formatted(plugins)),
        "--out",
        kit.folder().resolve("out"));
  }

  private Path library(String name, double value) throws IOException {
    String code = "public class Numbers { public static double get() { return " + value + "; } }";
    return kit.jar(name, "Numbers", code, null);
  }

  @Test
  void anEditedSourceIsRunAgainAndAMovedOneIsNot() throws IOException {
    kit.source("Probe.java", PluginKit.probe("0.5"));
    assertThat(probed("Probe.java")).isEqualTo(0.25);

    kit.source("Probe.java", PluginKit.probe("0.25"));
    assertThat(work("Probe.java")).contains("2 runs computed, 2 reused");
    assertThat(probed("Probe.java")).isEqualTo(0.0625);

    kit.source("elsewhere/Probe.java", PluginKit.probe("0.25"));
    assertThat(work("elsewhere/Probe.java")).contains("0 runs computed, 4 reused");
  }

  @Test
  void aCommentChangesNothingInASourceOrAJar() throws IOException {
    for (String comment : List.of("", "// Why.\n\n")) {
      kit.source("Probe.java", comment + PluginKit.probe("0.5"));
      kit.jar("probe.jar", "Probe", comment + PluginKit.probe("0.25"), "Probe");
      assertThat(List.of(work("Probe.java"), work("probe.jar")))
          .allMatch(log -> log.contains("0 runs computed, 4 reused") != comment.isEmpty());
    }
  }

  @Test
  void swappingTheNamesOfTwoParametersIsAnEdit() throws IOException {
    String fixed = "Fixed(Run run, @Param(\"0.5\") double %s, @Param(\"0.5\") double %s)";
    kit.source(
        "Probe.java", PluginKit.probe("a").replace("Fixed(Run run)", fixed.formatted("a", "b")));
    work("Probe.java");
    kit.source(
        "Probe.java", PluginKit.probe("b").replace("Fixed(Run run)", fixed.formatted("b", "a")));
    assertThat(work("Probe.java")).contains("2 runs computed, 2 reused");
  }

  @Test
  void aChangedLibraryRerunsTheSourceThatCallsIt() throws IOException {
    kit.source("Probe.java", PluginKit.probe("Numbers.get()"));
    library("numbers.jar", 0.5);
    assertThat(probed("Probe.java, numbers.jar")).isEqualTo(0.25);
    library("numbers.jar", 0.25);
    assertThat(probed("Probe.java, numbers.jar")).isEqualTo(0.0625);
  }

  @ParameterizedTest
  @ValueSource(strings = {"jars", "'jars/probe.jar', pointer.jar"})
  void aChangedLibraryRerunsTheJarThatCallsIt(String plugins) throws IOException {
    Path library = library("jars/numbers.jar", 0.5);
    kit.jar("jars/probe.jar", "Probe", PluginKit.probe("Numbers.get()"), "Probe", library);
    kit.pointer("pointer.jar", "jars/numbers.jar absent.jar");
    assertThat(probed(plugins)).isEqualTo(0.25);

    library("jars/numbers.jar", 0.25);
    assertThat(work(plugins)).contains("2 runs computed, 2 reused");
    assertThat(probed(plugins)).isEqualTo(0.0625);
  }
}
