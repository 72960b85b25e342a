package dev.lichen.internal.cli.faults;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lichen.internal.cli.Cli;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.regex.Pattern;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What the terminal, the page and the paper say of the method, against the CSV files. */
class StatementsTest {
  private static final String SMALL =
      "algorithms: [de, cmaes]\nproblems: [sphere, ackley]\ndimensions: 2\nevaluations: 300\nruns: 4\n";
  private Bench bench;

  @BeforeEach
  void open(@TempDir Path folder) {
    bench = new Bench(folder);
  }

  /** A file of the report as plain words on one line, without LaTeX's comments. */
  private String words(String file) throws IOException {
    return Files.readString(bench.out().resolve(file))
        .replaceAll("(?m)^%.*|\\\\allowbreak\\{}", "")
        .replace("&#39;", "'")
        .replaceAll("\\s+", " ");
  }

  /** The terminal, the page and the paper. */
  private List<String> outputs(String command) throws IOException {
    return List.of(bench.ok(command), words("report.html"), words("paper.tex"));
  }

  private List<String> study(String text) throws IOException {
    bench.write("study.yaml", text);
    return outputs("run study.yaml");
  }

  private List<String> compare(String table, String options) throws IOException {
    bench.write("table.csv", table);
    return outputs("compare table.csv " + options);
  }

  private boolean anyRow(String file, String pattern, String... columns) throws IOException {
    return bench.columns("out/" + file, columns).stream().anyMatch(row -> row.matches(pattern));
  }

  @Test
  void theToleranceOfEqualitiesIsStatedAndExplainsANegativeError() throws IOException {
    String problem =
        "  - {name: %s, formula: x1, lower: 0, upper: 2, optimum: 1, constraints: [%s]%s}\n";
    for (String text :
        study(
            "algorithms: [cmaes]\nevaluations: 600\nruns: 2\nproblems:\n"
                + problem.formatted("usual", "x1 == 1", "")
                + problem.formatted("loose", "x1 == 1", ", equality-tolerance: 0.1")
                + problem.formatted("plain", "x1 >= 1", ""))) {
      assertThat(text.replaceAll("\\s+", " "))
          .containsPattern("counts as met within \\S+ on usual and within 0.1 on loose\\.")
          .contains("on usual and loose. The tolerance of the equalities")
          .doesNotContain("are wrong");
    }
  }

  @Test
  void aLeastImprovementIsStatedAsPartOfTheStallLimit() throws IOException {
    for (String text : study(SMALL + "stall: 100\nmin-improvement: 0.5\ncache: true\n")) {
      assertThat(text.replaceAll("\\s+", " "))
          .contains(
              "without a better point. For that limit, gains count only once they add up to more than 0.5.");
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "run limits.yaml",
        "run all-reach-target.yaml",
        "run raised-floor.yaml",
        "run one-function.yaml",
        "run wide-box.yaml",
        "compare means-only.csv --reference A",
        "compare means-only.csv --reference A --floor 0",
        "compare tiny.csv --reference mine",
        "compare tiny.csv --reference mine --floor 1e-20"
      })
  void aRuleOrTestIsNamedExactlyIfItWasUsed(String command) throws IOException {
    List<String> outputs = outputs(command);
    boolean floored = anyRow("runs.csv", "\\S+ (?!0$)\\S+", "optimum", "floor");
    for (String text : outputs) {
      assertThat(text.contains("Errors below")).isEqualTo(floored);
      assertThat(text.contains("by value")).isEqualTo(anyRow("pairwise.csv", "value", "basis"));
      assertThat(text.contains("Friedman")).isEqualTo(anyRow("ranks.csv", ".+", "friedman_p"));
      assertThat(text.contains("post-hoc")).isEqualTo(anyRow("ranks.csv", ".+", "p_holm"));
      assertThat(text.contains("signed-rank"))
          .isEqualTo(anyRow("ranks.csv", ".+", "p_signed_rank"));
      assertThat(text.contains("ordered by their evaluations"))
          .isEqualTo(anyRow("runs.csv", ".+", "target"));
      assertThat(text.contains("before the budget"))
          .isEqualTo(anyRow("runs.csv", "stall|target|time", "ending"));
    }
    for (String text : outputs.subList(1, 3)) {
      assertThat(text.contains("Mann-Whitney")).isEqualTo(anyRow("pairwise.csv", "test", "basis"));
      assertThat(text.contains("no floor")).isEqualTo(!floored);
    }
  }

