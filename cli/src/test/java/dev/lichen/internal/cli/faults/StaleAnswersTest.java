package dev.lichen.internal.cli.faults;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.common.base.Splitter;
import dev.lichen.Lichen;
import dev.lichen.internal.cli.Cli;
import dev.lichen.problem.Bounds;
import dev.lichen.problem.Problem;
import dev.lichen.study.Study;
import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Answers that must not be reused, and answers that must not be lost. */
class StaleAnswersTest {
  private static final String DE =
      "--algorithm de --population 10 --dimension 2 --lower=-5 --upper=5 --evaluations 200";
  private static final String MOODY =
      "--algorithm de --population 8 --dimension 3 --lower 0.5 --upper 9 --journal j ";

  @TempDir private Path folder;
  private Bench bench;

  @BeforeEach
  void setUp() {
    bench = new Bench(folder);
  }

  /** Runs a command on a program of this package, in the folder, where the journal is "j". */
  private Cli run(String verb, String program, String options) {
    return Cli.run(
        Stream.of(
                Stream.of(
                    verb,
                    "--command",
                    program.replaceFirst(" ", " " + Bench.FILES + "/"),
                    "--option",
                    "directory=" + folder),
                verb.equals("solve")
                    ? Stream.of("--format", "csv")
                    : Stream.of("--out", folder.resolve("page")),
                Splitter.on(' ')
                    .splitToStream(options)
                    .map(word -> word.equals("j") ? folder.resolve(word) : word))
            .flatMap(words -> words)
            .toArray());
  }

  private static Map<String, String> row(Cli said) {
    return Cli.rows(said.out()).get(0).getFieldsAsMap();
  }

  private List<String> asked() throws IOException {
    return Files.readAllLines(folder.resolve("asked"));
  }

  @Test
  @Tag("full")
  void aStudyThatFailedForAnAnswerTooManyFailsAgain() throws IOException {
    for (int time = 0; time < 2; time++) {
      assertThat(bench.into("out", "run banner.yaml").status()).isOne();
      assertThat(bench.columns("out/runs.csv", "best")).containsExactly("NaN");
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"--evaluations 14", "--evaluations 8", "--evaluations 14 --workers 3 --stall 2"})
  void misplacedAnswersAreVoid(String again) {
    assertThat(run("solve", "sh moody.sh late", MOODY + "--evaluations 14").status()).isOne();
    Cli second = run("solve", "sh moody.sh late", MOODY + again);
    assertThat(second.status()).isOne();
    assertThat(second.out()).isEmpty();
  }

  @Test
  void soAreThoseOfAProgramThatWasKilledBeforeItCouldShowIt() throws IOException {
    bench.write("down-at", "12");
    assertThat(run("solve", "sh moody.sh late", MOODY + "--evaluations 14").status()).isOne();
    Files.delete(folder.resolve("down-at"));
    Cli shorter = run("solve", "sh moody.sh late", MOODY + "--evaluations 10");
    assertThat(shorter.status()).isOne();
    assertThat(shorter.out()).isEmpty();
  }

  @Test
  @Tag("full")
  void aLongerTimeoutIsAnotherRun() throws IOException {
    bench.ok("run timeout-1.yaml");
    bench.ok("run timeout-60.yaml");
    assertThat(Double.valueOf(bench.columns("out/runs.csv", "best").get(0)))
        .isCloseTo(0.569, within(5e-4));
  }

  @Test
  void theSameProgramInAnotherFolderIsAnotherProblem() throws IOException {
    bench.write("read.sh", "while read x; do cat value; done");
    bench.write("a/value", "1\n");
    bench.write("b/value", "2\n");
    String entry =
        "{name: %s, directory: %1$s, command: sh ../read.sh, dimension: 1, lower: 0, upper: 1}";
    bench.write(
        "study.yaml",
        "{algorithms: [de], evaluations: 2, runs: 1, problems: [%s, %s]}"
            .formatted(entry.formatted("a"), entry.formatted("b")));
    bench.ok("run study.yaml");
    assertThat(bench.columns("out/runs.csv", "problem", "best")).containsExactly("a 1", "b 2");
  }

  @ParameterizedTest
  @ValueSource(strings = {"--evaluations 300", "--evaluations 300 --stall 200", "--evaluations 25"})
  void anOutageStopsTheRunAndIsTriedAgain(String limits) throws IOException {
    String options =
        "--algorithm cmaes --dimension 2 --lower=-2 --upper=2 --on-failure nan " + limits;
    bench.write("fragile", "");
    Cli down = run("solve", "sh outage.sh", options + " --journal j");
    assertThat(down.status()).isOne();
    assertThat(row(down)).containsEntry("ending", "failed");

    Files.delete(folder.resolve("down"));
    Cli up = run("solve", "sh outage.sh", options + " --journal j");
    assertThat(up.err()).contains("going on from 19 answers");
    assertThat(up.out()).isEqualTo(run("solve", "sh outage.sh", options).out());
    if (limits.contains("300")) {
      assertThat(Double.valueOf(row(up).get("best"))).isCloseTo(1.4e-11, within(5e-13));
    }
  }

  @ParameterizedTest
  @CsvSource({"5, 5", "1000, 100"})
  void aRunWithNoGoodEvaluationHasFailed(int budget, int tried) throws IOException {
    bench.write("down-at", "1");
    Cli said =
        run("solve", "sh moody.sh sound", MOODY + "--on-failure nan --evaluations " + budget);
    assertThat(said.status()).isOne();
    assertThat(asked()).hasSize(tried);
  }

