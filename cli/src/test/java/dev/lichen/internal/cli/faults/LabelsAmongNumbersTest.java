package dev.lichen.internal.cli.faults;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Numbers and names that label results are not read as results, and the reverse. */
class LabelsAmongNumbersTest {
  private static final String TABLE = "problem,mine,de\nF1,1.5,2.5\nF2,1.5,2.5\n";

  private Bench bench;

  @BeforeEach
  void setUp(@TempDir Path folder) {
    bench = new Bench(folder);
  }

  private void write(String name, String rows) throws IOException {
    bench.write(name, rows.replace('|', '\n'));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '>',
      value = {"1,3,4|1.5,2.5,3.5|1.6,2.6,3.6 > rows", "1,1.5,1.6|3,2.5,2.6|4,3.5,3.6 > columns"})
  void functionNumbersWithAGapAreNoRun(String rows, String runsIn) throws IOException {
    write("mine.csv", rows);
    assertThat(bench.refusal("compare mine.csv --reference mine --runs-in " + runsIn))
        .contains("could be labels or results");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '>',
      value = {
        ",0,1|1,1.5,1.6|3,2.5,2.6|4,3.5,3.6 > columns",
        ",1,3,4|0,1.5,2.5,3.5|1,1.6,2.6,3.6 > rows"
      })
  void aDataFramesOwnNumbersNameTheProblems(String rows, String runsIn) throws IOException {
    write("mine.csv", rows);
    bench.ok("compare mine.csv --reference mine --runs-in " + runsIn);
    assertThat(bench.columns("out/summary.csv", "problem", "best"))
        .containsExactly("F1 1.5", "F3 2.5", "F4 3.5");
  }

  @ParameterizedTest
  @CsvSource({"Winner count", "Time (s)", "Ranking"})
  void aRowNamedLikeASummaryIsReadOnlyIfTheUserKeepsIt(String name) throws IOException {
    write("table.csv", TABLE + name + ",2,1");
    assertThat(bench.refusal("compare table.csv --reference mine"))
        .contains("--keep '" + name + "'");
    if (!name.contains(" ")) {
      bench.ok("compare table.csv --reference mine --keep " + name);
      assertThat(bench.columns("out/summary.csv", "problem")).contains(name);
    }
  }

  @Test
  void aColumnOfOptimaIsNoAlgorithm() throws IOException {
    write("table.csv", "problem,mine,de,f(x*)|F1,1.5,2.5,1|F2,1.5,2.5,1");
    bench.ok("compare table.csv --reference mine");
    assertThat(bench.ranks()).containsExactly("mine 1", "de 2");
    write("table.csv", "problem,mine,de,Global optimum|F1,1.5,2.5,1|F2,1.5,2.5,1");
    assertThat(bench.refusal("compare table.csv --reference mine"))
        .contains("--column 'optimum=Global optimum'");
  }

  @Test
  void aColumnThatIsTakenForASpreadIsNamed() throws IOException {
    write("table.csv", "problem,PSO,mine,SE|F1,1.5,2.5,3|F2,1.5,2.5,3");
    assertThat(bench.ok("compare table.csv --reference mine"))
        .contains("leaves out the columns SE");
  }

  @Test
  void aDimensionInAFilesNameIsNoPartOfTheAlgorithm() throws IOException {
    for (String name : new String[] {"mine_10D", "mine_30D", "de_10D", "de_30D"}) {
      write(name + ".csv", "problem,run 1,run 2|F1,1.5,2.5");
    }
    bench.ok("compare mine_10D.csv mine_30D.csv de_10D.csv de_30D.csv --reference mine");
    assertThat(bench.columns("out/summary.csv", "algorithm", "dimension"))
        .containsExactlyInAnyOrder("mine 10", "mine 30", "de 10", "de 30");
  }

  @Test
  void aCompetitionFileOfValuesGetsAWarning() throws IOException {
    write("cec/Mine_5_10.txt", "510 520|".repeat(13) + "500 507");
    write("cec/Other_5_10.txt", "510 520|".repeat(13) + "5 7");
    assertThat(bench.ok("compare cec --suite cec2017 --reference Mine"))
        .contains("files of Mine may hold values")
        .doesNotContain("files of Other may");
  }

  @Test
  void whereEvaluationsDecideThePaperShowsThem() throws IOException {
    write(
        "study.yaml",
        "{algorithms: [cmaes, de], problems: [sphere, booth], dimensions: [2], target: 1, runs: 3}");
    bench.ok("run study.yaml");
    assertThat(bench.out().resolve("paper.tex"))
        .content()
        .contains(" evals)", "it takes their mean evaluations");
  }
}
