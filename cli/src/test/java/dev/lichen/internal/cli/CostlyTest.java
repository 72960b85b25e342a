package dev.lichen.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.common.base.Splitter;
import com.google.common.collect.Iterables;
import de.siegmar.fastcsv.reader.NamedCsvRecord;
import dev.lichen.internal.experiments.yaml.Node;
import dev.lichen.internal.experiments.yaml.Yaml;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Programs that are slow, fail, or are killed with Lichen. */
class CostlyTest {
  @TempDir private Path folder;

  /** A program whose value is its coordinate. It logs each point, after doing what is asked. */
  private String program(String before) throws IOException {
    return "sh "
        + Files.writeString(
            folder.resolve("f.sh"),
            "while read x; do %s; echo $LICHEN_WORKER $LICHEN_SCRATCH $$ >> '%s'; echo $x; done"
                .formatted(before, folder.resolve("log")));
  }

  private List<String> log() throws IOException {
    return Files.exists(folder.resolve("log"))
        ? Files.readAllLines(folder.resolve("log"))
        : List.of();
  }

  private static Object[] solve(String command, String options) {
    return Stream.concat(
            Stream.of("solve", "--command", command),
            Splitter.on(' ')
                .splitToStream(
                    "--algorithm de --population 8 --dimension 1 --lower 0 --upper 9 --format csv "
                        + options))
        .toArray();
  }

  private Process start(Object... arguments) throws IOException {
    return new ProcessBuilder(Cli.process("-XX:TieredStopAtLevel=1", arguments))
        .redirectOutput(folder.resolve("stdout").toFile())
        .redirectError(folder.resolve("stderr").toFile())
        .start();
  }

  private void awaitLog(int lines, Process process) throws Exception {
    while (log().size() < lines && process.isAlive()) {
      Thread.sleep(2);
    }
  }

  @Test
  void eachCopyHasANumberAndAScratchFolderThatGoesWithIt() throws IOException {
    String command = program("touch $LICHEN_SCRATCH/input || exit; sleep 0.02");
    String parallel = Cli.ok(solve(command, "--evaluations 16 --workers 3"));
    List<List<String>> copies =
        log().stream().distinct().map(Splitter.on(' ')::splitToList).toList();
    assertThat(copies).extracting(copy -> copy.get(0)).containsExactlyInAnyOrder("1", "2", "3");
    assertThat(copies)
        .extracting(copy -> Path.of(copy.get(1)))
        .doesNotHaveDuplicates()
        .noneMatch(Files::exists);
    assertThat(parallel).isEqualTo(Cli.ok(solve(command, "--evaluations 16")));
  }

  @Test
  void aFailedRunPrintsItsBestAndGoesOnFromItsJournal() throws IOException {
    Path broken = Files.createFile(folder.resolve("broken"));
    String command = program("n=$((n+1)); [ $n = 20 -a -e " + broken + " ] && exit 3");
    String options = "--evaluations 30 --journal " + folder.resolve("journal");
    Cli failed = Cli.run(solve(command, options));
    assertThat(failed.status()).isOne();
    assertThat(Cli.rows(failed.out()))
        .singleElement()
        .extracting(row -> row.getField("evaluations") + " " + row.getField("ending"))
        .isEqualTo("19 failed");
    Files.delete(broken);
    String resumed = Cli.ok(solve(command, options));
    assertThat(log()).hasSize(30);
    assertThat(resumed).isEqualTo(Cli.ok(solve(command, "--evaluations 30")));
    assertThat(Cli.run(solve(command, options + " --seed 2")).err())
        .contains("written for another seed");
  }

  @Test
  void byOptionAFailureIsNaNAndTheProgramStartsAgain() throws IOException {
    String out =
        Cli.ok(
            solve(
                program("n=$((n+1)); [ $n = 10 ] && exit 3"), "--evaluations 35 --on-failure nan"));
    assertThat(Cli.rows(out).get(0).getFieldsAsMap())
        .containsEntry("failed_evaluations", "3")
        .containsEntry("nan_evaluations", "3")
        .containsEntry("ending", "budget");
  }

  @Test
  void anAnswerTooManyIsNeverToleratedAndLeavesNoBest() throws IOException {
    Cli result = Cli.run(solve(program("echo 0"), "--evaluations 35 --on-failure nan"));
    assertThat(result.err()).contains("1 run failed");
    assertThat(result.out()).isEmpty();
  }

  @Test
  void aJournalKeepsNoiseInStep() throws IOException {
    String line =
        "solve --algorithm de --problem quartic-noisy --dimension 2 --format csv --evaluations ";
    String journal = " --journal " + folder.resolve("journal");
    Cli.ok((Object[]) (line + 250 + journal).split(" ", -1));
    assertThat(Cli.ok((Object[]) (line + 2000 + journal).split(" ", -1)))
        .isEqualTo(Cli.ok((Object[]) (line + 2000).split(" ", -1)));
  }

