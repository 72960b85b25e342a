package dev.lichen.internal.experiments.store;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lichen.internal.cli.Cli;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.Statement;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NothingIsLostTest {
  private static final String STUDY =
      "algorithms: [sos, de]\nproblems: [sphere, rastrigin]\nshifts: [0.3]\n";
  private static final String LONG = "evaluations: 60000\nruns: 40\n";

  @TempDir Path folder;
  private Path study;
  private Path out;
  private Path log;

  @BeforeEach
  void writeStudy() throws IOException {
    study = Files.writeString(folder.resolve("study.yaml"), STUDY + "evaluations: 500\nruns: 3\n");
    out = folder.resolve("a folder?#%20");
    log = folder.resolve("log");
  }

  private Process start(String... prefix) throws IOException {
    List<String> command =
        Stream.concat(
                Stream.of(prefix),
                Cli.process("-Dorg.sqlite.tmpdir=" + folder, "run", study, "--out", out).stream())
            .toList();
    return new ProcessBuilder(command)
        .redirectErrorStream(true)
        .redirectOutput(log.toFile())
        .start();
  }

  private long stored() {
    try (Store store = Store.read(out)) {
      return store.countRuns();
    }
  }

  private void awaitLog(Process process, String text) throws Exception {
    while (!Files.readString(log).contains(text)) {
      assertThat(process.isAlive() || Files.readString(log).contains(text))
          .as(Files.readString(log))
          .isTrue();
      Thread.sleep(10);
    }
  }

  private void assertResumesToTheUndisturbedResult() throws IOException {
    Cli.ok("run", study, "--out", out);
    Cli.ok("run", study, "--out", folder.resolve("calm"), "--threads", 1);
    assertThat(out.resolve("runs.csv")).hasSameBinaryContentAs(folder.resolve("calm/runs.csv"));
  }

  @Test
  @Tag("full")
  void killedAtRandomMomentsItGivesTheSameRuns() throws Exception {
    Files.writeString(study, STUDY + LONG.replace("40", "150"));
    Random moments = new Random(1);
    for (int kill = 0; kill < 8; kill++) {
      Process process = start();
      if (kill % 2 == 1) {
        awaitLog(process, "runs of each");
      }
      Thread.sleep(moments.nextInt(900));
      process.destroyForcibly().waitFor();
    }
    assertThat(stored()).as("the kills came midway").isBetween(1L, 599L);
    assertResumesToTheUndisturbedResult();
  }

  @Test
  @Tag("full")
  void aSignalStopsItCleanlyAndASecondProcessIsKeptOut() throws Exception {
    Files.writeString(study, STUDY + LONG.replace("40", "100000"));
    Process process = start();
    try {
      awaitLog(process, "runs of each");
      Cli second = Cli.run("run", study, "--out", out);
      assertThat(second.err()).contains("another Lichen process is using");
      while (stored() == 0) {
        Thread.sleep(100);
      }
      process.toHandle().destroy();
      assertThat(process.waitFor(60, TimeUnit.SECONDS)).isTrue();
    } finally {
      process.destroyForcibly();
    }
    assertThat(Files.readString(log))
        .contains("lichen: stopped. Every finished run is in")
        .doesNotContain("Exception");
    Files.writeString(study, STUDY + LONG.replace("40", "2"));
    assertResumesToTheUndisturbedResult();
  }

  @Test
  @Tag("full")
  void aFullDiskGetsAMessageAndKeepsWhatWasStored() throws Exception {
    Cli.ok("run", study, "--out", out);
    Files.writeString(study, STUDY + "evaluations: 2000\nruns: 1000\n");
    // A limit on file size fails writes as a full disk does. SQLite's own library must still fit.
    assertThat(start("bash", "-c", "ulimit -f 1400; exec \"$@\"", "bash").waitFor()).isEqualTo(1);
    assertThat(Files.readString(log)).contains("the disk is full").doesNotContain("Exception");
    assertThat(stored()).isGreaterThanOrEqualTo(12);
    Files.writeString(study, STUDY + LONG.replace("40", "2"));
    assertResumesToTheUndisturbedResult();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "PRAGMA user_version = 3 | from a newer Lichen",
        "PRAGMA application_id = 7 | not a Lichen store",
        "UPDATE run SET result = zeroblob(length(result)) WHERE number = 2 | fails its checksum",
        "UPDATE study SET manifest = 'name: x' | cannot be read",
        "UPDATE series SET seed = 5 | missing or altered"
      })
  void aStoreThatCannotBeTrustedIsRefusedAndLeftAlone(String sql, String message) throws Exception {
    Cli.ok("run", study, "--out", out);
    try (Connection connection =
            DriverManager.getConnection("jdbc:sqlite:" + out.resolve(Store.FILE_NAME).toUri());
        Statement statement = connection.createStatement()) {
      statement.execute(sql);
    }
    assertRefusedUntouched(message);
  }

  @Test
  void aTruncatedOrForeignFileIsRefusedAndLeftAlone() throws IOException {
    Cli.ok("run", study, "--out", out);
    Path file = out.resolve(Store.FILE_NAME);
    Files.write(file, Arrays.copyOf(Files.readAllBytes(file), (int) Files.size(file) / 2));
    assertRefusedUntouched("is damaged");
    Files.writeString(file, "my notes\n".repeat(100));
    assertRefusedUntouched("is damaged");
  }

  @Test
  @Tag("full")
  void aHundredThousandRunsFitInASmallHeap() throws Exception {
    Files.writeString(
        study, STUDY + "evaluations: 100\npopulation: 10\ndimensions: [5]\nruns: 25000\n");
    Process process =
        new ProcessBuilder(Cli.process("-Xmx512m", "run", study, "--out", out))
            .redirectErrorStream(true)
            .redirectOutput(log.toFile())
            .start();
    assertThat(process.waitFor()).as(Files.readString(log)).isZero();
    assertThat(Files.readAllLines(out.resolve("runs.csv"))).hasSize(100_001);
  }

  private void assertRefusedUntouched(String message) throws IOException {
    byte[] before = Files.readAllBytes(out.resolve(Store.FILE_NAME));
    Cli result = Cli.run("run", study, "--out", out);
    assertThat(result.err()).contains(message, "untouched").hasLineCount(1);
    assertThat(result.status()).isEqualTo(2);
    assertThat(out.resolve(Store.FILE_NAME)).hasBinaryContent(before);
  }
}
