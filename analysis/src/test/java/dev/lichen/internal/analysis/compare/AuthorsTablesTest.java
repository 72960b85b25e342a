package dev.lichen.internal.analysis.compare;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.common.base.Splitter;
import dev.lichen.error.InputException;
import dev.lichen.internal.analysis.results.Algorithm;
import dev.lichen.internal.analysis.results.Case;
import dev.lichen.internal.analysis.results.Results;
import dev.lichen.internal.core.text.Numbers;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Tables as authors lay them out. Bars end their lines. In a workbook, "&" ends a sheet, whose name
 * stands before a colon, and "^" is a cell that is merged with the one above it.
 */
class AuthorsTablesTest {
  @TempDir Path folder;

  private Results read(String text, String... options) throws IOException {
    List<String> given = List.of(options);
    ReadOptions reading =
        new ReadOptions(
            false,
            values(given, "--column "),
            values(given, "--where "),
            values(given, "--sheet "),
            values(given, "--runs-in ").stream().findFirst().map(ReadOptions.RunsIn::valueOf),
            List.of());
    return ResultFiles.read(
        text.contains(": ")
            ? workbook(text)
            : Files.writeString(folder.resolve("mine.csv"), text.replace('|', '\n')),
        reading);
  }

  private static List<String> values(List<String> options, String name) {
    return options.stream()
        .filter(option -> option.startsWith(name))
        .map(option -> option.substring(name.length()))
        .toList();
  }

  private Path workbook(String text) throws IOException {
    Path file = folder.resolve("mine.xlsx");
    try (OutputStream out = Files.newOutputStream(file);
        Workbook book = new Workbook(out, "test", null)) {
      for (String part : Splitter.on(" & ").split(text)) {
        List<String> halves = Splitter.on(": ").splitToList(part);
        Worksheet sheet = book.newWorksheet(halves.get(0));
        List<String> lines = Splitter.on('|').splitToList(halves.get(1));
        for (int r = 0; r < lines.size(); r++) {
          List<String> cells = Splitter.on(',').splitToList(lines.get(r));
          for (int c = 0; c < cells.size(); c++) {
            if (cells.get(c).equals("^")) {
              sheet.range(r - 1, c, r, c).merge();
            } else {
              sheet.value(r, c, cells.get(c));
            }
          }
        }
      }
    }
    return file;
  }

