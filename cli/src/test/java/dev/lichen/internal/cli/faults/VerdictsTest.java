package dev.lichen.internal.cli.faults;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.google.common.io.MoreFiles;
import dev.lichen.internal.cli.Cli;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** No verdict that the data do not support. */
@Tag("full")
class VerdictsTest {
  private Bench bench;

  @BeforeEach
  void setUp(@TempDir Path folder) {
    bench = new Bench(folder);
  }

  @Test
  void runsInTheSameMinimumTie() throws IOException {
    Path data = Path.of(System.getProperty("lichen.shared"), "data");
    assumeTrue(Files.isDirectory(data), "the folder lichen.shared is missing");
    bench.ok("run same-minimum.yaml --cec-data " + data);
    assertThat(bench.columns("out/pairwise.csv", "p", "a12", "outcome"))
        .containsExactly("1 0.5 tie");
    assertThat(bench.ranks()).containsExactly("lichen-1 1.5", "cmaes 1.5");
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "2300"})
  void theLastDigitIsNoWin(String optimum) throws IOException {
    bench.write(
        "same.csv",
        "algorithm,problem,optimum,best\n"
            + "a,f,%s,2529.284382708487\nb,f,%<s,2529.2843827084876\n"
                .formatted(optimum)
                .repeat(25));
    bench.ok("compare same.csv --reference a");
    assertThat(bench.columns("out/pairwise.csv", "p", "a12", "outcome"))
        .containsExactly("1 0.5 tie");
    assertThat(bench.ranks()).containsExactly("a 1.5", "b 1.5");
  }

  @Test
  void failedRunsRankLastAndAreNamed() throws IOException {
    Cli study = bench.into("study", "run failing-runs.yaml");
    assertThat(study.status()).isEqualTo(1);
    assertThat(study.out())
        .contains("marked against random-search", "22 of 30 failed worse")
        .doesNotContain("* Without");

    for (String command :
        List.of(
            "compare study/runs.csv --reference random-search",
            "compare study --reference random-search")) {
      assertThat(bench.ok(command))
          .contains("sos failed in 22 of 30 runs")
          .doesNotContain("missing");
      assertThat(bench.columns("out/ranks.csv", "algorithm", "mean_rank", "failed_runs"))
          .containsExactly("random-search 1 0", "sos 2 22");
      assertThat(bench.out().resolve("pairwise.csv"))
          .hasSameTextualContentAs(bench.folder().resolve("study/pairwise.csv"));
    }
    assertThat(MoreFiles.listFiles(bench.out().resolve("tables")))
        .isNotEmpty()
        .allSatisfy(table -> assertThat(table).content().contains("sos failed in 22 of 30 runs"));
  }

  @Test
  void aRunThatIsNotYetComputedIsNoFailure() throws IOException {
    bench.ok("run wide-box.yaml --shard 1/2");
    assertThat(Cli.ok("report", bench.out()))
        .contains("5 of 10 runs are missing")
        .doesNotContain("failed");
    assertThat(bench.columns("out/summary.csv", "runs", "failed_runs")).containsExactly("5 0");
  }

  @Test
  void aPopulationThatTakesTheBudgetGetsAWarning() {
    assertThat(bench.ok("run no-step.yaml"))
        .containsOnlyOnce("The first population of")
        .contains("lshade, 540 members, takes all of its 500");
    assertThat(
            Cli.run(bench.words("solve --algorithm sos --problem sphere --evaluations 99")).err())
        .contains("takes most of its 99");
    assertThat(
            Cli.run(bench.words("solve --algorithm sos --problem sphere --evaluations 100")).err())
        .isEmpty();
  }

  @Test
  void runsThatReachTheTargetAreOrderedByEvaluations() throws IOException {
    assertThat(bench.ok("run all-reach-target.yaml")).containsPattern("evals [\\d,]+ evals better");
    assertThat(bench.ranks()).containsExactly("cmaes 1", "de 2");
  }

  @Test
  void theInstancesOrShiftsOfAFunctionAreOneBlock() throws IOException {
    bench.write(
        "shifts.yaml",
        "algorithms: [de, pso]\nproblems: sphere\nshifts: [0.1, 0.2, 0.3, 0.4]\nevaluations: 300\nruns: 3");
    for (String study : List.of("one-function.yaml", "shifts.yaml")) {
      assertThat(bench.ok("run " + study)).doesNotContain("Friedman").contains("count as one");
      assertThat(bench.columns("out/ranks.csv", "friedman_p", "p_holm", "p_signed_rank"))
          .containsOnly("");
    }
  }

  @Test
  void meansAreComparedByValue() throws IOException {
    assertThat(bench.ok("compare means-only.csv --reference B")).contains("12/0/0", "by value");
    assertThat(bench.columns("out/ranks.csv", "algorithm", "p_signed_rank", "r_plus", "r_minus"))
        .contains("A 0.00048828125 78 0");
  }

  @Test
  void aPublishedMeanMeetsTheMeanOfRuns() throws IOException {
    bench.write("mixed.csv", "algorithm,problem,best\npaper,f,5\nmine,f,1\nmine,f,1\nmine,f,100\n");
    bench.ok("compare mixed.csv --reference paper");
    assertThat(bench.columns("out/pairwise.csv", "outcome", "basis")).containsExactly("loss value");
    assertThat(bench.ranks()).containsExactly("paper 1", "mine 2");
  }

  @Test
  void aWideBoxOrTinyValuesGetAWarning() {
    String solve = "solve --algorithm gso --evaluations 200 --formula ";
    assertThat(Cli.run(bench.words(solve + "x1^2+x2^2 --lower=-1e15 --upper=1e15")).err())
        .contains("narrow the box");
    assertThat(Cli.run(bench.words(solve + "1e-20*(x1^2+x2^2) --lower=-1 --upper=1")).err())
        .contains("scale the objective up");
  }
}
