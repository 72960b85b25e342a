package dev.lichen.internal.cli.faults;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.lichen.internal.cli.Cli;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@Tag("full")
class DataAndProgramsTest {
  private Bench bench;

  @BeforeEach
  void setUp(@TempDir Path folder) {
    bench = new Bench(folder);
  }

  private static double best(Object... arguments) {
    Object[] all =
        Stream.concat(Stream.of("solve", "--format", "csv"), Stream.of(arguments)).toArray();
    return Double.parseDouble(Cli.rows(Cli.ok(all)).get(0).getField("best"));
  }

  @ParameterizedTest
  @CsvSource({"row-numbers.data, 0.4", "doubled-tabs.txt --columns 1-2, 4", "points.arff, 4"})
  void dataAreClusteredOnTheirMeasurements(String data, double least) {
    assertThat(best(bench.words("--algorithm de --problem clustering --clusters 2 --data " + data)))
        .isCloseTo(least, within(1e-9));
  }

  @Test
  void aColumnThatMayBeTheClassGetsAWarning() {
    assertThat(
            Cli.log(bench.words("eval --problem clustering --clusters 2 --data doubled-tabs.txt")))
        .contains("column 3 holds a few whole numbers");
  }

  @Test
  void aFortranProgramIsUnderstood() {
    assertThat(
            best(
                "--algorithm",
                "cmaes",
                "--dimension",
                2,
                "--lower=-5",
                "--upper=5",
                "--evaluations",
                600,
                "--command",
                "python3 -S '" + Bench.FILES.resolve("fortran.py") + "'"))
        .isLessThan(1e-8);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "0.15D+01 | 1.5",
        "0.15-100 | 1.5e-101",
        "[1] 1.5 | 1.5",
        "[1] NA | NaN",
        "ans = 1.5000 | 1.5",
        "-Inf | -Infinity",
        "1.5f-3 | 0.0015",
        "NaN32 | NaN",
        "missing | NaN",
        "[1.5, -2.0] | 1.5",
        "-nan(ind) | NaN"
      })
  void answersAreReadAsLanguagesPrintThem(String answer, double value) {
    assertThat(
            best(
                "--algorithm",
                "sos",
                "--dimension",
                1,
                "--lower=0",
                "--upper=1",
                "--evaluations",
                1,
                "--command",
                "sh -c 'read x; echo \"" + answer + "\"'"))
        .isEqualTo(Double.valueOf(value));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "1 | -1e15 | 1e15",
        "1 | -1e100 | 1e100",
        "1 | -1e15,-5 | 1e15,5",
        "1e-20 | -5 | 5",
        "1e200 | -5 | 5"
      })
  void cmaesIsNotStoppedByTheScale(double factor, String lower, String upper) {
    assertThat(
            best(
                    "--algorithm",
                    "cmaes",
                    "--formula",
                    factor + "*((x1-3)^2+(x2+2)^2)",
                    "--lower=" + lower,
                    "--upper=" + upper,
                    "--evaluations",
                    30_000)
                / factor)
        .isLessThan(1e-8);
  }

  @Test
  void boundsMustBeFinite() {
    assertThat(bench.refusal("solve --algorithm cmaes --formula x1 --lower=-inf --upper=1"))
        .contains("the lower bound must be finite");
  }
}
