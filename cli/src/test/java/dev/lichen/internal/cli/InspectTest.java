package dev.lichen.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.base.Splitter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class InspectTest {
  @TempDir private Path folder;

  private Cli inspect(String line, Object... more) {
    return Cli.run(
        Stream.of(
                Stream.of("inspect", "--out", folder),
                Splitter.on(' ').splitToStream(line),
                Stream.of(more))
            .flatMap(words -> words)
            .toArray());
  }

  private List<String> parts() throws IOException {
    return Cli.rows(folder.resolve("parts.csv")).stream()
        .map(row -> row.getField("slot") + " " + row.getField("evaluations"))
        .toList();
  }

  @Test
  void eachPhaseIsCreditedWithItsEvaluations() throws IOException {
    inspect("--algorithm sos --problem sphere --evaluations 4050");
    assertThat(parts())
        .containsExactly(
            "initialisation 50", "mutualism 2000", "commensalism 1000", "parasitism 1000");
  }

  @Test
  @Tag("full")
  void aGenerationThatIsCutShortCountsAndControlsAreDrawn() throws IOException {
    inspect(
        "--algorithm sos --set mutualism.benefit=linear --problem sphere --dimension 2 --evaluations 253");
    assertThat(parts())
        .containsExactly("initialisation 50", "mutualism 102", "commensalism 51", "parasitism 50");
    assertThat(folder.resolve("inspect.html"))
        .content()
        .contains("The mean value of mutualism.benefit", "generation 1, 250 evaluations");
  }

  @Test
  @Tag("full")
  void aStoredRunIsWatchedWithItsBits() throws IOException {
    Path study =
        Files.writeString(
            folder.resolve("s.yaml"),
            "{algorithms: [{name: mine, base: jso, set: {population: 9}}], problems: [{problem: ackley, lower: -3, upper: [4, 5]}], shifts: [0, 0.2], runs: 3, evaluations: 400, stall: 90, seed: 7}");
    Path out = folder.resolve("study");
    Cli.ok("run", study, "--out", out);
    assertThat(inspect("--algorithm mine --problem ackley --shift 0.2 --run 3", out).out())
        .contains(
            "Best: " + Cli.rows(out.resolve("runs.csv")).get(5).getField("best") + ", as stored");
    assertThat(inspect("--algorithm mine --problem ackley", out).err())
        .contains("which ackley?", "--shift 0.2");
    assertThat(inspect("--algorithm mine --problem ackley --shift 0 --run 4", out).err())
        .contains("run 4 is not in the store");
    assertThat(inspect("--algorithm mine --problem ackley --shift 0 --seed 2", out).err())
        .contains("has its own settings");
  }

  @Test
  @Tag("full")
  void aMillionEvaluationsFitASmallHeapAndASmallPage() throws Exception {
    List<String> command =
        Cli.process(
            "-Xmx512m",
            "inspect",
            "--algorithm",
            "soma-pareto",
            "--problem",
            "rastrigin",
            "--dimension",
            2,
            "--evaluations",
            1_000_000,
            "--out",
            folder);
    assertThat(
            new ProcessBuilder(command)
                .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .start()
                .waitFor())
        .isZero();
    assertThat(Files.size(folder.resolve("inspect.html"))).isLessThan(5_000_000);
  }
}
