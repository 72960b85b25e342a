package dev.lichen.internal.cli.faults;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lichen.internal.cli.Cli;
import dev.lichen.internal.experiments.store.Store;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.Statement;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@Tag("full")
class LostWorkTest {
  private static final String STUDY =
      "algorithms: [de]\nproblems: [%s]\nevaluations: 200\nruns: %s\n";
  private static final String MODEL =
      "{name: model, command: \"sh -c '%s'\", dimension: 1, lower: 0, upper: 1}";

  private Bench bench;

  @BeforeEach
  void setUp(@TempDir Path folder) {
    bench = new Bench(folder);
  }

  @ParameterizedTest
  @CsvSource({
    "run wide-box.yaml, references.bib",
    "run wide-box.yaml, summary.csv",
    "run wide-box.yaml, tables/ranks.tex",
    "ablate --from sos --to msasos, figures/effects.svg",
    "compare means-only.csv --reference B, report.html",
    "solve --algorithm de --problem iris, centres.csv",
    "reproduce sos, claims.csv",
    "reproduce sos, sos-functions/runs.csv",
    "tune tuning.yaml, recipe.yaml",
    "merge study, ranks.csv",
    "export study --format ioh, de/IOHprofiler_f1_x.json"
  })
  void aFileOfTheUsersIsNeverReplaced(String command, String name) throws IOException {
    bench.write(
        "tuning.yaml",
        "budget: 50\ntrain: {problems: sphere}\ntest: {problems: ackley}\nbase: sos\nspace: {boundary: any}");
    bench.into("study", "run wide-box.yaml");
    Path own = bench.write("out/" + name, "mine");
    assertThat(bench.refusal(command)).contains("which Lichen did not write");
    assertThat(own).hasContent("mine");
    try (Stream<Path> files = Files.walk(bench.out())) {
      assertThat(files.filter(Files::isRegularFile)).containsExactly(own);
    }
  }

  @Test
  void anEditedFileIsSetAsideAndOtherFilesAreLeftAlone() throws IOException {
    Path notes = bench.write("out/tables/notes.tex", "mine");
    bench.ok("run wide-box.yaml");
    for (String edit : List.of("first", "second")) {
      bench.write("out/tables/ranks.tex", edit);
      assertThat(Cli.log("report", bench.out())).contains("ranks.tex may have been edited");
    }
    assertThat(bench.out().resolve("tables/edited-1-ranks.tex")).hasContent("first");
    assertThat(bench.out().resolve("tables/edited-2-ranks.tex")).hasContent("second");
    assertThat(notes).hasContent("mine");
    assertThat(Cli.log("report", bench.out())).isEmpty();
  }

  @Test
  void nothingIsPrunedAfterAFailure() throws IOException {
    Path study = bench.write("study.yaml", STUDY.formatted(MODEL.formatted("cat"), 3));
    bench.ok("run study.yaml");
    bench.write("study.yaml", STUDY.formatted(MODEL.formatted("cta"), 3));
    assertThat(bench.into("out", "run study.yaml --prune").err()).contains("Nothing is pruned");
    bench.write("study.yaml", STUDY.formatted(MODEL.formatted("cat"), 3));
    assertThat(Cli.log("run", study, "--out", bench.out())).contains("0 runs computed, 3 reused");
  }

  @Test
  void whatWasPrunedIsNamedAndCanBeTakenBack() throws IOException {
    Path study = bench.write("study.yaml", STUDY.formatted("sphere, ackley", 5));
    bench.ok("run study.yaml");
    String runs = Files.readString(bench.out().resolve("runs.csv"));
    bench.write("study.yaml", STUDY.formatted("sphere", 2));
    assertThat(Cli.log("run", study, "--out", bench.out(), "--prune"))
        .contains("pruned 8 runs of 2 series, on ackley and sphere");
    bench.write("study.yaml", STUDY.formatted("sphere", 1));
    bench.ok("run study.yaml --prune");

    bench.write("study.yaml", STUDY.formatted("sphere, ackley", 5));
    assertThat(Cli.log("run", study, "--out", bench.out(), "--unprune"))
        .contains("took back 9 runs", "0 runs computed, 10 reused");
    assertThat(bench.out().resolve("runs.csv")).hasContent(runs);
  }

  @Test
  void aSlowReaderNeitherStopsAStudyNorSeesItsLaterRuns() throws IOException {
    bench.write("study.yaml", STUDY.formatted("sphere", 2));
    bench.ok("run study.yaml");
    bench.write("study.yaml", STUDY.formatted("sphere, ackley", 4));
    try (Store reader = Store.read(bench.out())) {
      String key = reader.study().keys().get(0).get(0);
      reader.forEachRun(key, 4, run -> bench.ok("run study.yaml"));
      assertThat(reader.numbers(key).cardinality()).isEqualTo(2);
    }
    assertThat(bench.columns("out/runs.csv", "run")).hasSize(8);
  }

  @Test
  void anotherProgramsLockOnlyDelaysTheCommit() throws Exception {
    bench.write("study.yaml", STUDY.formatted("sphere", 2));
    bench.ok("run study.yaml");
    bench.write("study.yaml", STUDY.formatted("sphere", 4));
    CompletableFuture<String> study;
    try (Connection connection =
            DriverManager.getConnection("jdbc:sqlite:" + bench.out().resolve(Store.FILE_NAME));
        Statement statement = connection.createStatement();
        ResultSet unfinished = statement.executeQuery("SELECT * FROM run")) {
      assertThat(unfinished.next()).isTrue();
      study = CompletableFuture.supplyAsync(() -> bench.ok("run study.yaml"));
      Thread.sleep(1500);
      assertThat(study).isNotDone();
    }
    assertThat(study.get()).contains("4 runs each");
  }
}