  @Test
  void aStallIsStatedWithWhatTheRunsUsed() throws IOException {
    List<String> outputs = outputs("run limits.yaml");
    LongSummaryStatistics used =
        bench.columns("out/runs.csv", "evaluations").stream()
            .mapToLong(Long::parseLong)
            .summaryStatistics();
    String range = "used %s to %s evaluations".formatted(used.getMin(), used.getMax());

    assertThat(outputs)
        .allSatisfy(
            text ->
                assertThat(text)
                    .contains(
                        "a budget of 100,000 evaluations",
                        "after 40 evaluations without a better point",
                        "162 at the stall limit",
                        range,
                        "Too few runs")
                    .doesNotContain("evaluations a run"));
    assertThat(words("tables/medians.tex")).contains(range);
    assertThat(words("paper.tex"))
        .contains("until the budget is spent or another limit is reached");
    assertThat(words("figures/convergence-sphere-5d-shift-0.1.svg"))
        .doesNotContainPattern(">\\d+,000<");

    Path runs = Files.copy(bench.out().resolve("runs.csv"), bench.folder().resolve("copy.csv"));
    assertThat(
            Cli.ok("compare", runs, "--reference", "de", "--out", bench.folder().resolve("back"))
                .replaceAll("\\s+", " "))
        .contains("162 of 162 runs ended before the budget.", range);
  }

  @Test
  void everyOtherLimitIsStated() throws IOException {
    assertThat(
            study(
                SMALL.replace("sphere, ackley", "bbob-f1, bbob-f2")
                    + "target-error: 1e-3\ntime-limit: 600\non-failure: nan"))
        .allSatisfy(
            text ->
                assertThat(text)
                    .contains(
                        "its target, an error of 0.001.",
                        "time limit of 600 s",
                        "that fails counts as NaN",
                        "Errors below 0.001 tie"));
  }

  @Test
  void runsThatTheTimeEndedAreCounted() throws IOException {
    assertThat(study(SMALL + "time-limit: 1e-9"))
        .allSatisfy(
            text ->
                assertThat(text)
                    .contains("16 at the time limit", "The time limit ended runs of de and cmaes"));
  }

  @Test
  void evaluationsThatFailedAreCounted() throws IOException {
    Path program =
        bench.write(
            "half.sh", "while read x y; do case $x in -*) exit 1;; *) echo $x;; esac; done");
    List<String> outputs =
        study(
            "algorithms: random-search\nruns: 2\nevaluations: 8\npopulation: 4\non-failure: nan\nproblems: [{problem: command, command: sh "
                + program
                + ", dimension: 2, lower: -1, upper: 3}]");
    long failed =
        bench.columns("out/runs.csv", "failed_evaluations").stream()
            .filter(count -> !count.isEmpty())
            .mapToLong(Long::parseLong)
            .sum();
    assertThat(failed).isPositive();
    assertThat(outputs)
        .allSatisfy(
            text ->
                assertThat(text)
                    .contains("The objective failed in " + failed + " evaluation")
                    .doesNotContain("Mann-Whitney", "marked against"));
  }

  @Test
  void budgetsThatDifferAreExplained() throws IOException {
    assertThat(study(SMALL.replace("dimensions: 2", "dimensions: [2, 3]").replace("300", "150D")))
        .allSatisfy(
            text ->
                assertThat(text)
                    .contains("300 to 450 evaluations a run", "150 evaluations for each variable")
                    .doesNotContain("another limit"));
  }

  @Test
  void aStudysBudgetAndLimitsAreNotClaimedForPublishedMeans() throws IOException {
    bench.into("study", "run " + bench.write("study.yaml", SMALL + "stall: 1000").getFileName());
    assertThat(compare("problem,theirs\nsphere,0.5\n", "study --reference de"))
        .allSatisfy(
            text ->
                assertThat(text)
                    .contains(
                        "4 runs each or a single number",
                        "300 evaluations (stated for de and cmaes); the other results state none",
                        "better point (stated for de and cmaes)")
                    .doesNotContain("evaluations a run"));
    assertThat(words("tables/medians.tex")).contains("Median error; the mean on sphere.");
    assertThat(words("report.html")).contains("There is no history of theirs on sphere");
  }

