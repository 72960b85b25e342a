package dev.lichen.internal.analysis.export;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lichen.error.InputException;
import dev.lichen.internal.analysis.MadeUpResults;
import dev.lichen.internal.analysis.results.Case;
import dev.lichen.internal.analysis.results.Placement;
import dev.lichen.internal.analysis.results.Results;
import dev.lichen.internal.core.engine.RunResult;
import dev.lichen.run.Result;
import dev.lichen.run.Trace;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalDouble;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ExportsTest {
  @TempDir Path out;

  private static Case bbob(int instance, double shift) {
    return new Case(
        "bbob-f1",
        "bbob-f1",
        2,
        shift,
        instance,
        Placement.SHIFTED,
        OptionalDouble.of(79.5),
        false,
        false);
  }

  private static Results study(String algorithm, Case... cases) {
    Trace trace = new Trace(new long[] {1, 4, 11}, new double[] {92, 83.25, 79.75});
    Result run = new RunResult(79.75, new double[] {0.75, -1}, 0, 12, 0, false, trace);
    return new MadeUpResults(List.of(algorithm), List.of(cases), 1, (name, c, r) -> run);
  }

  @Test
  void cocoHasAnIndexAndTwoDataFiles() throws IOException {
    String said =
        Exports.write(study("it's/de", bbob(1, 0), bbob(2, 0), bbob(1, 0.3)), "coco", out);
    assertThat(said).contains("2 runs", "Left out bbob-f1-shift-0.3");
    assertThat(out.resolve("it_s_de/bbobexp_f1.info"))
        .hasContent(
            """
            suite = 'bbob', funcId = 1, DIM = 2, Precision = 1.000e-08, algId = 'it_s/de', \
            coco_version = '', logger = 'bbob', data_format = 'bbob-new2'
            % Lichen loop=it_s/de
            data_f1/bbobexp_f1_DIM2.dat, 1:12|2.5e-01, 2:12|2.5e-01
            """);
    List<String> data = Files.readAllLines(out.resolve("it_s_de/data_f1/bbobexp_f1_DIM2.dat"));
    assertThat(data).hasSize(10);
    assertThat(data.get(5))
        .startsWith("% f evaluations | g evaluations |")
        .contains("Fopt (7.950000000000e+01)");
    assertThat(data.subList(1, 5))
        .containsExactly(
            "1 0 +1.250000000e+01 +9.200000000e+01 +9.200000000e+01",
            "4 0 +3.750000000e+00 +8.325000000e+01 +8.325000000e+01",
            "11 0 +2.500000000e-01 +7.975000000e+01 +7.975000000e+01",
            "12 0 +2.500000000e-01 +7.975000000e+01 +7.975000000e+01");
    assertThat(
            Files.readAllLines(out.resolve("it_s_de/data_f1/bbobexp_f1_DIM2.tdat")).subList(1, 12))
        .extracting(line -> line.substring(0, line.indexOf(' ')))
        .containsExactly("1", "2", "3", "4", "5", "6", "7", "8", "10", "11", "12");
  }

  @Test
  void iohHasAJsonIndexAndErrorsAsRawY() {
    Exports.write(study("de", bbob(3, 0)), "ioh", out);
    assertThat(out.resolve("de/IOHprofiler_f1_bbob-f1.json"))
        .content()
        .isEqualToIgnoringWhitespace(
            """
            {"version": "0.3.18", "suite": "BBOB", "function_id": 1, "function_name": "bbob-f1",
             "maximization": false, "algorithm": {"name": "de", "info": "loop=de"},
             "attributes": ["evaluations", "raw_y"],
             "scenarios": [{"dimension": 2, "path": "data_f1_bbob-f1/IOHprofiler_f1_DIM2.dat",
               "runs": [{"instance": 3, "evals": 12, "best": {"evals": 11, "y": 0.25, "x": [0.75, -1]}}]}]}
            """);
    assertThat(out.resolve("de/data_f1_bbob-f1/IOHprofiler_f1_DIM2.dat"))
        .hasContent("evaluations raw_y\n1 12.5\n4 3.75\n11 0.25\n12 0.25\n");
  }

  @Test
  void aRunWithNoFeasiblePointStillHasItsRows() {
    Exports.write(
        new MadeUpResults(
            List.of("de"), List.of(bbob(1, 0)), 1, (a, c, r) -> MadeUpResults.infeasible(0, 1)),
        "ioh",
        out);
    assertThat(out.resolve("de/data_f1_bbob-f1/IOHprofiler_f1_DIM2.dat"))
        .hasContent("evaluations raw_y\n1 2e+21\n1000 2e+21\n");
  }

  @Test
  void functionsOfDifferentSuitesAndShiftsHaveDifferentIds() {
    List<Case> cases =
        List.of(
            bbob(1, 0),
            bbob(1, 0.3),
            MadeUpResults.centred("cec2017-f1"),
            MadeUpResults.centred("cec2022-f1"),
            MadeUpResults.centred("Aa"),
            MadeUpResults.centred("BB"));
    assertThat(new IohFormat().benchmarks(cases))
        .extracting(Benchmark::id)
        .hasSize(6)
        .allMatch(id -> id > 0 && id <= 65_535);
  }

  @Test
  void anEarlierExportDoesNotLinger() {
    Exports.write(study("old", bbob(1, 0)), "coco", out);
    Exports.write(study("new", bbob(1, 0)), "coco", out);
    assertThat(out.resolve("old")).doesNotExist();
  }

  @Test
  void refusesWhatItCannotWrite() {
    Results sphere = study("de", MadeUpResults.centred("sphere"));
    assertThatThrownBy(() -> Exports.write(sphere, "coco", out))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("BBOB");
    assertThatThrownBy(() -> Exports.write(sphere, "csv", out))
        .hasMessageContaining("Choices: coco, ioh");
    assertThat(out).isEmptyDirectory();
  }
}
