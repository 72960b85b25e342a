package dev.lichen.internal.analysis.compare;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import dev.lichen.error.InputException;
import dev.lichen.internal.analysis.Analysis;
import dev.lichen.internal.analysis.Scale;
import dev.lichen.internal.analysis.Scores;
import dev.lichen.internal.analysis.results.Algorithm;
import dev.lichen.internal.analysis.results.Case;
import dev.lichen.internal.analysis.results.Competition;
import dev.lichen.internal.analysis.results.Results;
import dev.lichen.internal.analysis.results.RunRecord;
import dev.lichen.internal.core.text.Numbers;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class CecFilesTest {
  private static final Path SHARED =
      Path.of(System.getProperty("lichen.shared"), "data", "cec-results");

  @TempDir private Path folder;

  /** Three runs whose errors fall to 1, 2.5 and 1e-9. */
  private static List<List<String>> rows() {
    return IntStream.rangeClosed(1, 14)
        .mapToObj(
            row ->
                List.of(
                    String.valueOf(15 - row),
                    String.valueOf(16.5 - row),
                    row < 10 ? "7.25" : "1e-9"))
        .toList();
  }

  private static String text(String separator, IntFunction<String> label) {
    return IntStream.range(0, 14)
        .mapToObj(row -> label.apply(row) + String.join(separator, rows().get(row)) + "\r\n")
        .collect(Collectors.joining());
  }

  private void write(String name, String text) throws IOException {
    Files.createDirectories(folder.resolve(name).getParent());
    Files.writeString(folder.resolve(name), text);
  }

  private static String transposed(String text) {
    List<List<String>> rows = text.lines().map(Numbers::words).toList();
    return IntStream.range(0, rows.get(0).size())
        .mapToObj(c -> rows.stream().map(row -> row.get(c) + "\t").collect(Collectors.joining()))
        .collect(Collectors.joining("\n"));
  }

  private void writeEntry(String algorithm, IntStream functions) throws IOException {
    for (int function : functions.toArray()) {
      write(algorithm + "/" + algorithm + "_" + function + "_30.txt", (function + "\n").repeat(14));
    }
  }

  /** The number of the file that each algorithm has for the code's F5. */
  private List<Double> filesOfF5(List<Path> sources, String... numbering) {
    List<Double> files = new ArrayList<>();
    for (Results results :
        CecFiles.read(sources, Competition.CEC2017, List.of(numbering)).values()) {
      results.cases().stream()
          .filter(problem -> problem.problem().equals("cec2017-f5"))
          .forEach(
              problem ->
                  results
                      .algorithms()
                      .forEach(
                          a ->
                              results.forEachRun(
                                  a, problem, run -> files.add(run.result().best() - 500))));
    }
    return files;
  }

  private Results read(Competition competition) {
    return read(folder, competition);
  }

  private static Results read(Path source, Competition competition, String... numbering) {
    return CecFiles.read(List.of(source), competition, List.of(numbering)).get(source);
  }

  private static List<RunRecord> runs(Results results, int algorithm, int problem) {
    List<RunRecord> runs = new ArrayList<>();
    results.forEachRun(
        results.algorithms().get(algorithm), results.cases().get(problem), runs::add);
    return runs;
  }

  static Stream<Arguments> forms() {
    return Stream.of(
        arguments("A_1_b_5_30.txt", text(" ", row -> "   ")),
        arguments("A_1_b_5_30.dat", "\uFEFF" + text("\t", row -> "") + "\n"),
        arguments("A_1_b_D30_F5.txt", text(" ", row -> "")),
        arguments("A_1_b_30D_f05.csv", ",0,1,2\n" + text(",", row -> row + ",")),
        arguments("A_1_b-func5-dim30.txt", text(" ", row -> "") + "300000 300000 170000"),
        arguments("A_1_b_F5_30.txt", transposed(text(" ", row -> ""))),
        arguments(
            "A_1_b_5_D30.txt",
            transposed("FEs 1 2 3\n" + text(" ", row -> 3000 * (row + 1) + " "))),
        arguments("A_1_b/F5_D30.txt", text(" ", row -> "")),
        arguments("A_1_b_30_5.txt", text(",", row -> "")),
        arguments(
            "A_1_b_5_30.txt",
            text(";", row -> "")
                .replace("7.25", "7,25")
                .replace(".5", ",5")
                .replace("1e-9", "1.0e-9")),
        arguments(
            "A_1_b_5_30.txt", "FEs,run1,run2,run3\n" + text(",", row -> 3000 * (row + 1) + ",")),
        arguments("A_1_b_5_30.txt", "1 2 3\n" + text(" ", row -> "at" + row + " ")));
  }

  @ParameterizedTest
  @MethodSource("forms")
  void everyFormGivesTheSameRuns(String name, String text) throws IOException {
    write(name, text);
    Results results = read(Competition.CEC2017);
    assertThat(results.algorithms()).extracting(Algorithm::name).containsExactly("A_1_b");
    assertThat(results.cases())
        .extracting(Case::problem, Case::dimension)
        .containsExactly(tuple("cec2017-f5", 30));
    assertThat(runs(results, 0, 0))
        .extracting(run -> run.result().best())
        .containsExactly(501.0, 502.5, 500.0);
    assertThat(runs(results, 0, 0).get(0).result().trace().valueAt(15_000)).isEqualTo(511);
  }

  @Test
  void twentyNineFilesWithNoThirtiethAreAQuestion() throws IOException {
    for (int function = 1; function <= 29; function++) {
      write("A_" + function + "_30.txt", text(" ", row -> ""));
    }
    assertThatThrownBy(() -> read(Competition.CEC2017)).hasMessageContaining("--numbering report");
    assertThat(read(folder, Competition.CEC2017, "report").cases())
        .hasSize(29)
        .last()
        .extracting(Case::problem)
        .isEqualTo("cec2017-f30");
    assertThat(read(folder, Competition.CEC2017, "code").cases()).hasSize(28);
  }

  @Test
  void onlyAnEntryThatCanCountTo29IsRenumbered() throws IOException {
    writeEntry("A", IntStream.rangeClosed(1, 29));
    writeEntry("B", IntStream.rangeClosed(1, 30));
    writeEntry("C", IntStream.of(1, 3, 4, 5));
    assertThat(filesOfF5(List.of(folder), "report")).containsExactly(4.0, 5.0, 5.0);
    assertThatThrownBy(() -> filesOfF5(List.of(folder), "report", "B=report"))
        .hasMessageContaining("B has a file 30");
  }

  @Test
  void anEntryThatDoesNotShowItsNumberingMustBeNamed() throws IOException {
    writeEntry("A", IntStream.rangeClosed(2, 29));
    writeEntry("B", IntStream.of(4, 5));
    List<Path> both = List.of(folder.resolve("A"), folder.resolve("B"));
    assertThatThrownBy(() -> filesOfF5(both)).hasMessageContaining("A has a file 2 and no 30");
    assertThatThrownBy(() -> filesOfF5(both, "report")).hasMessageContaining("--numbering B=code");
    assertThat(filesOfF5(both, "report", "B=code")).containsExactly(4.0, 5.0);
    assertThat(filesOfF5(both, "A=report")).containsExactly(4.0, 5.0);
    assertThat(filesOfF5(both.subList(1, 2), "report")).containsExactly(4.0);
  }

  @Test
  void filesThatAreGivenOneByOneAreSettledTogether() throws IOException {
    write("A_10_5.txt", "5\n".repeat(14));
    write("A_10_30.txt", "30\n".repeat(14));
    List<Path> files = List.of(folder.resolve("A_10_5.txt"), folder.resolve("A_10_30.txt"));
    assertThat(CecFiles.read(files, Competition.CEC2017, List.of()).get(files.get(1)).cases())
        .extracting(Case::problem, Case::dimension)
        .containsExactly(tuple("cec2017-f30", 10));
    write("A_6_10.txt", "6\n".repeat(14));
    assertThatThrownBy(() -> read(Competition.CEC2017)).hasMessageContaining("A_F5_D10.txt");
  }

  /** The third run is solved between the checkpoints at 50,000 and 50,100. */
  @ParameterizedTest
  @CsvSource({
    "'', '', 50100",
    "'', 100000 100000 50042, 50042",
    "900 901 902, '', 50100",
    "1 2 3, 100000 100000 50042, 50042"
  })
  void aThousandCheckpointsAreReadInRowsAndInColumns(String first, String last, long solved)
      throws IOException {
    String text =
        (first + "\n" + "100 101 102\n".repeat(500) + "1 2 0\n".repeat(500) + last).strip();
    write("rows/A_F5_D10.txt", text);
    write("columns/A_F5_D10.txt", transposed(text));
    for (Path source : List.of(folder.resolve("rows"), folder.resolve("columns"), folder)) {
      List<RunRecord> runs = runs(read(source, Competition.CEC2017), 0, 0);
      assertThat(runs).extracting(run -> run.result().best()).containsExactly(501.0, 502.0, 500.0);
      assertThat(runs.get(2).result().trace().valueAt(solved - 1)).isEqualTo(602);
      assertThat(runs.get(2).result().trace().valueAt(solved)).isEqualTo(500);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "'', 999, 100000 100000, 1000 rows of 2",
    "'', 1000, 0.2 0.3, 1001 rows of 2",
    "'', 14, 0.2 0.3, 15 rows of 2",
    "run1 mean, 14, '', looks like a summary"
  })
  void countsTimesAndMeansAreNeverTakenForErrors(
      String first, int rows, String last, String message) throws IOException {
    write("A_F5_D10.txt", first + "\n" + "7 8.5\n".repeat(rows) + last);
    assertThatThrownBy(() -> read(Competition.CEC2017)).hasMessageContaining(message);
  }

  @Test
  void aRunWithAMistypedNumberIsNoHeader() throws IOException {
    String text = transposed(text(" ", row -> ""));
    for (String mistyped : List.of("about " + text, text.replaceFirst("1\t\n", "l\n"))) {
      write("A_5_30.txt", mistyped);
      assertThatThrownBy(() -> read(Competition.CEC2017)).isInstanceOf(InputException.class);
    }
  }

  @Test
  void aRunThatIsWrittenAsNothingIsNotDropped() throws IOException {
    write("A_5_30.csv", "7.5,,8\n".repeat(14));
    assertThatThrownBy(() -> read(Competition.CEC2017)).hasMessageContaining("an empty cell");
  }

  @Test
  void aFileThatIsCutShortIsRefused() throws IOException {
    write("A_5_30.txt", text(" ", row -> "").substring(0, 50));
    assertThatThrownBy(() -> read(Competition.CEC2017))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("A_5_30.txt");
  }

  @Test
  void theCheckpointsOf2022AreTheOrganisers() {
    assertThat(Competition.CEC2022.checkpoints(10, 200_000))
        .containsExactly(
            200, 316, 502, 796, 1261, 2000, 3169, 5023, 7962, 12619, 20000, 31697, 50237, 79621,
            126191, 200000);
    assertThat(Competition.CEC2022.checkpoints(20, 1_000_000))
        .containsExactly(
            125, 227, 414, 754, 1373, 2500, 4551, 8286, 15085, 27464, 50000, 91028, 165722, 301708,
            549280, 1000000);
  }

  /** SE is 0.1 * 2 + 0.2 * 4 = 1 for A, and 0.1 * 6 + 0.2 * 3 = 1.2 for B. SR is 0.5 and 0.4. */
  @Test
  void theScoreOf2017WeighsErrorsAndRanksByDimension() throws IOException {
    write("A_1_10.txt", "1 3\n".repeat(14));
    write("B_1_10.txt", "6 6\n".repeat(14));
    write("A_3_30.txt", "8 1e-9\n".repeat(14));
    write("B_3_30.txt", "3 3\n".repeat(14));
    Map<String, Double> points = Analysis.of(read(Competition.CEC2017)).scores().get(0).points();
    assertThat(points.get("A")).isCloseTo(50 + 50 * 0.4 / 0.5, within(1e-9));
    assertThat(points.get("B")).isCloseTo(50 / 1.2 + 50, within(1e-9));
  }

  /**
   * A's runs: solved at 130,000; error 2; error 5. B's: solved at 150,000; error 2; and solved with
   * a last row that is no time.
   */
  @Test
  void theScoreOf2022CountsTheRunsBeaten() throws IOException {
    write("A_1_10.txt", "9 9 9\n".repeat(15) + "0 2 5\n130000 200000 200000\n");
    write("B_1_10.txt", "9 9 9\n".repeat(15) + "1e-8 2 0\n150000 200000 13\n");
    Results results = read(Competition.CEC2022);
    assertThat(Analysis.of(results).scores().get(0).points()).isEqualTo(Map.of("A", 3.5, "B", 5.5));
    assertThat(results.provenance().notices())
        .anyMatch(notice -> notice.contains("files of B does not fit"));
  }

  /** A's errors are 0, 2 and 5, and B's are 0 and 3. The two solved runs tie. */
  @Test
  void besideFinalErrorsNoSolvedRunWinsByItsTime(@TempDir Path elsewhere) throws IOException {
    write("A_1_10.txt", "9 9 9\n".repeat(15) + "0 2 5\n130000 200000 200000\n");
    Path finals =
        Files.writeString(
            elsewhere.resolve("finals.csv"),
            "algorithm,problem,dimension,budget,error\nB,cec2022-f1,10,200000,0\nB,cec2022-f1,10,200000,3\n");
    List<Results> sources =
        List.of(read(Competition.CEC2022), ResultFiles.read(finals, ReadOptions.PLAIN));
    Scores scores =
        Analysis.of(MergedResults.of(sources, "A", OptionalDouble.empty(), "")).scores().get(0);
    assertThat(scores.points()).isEqualTo(Map.of("A", 2.5, "B", 3.5));
    assertThat(scores.timed()).isFalse();
  }

  @ParameterizedTest
  @Tag("full")
  @CsvSource({
    "DES_5_30.txt, CEC2017, 51",
    "EBOwithCMAR_5_10.dat, CEC2017, 51",
    "jSO_5_30.txt, CEC2017, 51",
    "NL-SHADE-LBC_2_10.txt, CEC2022, 30",
    "NL-SHADE-RSP-MID_2_10.txt, CEC2022, 30"
  })
  void theEntriesOwnFilesAreReadRightly(String name, Competition competition, int count)
      throws IOException {
    assumeTrue(Files.isDirectory(SHARED), "the folder lichen.shared is missing");
    Results results = read(SHARED.resolve(name), competition);
    List<String> lines = Files.readAllLines(SHARED.resolve(name));
    double[] finals = Numbers.reals("", lines.get(competition.recordsTimes() ? 15 : 13));
    Scale scale = Scale.of(results.cases().get(0), 0);
    List<RunRecord> runs = runs(results, 0, 0);
    assertThat(runs.stream().mapToDouble(run -> scale.error(run.result().best())).toArray())
        .hasSize(count)
        .containsExactly(finals, within(1.1e-8));
    if (competition.recordsTimes()) {
      assertThat(
              runs.stream()
                  .mapToDouble(
                      run -> (double) scale.reachedAt(run, Competition.SOLVED).orElse(run.budget()))
                  .toArray())
          .containsExactly(Numbers.reals("", lines.get(16)));
    }
  }
}
