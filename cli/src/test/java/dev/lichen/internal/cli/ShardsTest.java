package dev.lichen.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lichen.internal.experiments.store.Store;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ShardsTest {
  // 4 series of 5 runs, which 3 shards cannot share evenly.
  private static final String STUDY =
      """
      algorithms: [sos, de]
      problems: [sphere, rastrigin]
      dimensions: [3]
      population: 10
      evaluations: 200
      runs: 5
      seed: 1
      """;

  @TempDir static Path shared;
  @TempDir Path own;

  @BeforeAll
  static void computeShards() throws IOException {
    for (int i = 1; i <= 3; i++) {
      run(STUDY, shard(i), "--shard", i + "/3");
    }
  }

  @Test
  void mergedShardsGiveTheRunsOfThreadsInAnyOrder() throws IOException {
    run(STUDY, own.resolve("threads"), "--threads", "2");
    assertThat(merge(shard(3), shard(1), shard(2)).status()).isZero();
    assertThat(Files.readAllLines(own.resolve("merged/runs.csv")))
        .hasSize(1 + 20)
        .isEqualTo(Files.readAllLines(own.resolve("threads/runs.csv")));
  }

  @Test
  void shardsShareTheRunsEvenly() {
    assertThat(IntStream.rangeClosed(1, 3).mapToObj(i -> runsIn(shard(i))))
        .containsExactly(7L, 7L, 6L);
  }

  @Test
  void missingShardsAreNamed() {
    assertRefused(merge(shard(2), shard(2)), "these shards are missing: 1/3, 3/3");
  }

  @Test
  void anUnfinishedShardIsNamedAndCanBeFinished() throws IOException, SQLException {
    Path cut = own.resolve("cut");
    run(STUDY, cut, "--shard", "2/3");
    try (Connection store =
            DriverManager.getConnection("jdbc:sqlite:" + cut.resolve(Store.FILE_NAME));
        Statement delete = store.createStatement()) {
      delete.execute("DELETE FROM run WHERE series = 1"); // Its runs 2 and 5.
    }
    assertRefused(merge(shard(1), cut, shard(3)), "shard 2/3 in " + cut + " lacks 2 runs");

    run(STUDY, cut, "--shard", "2/3");
    assertThat(merge(shard(1), cut, shard(3)).status()).isZero();
  }

  @ParameterizedTest
  @CsvSource({
    "seed: 1, seed: 2",
    "runs: 5, runs: 6",
    "evaluations: 200, evaluations: 201",
    "population: 10, population: 11",
    "rastrigin, ackley"
  })
  void shardsOfDifferentStudiesAreRefused(String setting, String changed) throws IOException {
    Path other = own.resolve("other");
    run(STUDY.replace(setting, changed), other, "--shard", "3/3");
    assertRefused(merge(shard(1), shard(2), other), other + " are shards of different studies");
  }

  @Test
  void shardsOfAnotherSplitAreRefused() throws IOException {
    run(STUDY, own.resolve("half"), "--shard", "2/2");
    assertRefused(merge(shard(1), own.resolve("half")), "split the study differently");
  }

  @ParameterizedTest
  @CsvSource({
    "--shard 0/3, the shard's number",
    "--shard 4/3, the shard's number",
    "--shard 3, written I/N",
    "--spark local, experiments-spark/lichen",
    "--spark local --threads 2, --threads does not apply",
    "--ship data.csv, need --spark"
  })
  void optionsThatCannotApplyAreRefused(String options, String complaint) throws IOException {
    assertRefused(attempt(STUDY, own.resolve("merged"), options.split(" ")), complaint);
  }

  @Test
  @Tag("full")
  @DisabledOnOs(OS.WINDOWS)
  void theSlurmExampleGivesTheRunsOfThreads() throws IOException, InterruptedException {
    run(STUDY, own.resolve("threads"));
    Path root = Path.of(System.getProperty("lichen.root"));
    Path out = own.resolve("it's a $tudy");
    ProcessBuilder submit =
        new ProcessBuilder(
            root.resolve("examples/slurm.sh").toString(),
            own + "/threads.yaml",
            "2",
            out.toString());
    String standIn = root.resolve("cli/src/test/slurm").toString();
    submit.environment().merge("PATH", standIn, (path, first) -> first + ":" + path);
    Process process = submit.redirectErrorStream(true).start();
    String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    assertThat(process.waitFor()).as(output).isZero();
    assertThat(out.resolve("runs.csv")).hasSameBinaryContentAs(own.resolve("threads/runs.csv"));
  }

  private static Path shard(int index) {
    return shared.resolve("shard-" + index);
  }

  private static long runsIn(Path folder) {
    try (Store store = Store.read(folder)) {
      return store.countRuns();
    }
  }

  private void assertRefused(Cli exit, String complaint) {
    assertThat(exit.err()).contains(complaint);
    assertThat(exit.status()).isEqualTo(2);
    assertThat(own.resolve("merged")).doesNotExist();
  }

  private Cli merge(Path... shards) {
    return lichen(Stream.of("merge", "--out", own.resolve("merged")), (Object[]) shards);
  }

  private static void run(String study, Path out, String... options) throws IOException {
    Cli exit = attempt(study, out, options);
    assertThat(exit.status()).as(exit.err()).isZero();
  }

  private static Cli attempt(String study, Path out, String... options) throws IOException {
    Path file = Files.writeString(Path.of(out + ".yaml"), "name: shards\n" + study);
    return lichen(Stream.of("run", file, "--out", out), (Object[]) options);
  }

  private static Cli lichen(Stream<Object> first, Object... rest) {
    return Cli.run(Stream.concat(first, Stream.of(rest)).toArray());
  }
}
