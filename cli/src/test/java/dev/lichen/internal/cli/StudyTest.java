package dev.lichen.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import de.siegmar.fastcsv.reader.NamedCsvRecord;
import dev.lichen.internal.experiments.store.Store;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class StudyTest {
  private static final String SMALL =
      "evaluations: 300\nalgorithms: [sos]\nproblems: [sphere]\ndimensions: [3]\n";

  @TempDir Path folder;

  private List<NamedCsvRecord> run(String study, Object... options) throws IOException {
    Path file = Files.writeString(folder.resolve("study.yaml"), study);
    Cli.ok(
        Stream.concat(Stream.of("run", file, "--out", folder.resolve("out")), Stream.of(options))
            .toArray());
    return Cli.rows(folder.resolve("out/runs.csv"));
  }

  private long stored() {
    try (Store store = Store.read(folder.resolve("out"))) {
      return store.countRuns();
    }
  }

  private static List<String> column(List<NamedCsvRecord> rows, String... names) {
    return rows.stream()
        .map(row -> Arrays.stream(names).map(row::getField).collect(Collectors.joining(" ")))
        .toList();
  }

  @Test
  void aStudysRunIsSolvesRun() throws IOException {
    List<NamedCsvRecord> solved =
        Cli.rows(
            Cli.ok(
                "solve",
                "--algorithm",
                "sos",
                "--problem",
                "sphere",
                "--dimension",
                3,
                "--evaluations",
                300,
                "--runs",
                2,
                "--format",
                "csv"));
    assertThat(column(run(SMALL + "runs: 2"), "run", "best", "x"))
        .isEqualTo(column(solved, "run", "best", "x"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
  void aFileFromWindowsOrAWebPageGivesTheSameRuns(String encoding) throws IOException {
    List<String> clean = column(run(SMALL + "runs: 1"), "best");
    String messy = "\ufeff" + (SMALL + "runs: 1").replace(" ", "\u00a0").replace("\n", "  \r\n");
    Cli.ok(
        "run",
        Files.write(folder.resolve("messy.yml"), messy.getBytes(encoding)),
        "--out",
        folder.resolve("messy"));
    assertThat(column(Cli.rows(folder.resolve("messy/runs.csv")), "best")).isEqualTo(clean);
  }

  private String report() throws IOException {
    return Files.readString(folder.resolve("out/report.html"));
  }

  @Test
  void aStatedOptimumIsNotCarriedOverToAShiftThatChangesIt() throws IOException {
    run(
        "algorithms: [de]\nproblems: [{formula: x1^2, lower: -5, upper: 5, optimum: 4, constraints: x1>=2}]\ndimensions: [1]\nshifts: [0, 0.3]\nruns: 1");
    assertThat(column(Cli.rows(folder.resolve("out/summary.csv")), "success_rate"))
        .containsExactly("1", "");
    assertThat(report()).contains("has no known optimum");
  }

  @Test
  void runsThatStopAtATargetAreNotRankedByTheirOvershoot() throws IOException {
    String study = "algorithms: [sos, de]\nproblems: [sphere]\ndimensions: [3]\nruns: 3\n";
    run(study + "target-error: 0.001");
    assertThat(column(Cli.rows(folder.resolve("out/summary.csv")), "success_rate"))
        .containsOnly("1");
    String quicker =
        Cli.rows(folder.resolve("out/runs.csv")).stream()
            .collect(
                Collectors.groupingBy(
                    row -> row.getField("algorithm"),
                    Collectors.summingLong(row -> Long.parseLong(row.getField("evaluations")))))
            .entrySet()
            .stream()
            .min(Map.Entry.comparingByValue())
            .orElseThrow()
            .getKey();
    assertThat(column(Cli.rows(folder.resolve("out/ranks.csv")), "algorithm")).startsWith(quicker);
    String ranks = Files.readString(folder.resolve("out/ranks.csv"));
    run(study + "target: 0.001");
    assertThat(folder.resolve("out/ranks.csv")).hasContent(ranks);
  }

  @Test
  void warnsOfACrossoverThatNeverActs() throws IOException {
    run(
        SMALL.replace(
                "[sos]",
                "[{name: a, base: ga, set: {crossover: adaptive}}, {name: b, base: sos, set: {crossover: adaptive}}]")
            + "runs: 1");
    assertThat(report()).contains("has no effect in a:").doesNotContain("has no effect in b:");
  }

  @Test
  void growingAStudyComputesOnlyWhatIsMissing() throws IOException {
    run(SMALL + "runs: 2");
    List<String> before = Files.readAllLines(folder.resolve("out/timings.csv"));
    assertThat(
            run(
                SMALL.replace("[sos]", "[de, sos]").replace("[sphere]", "[ackley, sphere]")
                    + "runs: 3"))
        .hasSize(12);
    assertThat(Files.readAllLines(folder.resolve("out/timings.csv"))).containsAll(before);
    assertThat(stored()).isEqualTo(12);
  }

  @ParameterizedTest
  @ValueSource(strings = {"seed: 2", "population: 10", "target: 1e3", "shifts: [0.1]"})
  void aChangedSettingNeverShowsTheOldNumbersAndKeepsThemUntilPruned(String change)
      throws IOException {
    List<String> first = column(run(SMALL + "runs: 2"), "best");
    assertThat(column(run(SMALL + "runs: 2\n" + change), "best"))
        .doesNotContainAnyElementsOf(first);
    assertThat(stored()).isEqualTo(4);
    assertThat(column(run(SMALL + "runs: 1", "--prune"), "best")).containsExactly(first.get(0));
    assertThat(stored()).isEqualTo(1);
  }

  @Test
  void editedDataAreNotReusedButMovedDataAre() throws IOException {
    String study =
        "algorithms: [sos]\nproblems: [{problem: clustering, data: a.csv, clusters: 1}]\nruns: 1\nevaluations: 3e3\n";
    Files.writeString(folder.resolve("a.csv"), "x,y\n0,0\n3,4\n");
    assertThat(Double.parseDouble(run(study).get(0).getField("best"))).isCloseTo(5, within(1e-6));
    Files.writeString(folder.resolve("a.csv"), "x,y\n0,0\n6,8\n");
    assertThat(Double.parseDouble(run(study).get(0).getField("best"))).isCloseTo(10, within(1e-6));
    Files.move(folder.resolve("a.csv"), folder.resolve("b.csv"));
    run(study.replace("a.csv", "b.csv"));
    assertThat(stored()).isEqualTo(2);
  }

  @Test
  void crossesProblemsWithWhatAppliesToThem() throws IOException {
    String study =
        "algorithms: [sos]\nruns: 1\nevaluations: 10D\ndimensions: [3]\nshifts: [0, 0.1]\ninstances: [1, 2]\nproblems: [booth, bbob-f1, sphere, {problem: sphere, lower: -50, upper: 50}]";
    assertThat(column(run(study), "problem", "dimension", "shift", "instance", "evaluations"))
        .containsExactly(
            "booth 2 0  20",
            "booth 2 0.1  20",
            "bbob-f1 3 0 1 30",
            "bbob-f1 3 0 2 30",
            "sphere [-100, 100] 3 0  30",
            "sphere [-100, 100] 3 0.1  30",
            "sphere [-50, 50] 3 0  30",
            "sphere [-50, 50] 3 0.1  30");
    assertThat(Files.readString(folder.resolve("out/report.html")))
        .contains("keep their own dimension: booth", "Left out of the shifted cases: bbob-f1");
  }

  @Test
  void nanInfinityAndOddNamesSurviveTheStore() throws IOException {
    String study =
        """
        name: "a: #b"
        algorithms: [{name: "<script>'; DROP TABLE run; --é", base: sos}]
        problems:
          - {name: "null", formula: sqrt(x1), lower: -2, upper: -1}
          - {name: "a_b&c%", formula: 1/x1, lower: 0, upper: 0}
        dimensions: [1]
        evaluations: 60
        runs: 1
        """;
    assertThat(column(run(study), "problem", "best"))
        .containsExactly("null NaN", "a_b&c% Infinity");
    String first = Files.readString(folder.resolve("out/runs.csv"));
    Files.delete(folder.resolve("out/runs.csv"));
    Cli.ok("report", folder.resolve("out"));
    assertThat(folder.resolve("out/runs.csv"))
        .hasContent(first)
        .content()
        .contains("<script>'; DROP TABLE run; --é");
  }

  @Test
  void failedRunsLeaveTheOthersStoredAndAreNamed() throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("study.yaml"),
            SMALL.replace("[sphere]", "[{command: 'false', lower: 0, upper: 1}, sphere]")
                + "runs: 2");
    Cli result = Cli.run("run", file, "--out", folder.resolve("out"));
    assertThat(result.status()).isEqualTo(1);
    assertThat(result.err()).contains("2 runs failed");
    assertThat(result.out().replaceAll("\\s+", " ")).contains("sos failed in 2 of 4 runs");
    assertThat(stored()).isEqualTo(2);
  }

  @Test
  void comparesAStudyWithAFileAndExportsIt() throws IOException {
    run(SMALL + "runs: 3");
    Path theirs =
        Files.writeString(
            folder.resolve("theirs.csv"),
            "algorithm,problem,best\nother,sphere,1e9\nother,sphere,2e9\n");
    Cli.ok(
        "compare",
        folder.resolve("out"),
        theirs,
        "--reference",
        "sos",
        "--out",
        folder.resolve("both"));
    assertThat(column(Cli.rows(folder.resolve("both/pairwise.csv")), "algorithm", "a12"))
        .containsExactly("other 0");
    assertThat(
            Cli.run("compare", theirs, "--reference", "other", "--out", folder.resolve("out"))
                .err())
        .contains("would be overwritten");
    Cli.ok("export", folder.resolve("out"), "--format", "ioh", "--out", folder.resolve("ioh"));
    assertThat(folder.resolve("ioh")).isDirectoryRecursivelyContaining("glob:**DIM3.dat");
  }

  @Test
  @Tag("full")
  void theQuickStartEndsWithVerdictsAndTheReportsPath() throws IOException {
    String out =
        Cli.ok(
            "run",
            Path.of(System.getProperty("lichen.root"), "examples/quickstart.yaml"),
            "--out",
            folder);
    assertThat(out)
        .containsPattern("parasitism=elite +shifted .*(helps|hurts|no evidence)")
        .endsWith("Report: " + folder.resolve("report.html") + System.lineSeparator());
    assertThat(Cli.rows(folder.resolve("ranks.csv"))).hasSize(8);
  }
}