  @Test
  void evaluationsThatWereUsedAreNotCalledABudget() throws IOException {
    assertThat(
            compare(
                "algorithm,problem,evaluations,best\na,f,100,1\na,f,300,2\nb,f,200,3\nb,f,300,4\n",
                "--reference a"))
        .allSatisfy(
            text ->
                assertThat(text)
                    .contains("state no budget. Runs used 100 to 300 evaluations.")
                    .doesNotContain("evaluations a run"));
  }

  @Test
  void aSingleNumberIsNeitherARunNorAMedian() throws IOException {
    assertThat(outputs("compare means-only.csv --reference A --floor 1e-8"))
        .allSatisfy(
            text ->
                assertThat(text)
                    .contains("a single number for each", "Reported error")
                    .doesNotContain("1 run", "median run", "standard deviation"));
    assertThat(words("tables/summary-f1.tex")).contains("algorithm & reported & result \\\\");
  }

  @Test
  void aMeanThatLeavesOutFailedRunsIsStarredAndNotTheBest() throws IOException {
    compare("problem,a,b\nf,1,5\nf,1,5\nf,NaN,5\n", "--reference a");
    assertThat(words("paper.tex"))
        .contains(
            "f & $1${*} & {\\bfseries\\boldmath $5$}",
            "{*} Without the failed runs",
            "Note: Runs failed on f.");
    assertThat(words("report.html")).contains("range of the feasible runs that did not fail");
  }

  @Test
  void valuesThatAreMaximisedSaySo() throws IOException {
    assertThat(outputs("compare tiny.csv --reference mine --maximize"))
        .allSatisfy(text -> assertThat(text).contains("value (higher is better)"));
  }

  @Test
  void aStudyAndAnAblationMarkOnePairAlike() throws IOException {
    String rest = "\nproblems: sphere\ndimensions: 5\nshifts: 0.3\nevaluations: 1000\nruns: 6";
    for (String pair :
        List.of(
            "algorithms: [random-search, cmaes]",
            "ablation: {from: random-search, to: cmaes, design: add-one}")) {
      List<String> outputs = study(pair + rest);
      assertThat(bench.columns("out/pairwise.csv", "algorithm", "outcome"))
          .contains("cmaes win")
          .noneMatch(row -> row.endsWith("loss"));
      assertThat(outputs.get(0))
          .containsPattern("\\d better")
          .containsPattern("cmaes [\\d. ]+1/0/0")
          .doesNotContainPattern("\\d worse|\\([-+=]\\)");
      assertThat(outputs.get(1)).contains(">better<").doesNotContain(">worse<", "(+)");
      for (String latex : List.of(outputs.get(2), words("tables/medians.tex"))) {
        assertThat(latex)
            .containsPattern("(?<!phantom\\{)\\$\\(\\+\\)\\$")
            .contains("against random-search: (+) it is better")
            .doesNotContain("$(-)$");
      }
    }
  }

  @Test
  void anAuditDoesNotClearAnAlgorithmWhosePartDependsOnTheOrigin() {
    assertThat(Cli.ok(bench.words("audit --algorithm sos --runs 1 --evaluations 100")))
        .contains("1 run of 100", "sos is not flagged by this shift", "the origin is: mutualism")
        .doesNotContain("not centre-biased");
  }

  @Test
  void inspectDrawsNoShareOfTheGainWhereThereWasNone() throws IOException {
    bench.ok("inspect --algorithm lichen-2 --problem bbob-f15 --evaluations 50000");
    List<String> lines =
        Pattern.compile("d=\"M((?:[\\d.]+ ){3,}[\\d.]+)\"")
            .matcher(words("figures/inspect-gain.svg"))
            .results()
            .map(path -> path.group(1))
            .toList();
    assertThat(lines).hasSizeGreaterThan(1);
    double covered = 0;
    for (String line : lines) {
      double[] xy =
          Pattern.compile(" ").splitAsStream(line).mapToDouble(Double::parseDouble).toArray();
      for (int i = 2; i < xy.length; i += 2) {
        assertThat(xy[i] == xy[i - 2] || xy[i + 1] == xy[i - 1]).as("a slope in %s", line).isTrue();
      }
      covered += xy[xy.length - 2] - xy[0];
    }
    // The best value stands still for most of this run, and the plot is 380 pixels wide.
    assertThat(covered).isLessThan(380 / 2.0);
  }
}
