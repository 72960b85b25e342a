package dev.lichen.internal.experiments.store;

import static org.assertj.core.api.Assertions.assertThat;

import de.siegmar.fastcsv.reader.NamedCsvRecord;
import dev.lichen.internal.analysis.results.Algorithm;
import dev.lichen.internal.analysis.results.AnalysisOptions;
import dev.lichen.internal.analysis.results.Case;
import dev.lichen.internal.analysis.results.Placement;
import dev.lichen.internal.analysis.results.Results;
import dev.lichen.internal.analysis.results.RunRecord;
import dev.lichen.internal.cli.Cli;
import dev.lichen.run.Result;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Opens a store as it was written in each format. Never regenerate one: users have files like it.
 * Its expected.csv was decoded by a separate program, from the description in
 * docs/reference/formats.md.
 */
class StoreFormatTest {
  private static final int USER_VERSION_OFFSET = 60;

  @TempDir Path folder;

  @Test
  void formatOneOpensWhole() throws Exception {
    Path fixture = Path.of(getClass().getResource("format-1").toURI());
    Files.copy(fixture.resolve(Store.FILE_NAME), folder.resolve(Store.FILE_NAME));
    List<RunRecord> runs = new ArrayList<>();
    try (Store store = Store.read(folder)) {
      Results results = new StoredResults(store);
      results
          .algorithms()
          .forEach(
              algorithm ->
                  results
                      .cases()
                      .forEach(problem -> results.forEachRun(algorithm, problem, runs::add)));
      assertThat(results.algorithms())
          .extracting(Algorithm::name)
          .containsExactly("gso", "gso+gso.producers", "drgso");
      assertThat(results.algorithms().get(2).settings())
          .containsEntry("gso.producers", "10")
          .containsEntry("population", "12");
      assertThat(results.cases().get(1))
          .isEqualTo(
              new Case(
                  "sphere",
                  "sphere",
                  2,
                  0.3,
                  0,
                  Placement.SHIFTED,
                  OptionalDouble.of(0),
                  false,
                  false));
      assertThat(results.cases().get(2).constrained()).isTrue();
      assertThat(results.cases().get(3).maximized()).isTrue();
      assertThat(results.ablation().orElseThrow().impossible()).hasSize(1);
      assertThat(results.options()).isEqualTo(new AnalysisOptions("gso", 1e-8, 1e-8, List.of(30L)));
      assertThat(results.provenance().studyText()).contains("name: format-1");
    }
    assertThat(runs)
        .hasSize(30)
        .zipSatisfy(Cli.rows(fixture.resolve("expected.csv")), StoreFormatTest::assertSame);
    Cli.ok("report", folder);
    assertThat(Cli.rows(folder.resolve("runs.csv"))).hasSize(30);
  }

  @Test
  void formatOneIsMigratedByAWriterAndLosesNothing() throws Exception {
    Path fixture = Path.of(getClass().getResource("format-1").toURI());
    Files.copy(fixture.resolve(Store.FILE_NAME), folder.resolve(Store.FILE_NAME));
    Cli.ok("report", folder);
    assertThat(folder.resolve(Store.FILE_NAME))
        .hasSameBinaryContentAs(fixture.resolve(Store.FILE_NAME));
    String runs = Files.readString(folder.resolve("runs.csv"));

    Store.create(folder).close();
    assertThat(
            ByteBuffer.wrap(Files.readAllBytes(folder.resolve(Store.FILE_NAME)))
                .getInt(USER_VERSION_OFFSET))
        .isEqualTo(Database.FORMAT);
    Cli.ok("report", folder);
    assertThat(folder.resolve("runs.csv")).hasContent(runs);
  }

  @Test
  void formatTwoOpensWholeWithItsFailures() throws Exception {
    Path fixture = Path.of(getClass().getResource("format-2").toURI());
    Files.copy(fixture.resolve(Store.FILE_NAME), folder.resolve(Store.FILE_NAME));
    Cli.ok("report", folder);
    assertThat(Cli.rows(folder.resolve("runs.csv")))
        .zipSatisfy(
            Cli.rows(fixture.resolve("expected.csv")),
            (row, expected) -> {
              assertThat(row.getField("run") + row.getField("failed"))
                  .isEqualTo(expected.getField("run") + expected.getField("failed"));
              assertThat(Double.valueOf(row.getField("best")))
                  .isEqualTo(Double.valueOf(expected.getField("best")));
            });
  }

  private static void assertSame(RunRecord run, NamedCsvRecord row) {
    Result result = run.result();
    double[] expected =
        Stream.of("run", "evaluations", "best", "violation", "improvements", "x")
            .flatMap(column -> Arrays.stream(row.getField(column).split(" ")))
            .mapToDouble(Double::parseDouble)
            .toArray();
    DoubleStream scalars =
        DoubleStream.of(
            run.run(),
            (double) result.evaluations(),
            result.best(),
            result.violation(),
            result.trace().size());
    assertThat(DoubleStream.concat(scalars, Arrays.stream(result.x())).toArray())
        .isEqualTo(expected);
  }
}