  /** It answers in a seventeenth of the box, so random points often fail 20 times in a row. */
  @Test
  void aProgramThatFailsInMostOfItsBoxIsNotDown() throws IOException {
    String options = MOODY.replace("de", "random-search") + "--on-failure nan --evaluations 150";
    Cli first = run("solve", "sh moody.sh most", options);
    assertThat(row(first)).containsEntry("ending", "budget");
    int calls = asked().size();
    assertThat(calls).isBetween(152, 150 + 150 / 20 + 1);

    assertThat(run("solve", "sh moody.sh most", options).out()).isEqualTo(first.out());
    assertThat(asked()).hasSize(calls);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          inspect | de     | ''                                 | Add --on-failure nan
          solve   | de     | --on-failure nan --timeout 100     | Give --timeout 60
          solve   | lshade | --on-failure nan --runs 2          | Give --evaluations 200
          """)
  void aCommandThatDoesNotFitLeavesTheJournalAsItIs(
      String verb, String algorithm, String options, String advice) throws IOException {
    String usual = DE.replace("de ", algorithm + " ") + " --journal j ";
    String first = run("solve", "python3 flaky.py", usual + "--on-failure nan").out();
    byte[] written = Files.readAllBytes(folder.resolve("j"));

    String other = (algorithm.equals("de") ? usual : usual.replace("200", "300")) + options;
    Cli refused = run(verb, "python3 flaky.py", other.strip());
    assertThat(refused.status()).isEqualTo(2);
    assertThat(refused.err()).contains(advice);
    assertThat(folder.resolve("j")).hasBinaryContent(written);
    assertThat(run("solve", "python3 flaky.py", usual + "--on-failure nan").out()).isEqualTo(first);
    assertThat(folder.resolve("flaky.count")).hasSize(200);
  }

  @Test
  void aStudyThatNowToleratesFailuresGoesOnFromItsJournal() throws IOException {
    Files.copy(Bench.FILES.resolve("moody.sh"), folder.resolve("moody.sh"));
    bench.write(
        "study.yaml",
        "{algorithms: [de], evaluations: 30, runs: 1, problems: [{command: sh moody.sh, dimension: 2, lower: 1, upper: 9}]}");
    bench.write("down-at", "20");
    assertThat(bench.into("out", "run study.yaml").status()).isOne();
    Files.delete(folder.resolve("down-at"));
    bench.ok("run study.yaml --on-failure nan");
    assertThat(Files.readAllLines(folder.resolve("answered"))).hasSize(30).doesNotHaveDuplicates();
  }

  @Test
  void aCrashWhileRepeatingCostsNoOtherRun() {
    Cli said = run("solve", "python3 noisy-crash.py", DE + " --runs 3 --reevaluate 5 --threads 1");
    assertThat(said.status()).isOne();
    assertThat(Cli.rows(said.out()))
        .hasSize(3)
        .allMatch(
            run ->
                run.getField("ending").equals("budget")
                    && Double.parseDouble(run.getField("reevaluated_mean")) > 0);
  }

  /** The standard error of a share of 0.05 in 4,000 repeats is 0.0034. */
  @Test
  void repeatsShowHowOftenThePointIsFeasible() {
    Cli said = run("solve", "python3 noisy-constraint.py", DE + " --reevaluate 4000");
    assertThat(Double.valueOf(row(said).get("reevaluated_feasible")))
        .isCloseTo(0.05, within(0.014));
  }

  @Test
  void aVersionedProblemWithOtherIntegersIsAnotherProblem() {
    AtomicInteger calls = new AtomicInteger();
    Problem problem = Problem.of(x -> calls.incrementAndGet(), Bounds.cube(2, -5, 5));
    for (int variable : new int[] {0, 1, 0}) {
      Study.named("whole")
          .algorithms(Lichen.recipe("de"))
          .problem("p", problem.withIntegers(variable), "v1")
          .with("evaluations", 10)
          .with("runs", 1)
          .run(folder);
    }
    assertThat(calls).hasValue(20);
  }

  @Test
  @Tag("full")
  void whatARunWritesBesideItsClassesIsNotCode() throws Exception {
    String libraries = System.getProperty("java.class.path");
    Path sources = Bench.FILES.resolve("classes-in-cwd");
    assertThat(
            ToolProvider.getSystemJavaCompiler()
                .run(
                    null,
                    null,
                    null,
                    "-proc:none",
                    "-cp",
                    libraries,
                    "-d",
                    folder.toString(),
                    sources.resolve("Resume.java").toString(),
                    sources.resolve("Overshoot.java").toString()))
        .isZero();
    Path elsewhere = Files.createDirectory(folder.resolve("empty"));

    for (Path cwd : List.of(elsewhere, folder)) {
      Path results = folder.resolve(cwd.equals(folder) ? "results/here" : "results/there");
      for (int calls : new int[] {600, 0}) {
        Process java =
            new ProcessBuilder(
                    Cli.process("", "").get(0),
                    "-cp",
                    folder + File.pathSeparator + libraries,
                    "Resume",
                    results.toString())
                .directory(cwd.toFile())
                .redirectErrorStream(true)
                .start();
        String said = new String(java.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertThat(said).contains("objective calls: " + calls + "\n");
        if (cwd.equals(folder)) {
          bench.write("log-" + calls + ".txt", said);
        }
      }
    }
  }
}