  /** Each cell as its algorithm, its problem with any dimension, and its values. */
  private static String cells(Results results) {
    List<String> cells = new ArrayList<>();
    for (Algorithm algorithm : results.algorithms()) {
      for (Case c : results.cases()) {
        List<String> values = new ArrayList<>();
        results.forEachRun(algorithm, c, run -> values.add(Numbers.exact(run.result().best())));
        String problem = c.problem() + (c.dimension() == 0 ? "" : "/" + c.dimension());
        cells.add((algorithm.name() + " " + problem + " " + String.join(" ", values)).strip());
      }
    }
    return String.join(", ", cells);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '>',
      value = {
        "A: problem,run1,run2|F1,5,6|F2,7,8 & B: problem,run1,run2|F1,15,16|F2,17,18 > ''",
        "A: Function,1,2|F1,5,6|F2,7,8 & B: Function,1,2|F1,15,16|F2,17,18 > ''",
        "A: run,F1,F2|1,5,7|2,6,8 & B: F1,F2|15,17|16,18 > ''",
        "A: problem,best|F1,5|^,6|F2,7|^,8 & B: problem,best|F1,15|F1,16|F2,17|F2,18 > ''",
        "F1: A,B|5,15|6,16 & F2: A,B|7,17|8,18 > ''",
        "F1: A,B|5,15|6,16 & F2: A,B|7,17|8,18 > --column problem=sheet",
        "A: 5,6|7,8 & B: 15,16|17,18 > --runs-in COLUMNS",
        "A: F1,5,6|F2,7,8 & B: F1,15,16|F2,17,18 > --runs-in COLUMNS",
        "A: 5,7|6,8 & B: Var1,Var2|15,17|16,18 > --runs-in ROWS",
        "s: Function,A,,B,|^,Run 1,Run 2,Run 1,Run 2|F1,5,6,15,16|F2,7,8,17,18 > ''",
        "problem,A_run1,A_run2,A_mean,B_run1,B_run2|F1,5,6,5.5,15,16|F2,7,8,7.5,17,18 > ''",
        "problem,A,B|F1,5,15|F1,6,16|F2,7,17|F2,8,18|+/=/-,-,2/0/0 > --where problem!=+/=/-"
      })
  void eachLayoutGivesTheSameRuns(String text, String option) throws IOException {
    assertThat(cells(read(text, option))).isEqualTo("A F1 5 6, A F2 7 8, B F1 15 16, B F2 17 18");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "s: problem,Dim.,A,B|f,10,1.5,3|^,30,2,4",
        "problem,dimension,A,B|f,10D,1.5,3|f,D=30,2,4",
        "10D: problem,A,B|f,1.5,3 & D = 30: problem,A,B|f,2,4",
        "s: Function,10-D,,30-D,|^,A,B,A,B|f,1.5,3,2,4",
        "s: Function,A,,B,|^,10D,30D,10D,30D|f,1.5,2,3,4",
        "dim,10,10,30,30|algorithm,A,B,A,B|problem,,,,|f,1.5,3,2,4",
        "algorithm,A,A,B,B|dim,10,30,10,30|problem,,,,|f,1.5,2,3,4",
        ",D=10,,,,D=30,,,|,A,,B,,A,,B,|Function,Mean,Std,Mean,Std,Mean,Std,Mean,Std|f,1.5,9,3,9,2,9,4,9",
        ",,,best,best|,,,mean,std|algorithm,problem,dim,,|A,f,10,1.5,9|A,f,30,2,9|B,f,10,3,9|B,f,30,4,9"
      })
  void dimensionsAreKeptApart(String text) throws IOException {
    assertThat(cells(read(text))).isEqualTo("A f/10 1.5, A f/30 2, B f/10 3, B f/30 4");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '>',
      value = {
        "s: problem,A,B|f,1,5|f,2,^ > A f 1 2, B f 5",
        "problem,run1,run2|f,1,2 > mine f 1 2",
        "run2,run1,problem|2,1,f > mine f 1 2",
        "problem,A,B,|f,1.5,2,+|g,3,3,= > A f 1.5, A g 3, B f 2, B g 3",
        "F1,F2|1,2|3,4 > mine F1 1 3, mine F2 2 4",
        "algorithm,problem,best|A,f,|A,f,1|B,f,NA|B,f,2 > A f NaN 1, B f NaN 2",
        "algorithm,problem,mean|A,f,|A,g,1|B,f,2|B,g,3 > A g 1, A f, B g 3, B f 2",
        "problem,dim,A|f,10,1|g,,2|g,,3|f,30,4 > A f/10 1, A g 2 3, A f/30 4",
        "problem,Min-Min,all|Sum Squares,1,2 > Min-Min Sum Squares 1, all Sum Squares 2",
        "algorithm,problem,best|best,sum,1|best,sum,2 > best sum 1 2"
      })
  void cellsAreTakenForWhatTheyAre(String text, String cells) throws IOException {
    assertThat(cells(read(text))).isEqualTo(cells);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Rank",
        "Avg. Rank",
        "MeanRank",
        "Average",
        "Wins",
        "No. of best",
        "#Best",
        "Worst",
        "-",
        "+/=/-",
        "+/≈/− (vs A)",
        "W/T/L",
        "Win/Tie/Loss",
        "Friedman test",
        "p-value",
        "Total:",
        "All",
        "平均排名"
      })
  void aRowOfSummariesIsNoProblem(String name) throws IOException {
    String text = "problem,A,B|F1,1.5,2|F2,3,4|" + name + ",2,0";
    assertThatThrownBy(() -> read(text)).hasMessageContaining("--where 'problem!=" + name + "'");
    assertThat(read(text, "--where problem!=" + name).cases()).hasSize(2);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '>',
      value = {
        "algorithm,F1,F2,Wins|A,1,2,2|B,3,4,0 > ignore=Wins",
        "problem,Best known,A|f,1,2 > 'Best known' does not look like results",
        "algorithm,problem,best|A,f,1|A,g,3|A,Average,2 > 'Average' looks like a summary",
        "A: ,F1,F2|1,5,6|2,7,8|Mean,6,7 > 'Mean' looks like a summary",
        "problem,,A|f,Mean,1|,Std,2|,Mean,3 > a second row 'Mean'",
        "problem,dim,A|f,10,1|f,,2|f,30,3|f,,4 > line 3, dim: the cell is empty",
        "problem,dim,A|f,10,1|g,,2|f,30,3|g,,4 > line 3, dim: the cell is empty",
        "problem,A,B|D=10,,|f,1,2|D=30,,|f,3,4 > 'D=30' looks like a heading",
        "problem,mean,std,mean,std|f,1.5,2,3,4 > two columns are named 'mean'",
        "problem,,A|f,10,1|f,30,2 > differ in '2'",
        "problem,A,,B,|f,1,0.1,2,0.2 > column 3 has numbers but no name",
        "algorithm,problem,err,accuracy|A,f,1,2 > add --maximize",
        ",accuracy,accuracy|algorithm,A,B|problem,,|f,1,2 > add --maximize",
        "A: 5,6|7,8 & B: 5,6|7,8 > --runs-in columns",
        "raw: problem,A|f,1 & times: problem,A|f,2 > --sheet",
        "A: problem,best|f,1 & Summary: problem,best|f,2 > 'Summary' is not one algorithm's runs"
      })
  void whatIsDoubtfulIsRefused(String text, String message) {
    assertThatThrownBy(() -> read(text))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '>',
      value = {
        "A: 5,6|7,8 & B: 5,6 > differ in their problems",
        "A: 5,6|,|7,8 > which row is which problem",
        "A: 1,5,6|2,7,8|3,9,9 > labels or results"
      })
  void rowsWithNoNamesMustLineUp(String text, String message) {
    assertThatThrownBy(() -> read(text, "--runs-in COLUMNS")).hasMessageContaining(message);
  }

  @Test
  void chosenSheetsAreReadTogetherButNeverPooled() throws IOException {
    String text = "a: problem,A|f,1 & b: problem,A|g,2 & c: problem,A|f,3";
    assertThat(cells(read(text, "--sheet a", "--sheet b"))).isEqualTo("A f 1, A g 2");
    assertThatThrownBy(() -> read(text, "--sheet a", "--sheet c"))
        .hasMessageContaining("several sheets have runs of 'A' on f");
  }
}
