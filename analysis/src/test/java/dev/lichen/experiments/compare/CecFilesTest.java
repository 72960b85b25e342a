package dev.lichen.experiments.compare;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import dev.lichen.error.InputException;
import dev.lichen.experiments.analysis.Analysis;
import dev.lichen.experiments.analysis.Scale;
import dev.lichen.experiments.analysis.Scores;
import dev.lichen.experiments.results.Algorithm;
import dev.lichen.experiments.results.Case;
import dev.lichen.experiments.results.Competition;
import dev.lichen.experiments.results.Results;
import dev.lichen.experiments.results.RunRecord;
import dev.lichen.internal.text.Numbers;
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
    Files.writeString(folder.resolve(name), text);
  }

  private Results read(Competition competition) {
    return CecFiles.read(folder, competition, "");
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
    assertThat(CecFiles.read(folder, Competition.CEC2017, "report").cases())
        .hasSize(29)
        .last()
        .extracting(Case::problem)
        .isEqualTo("cec2017-f30");
    assertThat(CecFiles.read(folder, Competition.CEC2017, "code").cases()).hasSize(28);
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
        List.of(read(Competition.CEC2022), ResultFiles.read(finals, Reading.PLAIN));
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
    assumeTrue(Files.isDirectory(SHARED));
    Results results = CecFiles.read(SHARED.resolve(name), competition, "");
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
