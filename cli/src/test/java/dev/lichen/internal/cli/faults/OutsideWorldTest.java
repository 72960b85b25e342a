package dev.lichen.internal.cli.faults;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lichen.internal.cli.Cli;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Faults that take a process of their own to show. */
@Tag("full")
@Timeout(120)
class OutsideWorldTest {
  private Bench bench;

  @BeforeEach
  void setUp(@TempDir Path folder) {
    bench = new Bench(folder);
  }

  private Process start(ProcessBuilder command) throws IOException {
    return command
        .redirectErrorStream(true)
        .redirectOutput(bench.folder().resolve("log").toFile())
        .start();
  }

  private ProcessBuilder lichen(String javaOption, String line) {
    return new ProcessBuilder(Cli.process(javaOption, bench.words(line)));
  }

  private String log() throws IOException {
    return Files.readString(bench.folder().resolve("log"));
  }

  private void await(Process process, String text) throws Exception {
    while (!log().contains(text)) {
      assertThat(process.isAlive() || log().contains(text)).as(log()).isTrue();
      Thread.sleep(20);
    }
  }

  @Test
  void ctrlCStopsCleanlyWhileTheProgressBarShows() throws Exception {
    bench.write("long.yaml", "algorithms: sos\nproblems: sphere\nevaluations: 60000\nruns: 100000");
    String command =
        lichen("-Dlichen.terminal=true", "run long.yaml --out " + bench.out()).command().stream()
            .map(word -> "'" + word + "'")
            .collect(Collectors.joining(" ", "exec env --default-signal=INT ", ""));
    Process terminal = start(new ProcessBuilder("script", "-qfec", command, "/dev/null"));
    try {
      await(terminal, "/100000");
      terminal.getOutputStream().write(3);
      terminal.getOutputStream().flush();
      assertThat(terminal.waitFor(60, TimeUnit.SECONDS)).isTrue();
    } finally {
      terminal.destroyForcibly();
    }
    assertThat(log()).contains("lichen: stopped. Every finished run is in");
  }

  @Test
  void aLongCheckSaysSoAndCanBeStopped() throws Exception {
    Process process = start(lichen("-Xmx4g", "run many-cases.yaml --out " + bench.out()));
    await(process, "building the problems");
    process.toHandle().destroy();
    process.waitFor();
    assertThat(log()).containsOnlyOnce("lichen: stopped").doesNotContain("runs of each");
  }

  @ParameterizedTest
  @ValueSource(strings = {"ENOSYS", "ENOLCK"})
  void withoutLocksAStoreCanBeReadButNotWritten(String failure) throws Exception {
    Path library = bench.folder().resolve("no-locks.so");
    assertThat(
            start(
                    new ProcessBuilder(
                        "gcc",
                        "-shared",
                        "-fPIC",
                        "-DFAILURE=" + failure,
                        "-o",
                        library.toString(),
                        Bench.FILES.resolve("no-locks.c").toString()))
                .waitFor())
        .as(log())
        .isZero();
    bench.ok("run wide-box.yaml");
    for (String line :
        List.of(
            "report out",
            "export out --format ioh --out " + bench.folder().resolve("ioh"),
            "run wide-box.yaml --out out")) {
      ProcessBuilder command = lichen("-Xmx1g", line);
      command.environment().put("LD_PRELOAD", library.toString());
      assertThat(start(command).waitFor()).as(log()).isEqualTo(line.startsWith("run") ? 1 : 0);
    }
    assertThat(log())
        .contains("without file locking", "--out a local folder")
        .doesNotContain("full");
  }

  @Test
  void aLibraryThatCannotBeLoadedNamesTheWayOut() throws Exception {
    start(
            lichen(
                "-Dorg.sqlite.tmpdir=" + bench.write("no-folder", ""),
                "run wide-box.yaml --out " + bench.out()))
        .waitFor();
    assertThat(log()).contains("noexec", "org.sqlite.tmpdir").doesNotContain("Exception", "\tat ");
  }

  @Test
  void anEscapeCharacterIsShownAsText() throws Exception {
    bench.write("red.csv", "a\033[31m,b\n0.5,1.5\n2.5,3.5\n");
    start(
            lichen(
                "-Xmx1g",
                "solve --algorithm de --problem clustering --clusters 1 --evaluations 200 --data red.csv"))
        .waitFor();
    assertThat(log()).contains("Clustering 2 rows by a\\u001b[31m").doesNotContain("\033");
  }
}
