package dev.lichen.internal.analysis.compare;

import static dev.lichen.internal.analysis.MadeUpResults.centred;
import static dev.lichen.internal.analysis.MadeUpResults.ending;
import static dev.lichen.internal.analysis.MadeUpResults.shifted;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.lichen.error.InputException;
import dev.lichen.internal.analysis.Cells;
import dev.lichen.internal.analysis.MadeUpResults;
import dev.lichen.internal.analysis.report.Report;
import dev.lichen.internal.analysis.report.Rows;
import dev.lichen.internal.analysis.results.Algorithm;
import dev.lichen.internal.analysis.results.Case;
import dev.lichen.internal.analysis.results.Placement;
import dev.lichen.internal.analysis.results.Results;
import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CompareTest {
  private static final OptionalDouble NO_FLOOR = OptionalDouble.empty();

  @TempDir Path folder;
  private int files;

  /** Reads a file whose lines are separated by bars. */
  private Results file(String lines) throws IOException {
    files++;
    return ResultFiles.read(
        Files.writeString(folder.resolve(files + ".csv"), lines.replace('|', '\n')),
        ReadOptions.PLAIN);
  }

  private static Results study(Case... cases) {
    return new MadeUpResults(
        List.of("sos"), List.of(cases), 2, (name, c, run) -> ending(c.optimum().orElse(0) + run));
  }

  private static Results merged(OptionalDouble floor, Results... sources) {
    return MergedResults.of(
        List.of(sources), sources[0].algorithms().get(0).name(), floor, "lichen compare");
  }

  private static Case sized(int dimension, double optimum) {
    return new Case(
        "f", "f", dimension, 0, 0, Placement.SHIFTED, OptionalDouble.of(optimum), false, false);
  }

  private static List<String> runs(Results results) {
    List<String> runs = new ArrayList<>();
    for (Algorithm a : results.algorithms()) {
      for (Case c : results.cases()) {
        results.forEachRun(
            a,
            c,
            r -> runs.add(a.name() + " " + c.problem() + " " + r.run() + " " + r.result().best()));
      }
    }
    return runs;
  }

  private static Path resource(String name) throws URISyntaxException {
    return Path.of(CompareTest.class.getResource(name).toURI());
  }

  @Test
  void matchesSciPy() throws URISyntaxException {
    Results input = ResultFiles.read(resource("statistics-input.csv"), ReadOptions.PLAIN);
    new Report(MergedResults.of(List.of(input), "base", NO_FLOOR, "")).writeTo(folder);
    List<Map<String, String>> written =
        Stream.of("pairwise.csv", "summary.csv", "ranks.csv")
            .flatMap(name -> Rows.of(folder.resolve(name)).stream())
            .toList();
    List<Map<String, String>> expected = Rows.of(resource("statistics-expected.csv"));
    assertThat(expected).hasSize(79);
    for (Map<String, String> row : expected) {
      String quantity = row.get("quantity");
      assertThat(written)
          .as(row.toString())
          .filteredOn(
              ours ->
                  ours.containsKey(quantity)
                      && ours.getOrDefault("problem", "").equals(row.get("problem")))
          .filteredOn(
              ours ->
                  row.get("algorithm").isEmpty()
                      || ours.get("algorithm").equals(row.get("algorithm")))
          .isNotEmpty()
          .allSatisfy(
              ours ->
                  assertThat(Double.parseDouble(ours.get(quantity)))
                      .isCloseTo(Double.parseDouble(row.get("value")), withinPercentage(1e-10)));
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "algorithm,problem,best|a,f,1.5|a,f,2|b,f,3|b,f,NaN",
        "Method;Function;Run;Fitness|a;f;1;2|a;f;0;1,5|b;f;0;3|b;f;1;nan",
        "problem,a,b|f,1.5,3|f,2,NaN",
        ",problem,run,a,b|0,f,1,1.5,3|1,f,2,2,NaN|2,f,3,,NA",
        "algorithm,f|a,1.5|b,3|a,2|b,NaN",
        "algorithm,problem,run 1,run 2|a,f,1.5,2|b,f,3,NaN"
      })
  void longAndWideFilesGiveTheSameRuns(String text) throws IOException {
    assertThat(runs(file(text)))
        .containsExactly("a f 1 1.5", "a f 2 2.0", "b f 1 3.0", "b f 2 NaN");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '>',
      value = {
        "algoritm,problem,best|a,f,1 > needs the columns algorithm, problem and best",
        "name,problem,score|a,f,1 > It has: name, problem, score",
        "algorithm,problem,best|a,f,1|a,f,fast > line 3, best: 'fast' is not a number",
        "algorithm,problem,best|a,f,1|,f,2 > line 3, algorithm: the cell is empty",
        "algorithm,problem,run,best|a,f,1,1|a,f,1,2 > line 3: run 1 of a on f is there twice",
        "algorithm,problem,dimension,best|a,f,2.5,1 > must be a whole number",
        "problem,a,b|f,1,2|g,3,4|Total,4,6 > line 4: 'Total' looks like a summary",
        "problem,a,notes|f,1,slow > in place of results under notes",
        "problem,a,a|f,1,2 > two columns are named 'a'"
      })
  void aBadFileIsExplained(String text, String message) {
    assertThatThrownBy(() -> file(text))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("1.csv", message);
  }

  @Test
  void aStudysRunsFileGivesTheStudysStatistics() {
    Case profit =
        new Case("@p", "p", 3, 0, 2, Placement.UNKNOWN, OptionalDouble.empty(), true, true);
    Results study =
        new MadeUpResults(
            List.of("=1+1", "b"),
            List.of(centred("f"), shifted("f"), profit),
            8,
            (name, c, run) ->
                run == name.length()
                    ? MadeUpResults.infeasible(0, 2)
                    : ending(StrictMath.pow(10, -run * name.length())));
    Path first = folder.resolve("first");
    Path second = folder.resolve("second");
    new Report(study).writeTo(first);
    Results read = merged(NO_FLOOR, ResultFiles.read(first.resolve("runs.csv"), ReadOptions.PLAIN));
    assertThat(read.provenance().notices()).isEmpty();
    assertThat(runs(read)).isEqualTo(runs(study));
    new Report(read).writeTo(second);
    assertThat(second.resolve("pairwise.csv"))
        .hasSameTextualContentAs(first.resolve("pairwise.csv"));
    assertThat(second.resolve("ranks.csv")).hasSameTextualContentAs(first.resolve("ranks.csv"));
  }

  @Test
  void aFileWithoutShiftsMeansTheUnshiftedCaseAndIsToldSo() throws IOException {
    Results both =
        merged(
            NO_FLOOR,
            file("algorithm,problem,best|de,Sphere,5"),
            study(shifted("sphere"), centred("sphere")));
    assertThat(both.cases()).containsExactly(centred("sphere"), shifted("sphere"));
    assertThat(Cells.of(both).find("de", centred("sphere"))).isPresent();
    assertThat(both.provenance().notices())
        .singleElement()
        .asString()
        .contains("taken to be sphere (10-D, shift 0)");
  }

  @Test
  void namesThatLookAlikeGetAWarning() throws IOException {
    Results results =
        merged(NO_FLOOR, file("algorithm,problem,best|l-shade,f,1|LSHADE,f,2|w=1,f,3|w=-1,f,4"));
    assertThat(results.provenance().notices())
        .singleElement()
        .asString()
        .contains("l-shade and LSHADE look alike");
  }

  @Test
  void aFloorMakesTheNumbersErrors() throws IOException {
    Results errors = file("algorithm,problem,best|de,f,0.5");
    assertThat(runs(merged(OptionalDouble.of(1e-3), errors, study(sized(10, 100)))))
        .contains("de f 1 100.5");
    assertThat(merged(OptionalDouble.of(1e-3), errors).cases().get(0).optimum()).hasValue(0);
    assertThat(merged(NO_FLOOR, errors).cases().get(0).optimum()).isEmpty();
  }

  @Test
  void anAlgorithmMayHaveAFileForEachProblem() throws IOException {
    assertThat(runs(merged(NO_FLOOR, file("problem,a|f,1"), file("problem,a|g,2"))))
        .containsExactly("a f 1 1.0", "a g 1 2.0");
  }

  @Test
  void whatCannotBeMergedIsRefused() throws IOException {
    Results de = file("algorithm,problem,best|de,f,1");
    assertThatThrownBy(() -> merged(NO_FLOOR, de, study(sized(10, 0), sized(30, 0))))
        .hasMessageContainingAll(
            "f (10-D, shift 0) and f (30-D, shift 0)", "Add a column for the dimension");
    assertThatThrownBy(() -> merged(NO_FLOOR, de, de))
        .hasMessageContaining("each have runs of 'de' on f");
    assertThatThrownBy(
            () ->
                merged(
                    NO_FLOOR, study(sized(10, 0)), file("algorithm,problem,optimum,best|de,f,7,8")))
        .hasMessageContaining("another optimum");
    assertThatThrownBy(() -> MergedResults.of(List.of(de), "DE", NO_FLOOR, ""))
        .hasMessageContaining("Did you mean 'de'?");
  }
}
