package dev.lichen.internal.cli.faults;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Files that other programs wrote are read as they look. */
class OrdinaryFilesTest {
  private Bench bench;

  @BeforeEach
  void setUp(@TempDir Path folder) {
    bench = new Bench(folder);
  }

  private List<String> summary(String... columns) throws IOException {
    return bench.columns("out/summary.csv", columns);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '>',
      value = {
        "phonetic.xlsx > f1 2 1, f2 2 3",
        "fmt-pad.xlsx > f1 2 1, f2 2 3",
        "strict.xlsx > f1 2 1, f2 2 3",
        "isodate.xlsx > f1 2 1, f2 2 3",
        "strformula.xlsx > f1 1 0.5, f2 2 3",
        "pandas-agg.xlsx > f1 1 1.5, f2 1 3.5",
        "merged-dimension-only.xlsx > f1 3 1.5, f1 3 4.5, f2 3 7.5, f2 3 10.5",
        "sheet-per-algorithm-labelled.xlsx > F1 6 103, F2 6 203, F3 6 303",
        "sheet-per-algorithm.xlsx --runs-in columns > F1 6 103, F2 6 203, F3 6 303"
      })
  void aWorkbookGivesItsRunsAndMedians(String arguments, String mine) throws IOException {
    assertThat(bench.ok("compare " + arguments + " --reference mine")).contains("2 algorithms");
    assertThat(summary("algorithm", "problem", "runs", "median"))
        .filteredOn(row -> row.startsWith("mine "))
        .map(row -> row.substring("mine ".length()))
        .containsExactly(mine.split(", "));
  }

  @ParameterizedTest
  @CsvSource({
    "formula-zero.xlsx, the workbook asks to be recalculated",
    "sheet-per-algorithm.xlsx, --runs-in columns"
  })
  void aDoubtfulWorkbookIsRefused(String file, String message) {
    assertThat(bench.refusal("compare " + file + " --reference mine")).contains(message);
  }

  @Test
  void aRowThatCountsWinsIsNotRanked() throws IOException {
    String command = "compare best-count-row.xlsx --reference A";
    assertThat(bench.refusal(command)).contains("line 2: 'Best'", "--where '1!=Best'");
    assertThat(bench.refusal(command + " --column problem=1")).contains("line 2: 'Best'");
    assertThat(bench.ok(command + " --where 1!=Best")).contains("5 problems");
    assertThat(bench.ranks()).containsExactly("A 1", "B 2", "C 3");
  }

  @Test
  void aProblemWithNoValueIsLeftOutWithAWarning() throws IOException {
    assertThat(bench.ok("compare pandas-missing-runs.csv --reference A"))
        .contains("2 problems", "6 cells without a value, left out, on problem 3");
    assertThat(bench.ranks()).containsExactly("A 1", "B 2");
  }

  @ParameterizedTest
  @CsvSource({"F5_D10, 100000 100000 100000", "D10_F5, ''"})
  void theFilesOfRecentCompetitionsAreRead(String name, String counts) throws IOException {
    String early = "100 101 102\n".repeat(500);
    bench.write("cec/Mine_" + name + ".txt", early + "1 2 3\n".repeat(500) + counts);
    bench.write("cec/Theirs_" + name + ".txt", early + "7 8 9\n".repeat(500) + counts);
    bench.ok("compare cec --suite cec2017 --reference Mine");
    assertThat(summary("algorithm", "problem", "dimension", "median"))
        .containsExactly("Mine cec2017-f5 10 " + (500 + 2), "Theirs cec2017-f5 10 " + (500 + 8));
  }

  @Test
  void equalEntriesTieHoweverTheyAreNumbered() throws IOException {
    for (int function = 1; function <= 30; function++) {
      String errors = "%1$s.1 %1$s.2 %1$s.3 %1$s.4 %1$s.5\n".formatted(function).repeat(14);
      bench.write("cec/old_" + function + "_10.txt", errors);
      if (function != 2) {
        bench.write("cec/new_" + Math.max(1, function - 1) + "_10.txt", errors);
      }
    }
    assertThat(bench.ok("compare cec --suite cec2017 --reference old --numbering report"))
        .contains("0/29/0", "The files of new are renumbered");
  }

  @Test
  void anIdWrittenWithDecimalsIsNotClusteredOn() throws IOException {
    bench.ok(
        "solve --algorithm de --problem clustering --data id-as-float.csv --clusters 2 --evaluations 200");
    assertThat(bench.columns("out/columns.csv", "column")).containsExactly("x", "y");
  }
}