  /** The noise is uniform from 0 to 1, and the box leaves nothing else. */
  @Test
  void reevaluatingShowsWhatTheLuckiestValueHides() {
    Node run =
        Yaml.readOwn(
                Cli.ok(
                    (Object[])
                        "solve --algorithm de --problem quartic-noisy --dimension 1 --lower 0 --upper 0 --evaluations 500 --reevaluate 4000 --format json --include trace,population"
                            .split(" ", -1)),
                "output")
            .get("runs")
            .items()
            .get(0);
    assertThat(run.real("best").orElseThrow()).isLessThan(0.02);
    assertThat(run.get("reevaluated").real("mean").orElseThrow()).isCloseTo(0.5, within(0.02));
    assertThat(run.get("reevaluated").real("std").orElseThrow())
        .isCloseTo(Math.sqrt(1 / 12.0), within(0.01));
    assertThat(run.get("population").items()).hasSize(100);
    assertThat(Iterables.getLast(run.get("trace").items()).real("best"))
        .isEqualTo(run.real("best"));
  }

  @Test
  void aStudyStoresWhyEachRunEndedUnderItsLimits() throws IOException {
    Path study =
        Files.writeString(
            folder.resolve("study.yaml"),
            "{algorithms: [de], problems: [{formula: '1', dimension: 1, lower: 0, upper: 1}], runs: 1, evaluations: 900, stall: 50}");
    Path runs = folder.resolve("out/runs.csv");
    Cli.ok("run", study, "--out", runs.getParent());
    assertThat(Cli.rows(runs).get(0).getFieldsAsMap())
        .containsEntry("ending", "stall")
        .containsEntry("evaluations", "51");
    assertThat(
            Cli.ok("run", study, "--out", runs.getParent(), "--time-limit", "1e-9")
                .replaceAll("\\s+", " "))
        .contains("do not replay");
    assertThat(Cli.rows(runs).get(0).getFieldsAsMap())
        .containsEntry("ending", "time")
        .containsEntry("evaluations", "1");
    assertThat(runs.resolveSibling("journals")).doesNotExist();
  }

  @ParameterizedTest
  @Tag("full")
  @CsvSource({"solve, 1", "solve, 4", "run, 1", "run, 4"})
  void aRunThatIsKilledAgainAndAgainRepeatsOnlyWhatWasInFlight(String verb, int workers)
      throws Exception {
    String command = program("sleep 0.03");
    Path study =
        Files.writeString(
            folder.resolve("study.yaml"),
            "{algorithms: [de], population: 8, problems: [{command: '%s', dimension: 1, lower: 0, upper: 9}], runs: 1, evaluations: 100, workers: %s}"
                .formatted(command, workers));
    Object[] line =
        verb.equals("run")
            ? new Object[] {"run", study, "--out", folder.resolve("out")}
            : solve(
                command,
                "--evaluations 100 --workers "
                    + workers
                    + " --journal "
                    + folder.resolve("journal"));
    Random moments = new Random(workers);
    int kills = 3;
    for (int kill = 0; kill < kills; kill++) {
      Process process = start(line);
      awaitLog(log().size() + 5 + moments.nextInt(15), process);
      Thread.sleep(moments.nextInt(30));
      assertThat(process.destroyForcibly().waitFor()).isEqualTo(137);
    }
    String out = Cli.ok(line);
    assertThat(log().size()).isBetween(100, 100 + kills * workers);
    NamedCsvRecord resumed =
        (verb.equals("run") ? Cli.rows(folder.resolve("out/runs.csv")) : Cli.rows(out)).get(0);
    assertThat(resumed.getField("x"))
        .isEqualTo(
            Cli.rows(Cli.ok(solve(command, "--evaluations 100 --workers 8"))).get(0).getField("x"));
    assertThat(folder.resolve("out/journals")).doesNotExist();
  }

  @Test
  @Tag("full")
  void stoppingPrintsTheBestAndLeavesNoProcess() throws Exception {
    Process process = start(solve(program("sleep 0.03"), "--evaluations 100000 --workers 4"));
    awaitLog(20, process);
    process.destroy();
    process.waitFor();
    assertThat(Cli.rows(folder.resolve("stdout")).get(0).getField("ending")).isEqualTo("stopped");
    assertThat(log())
        .map(entry -> Splitter.on(' ').splitToList(entry))
        .noneMatch(
            copy ->
                Files.exists(Path.of(copy.get(1)))
                    || ProcessHandle.of(Long.parseLong(copy.get(2))).isPresent());
  }
}
