package dev.lichen.internal.experiments.acceptance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.lichen.Lichen;
import dev.lichen.Solver;
import dev.lichen.internal.tables.CsvTable;
import dev.lichen.problem.Problem;
import dev.lichen.problem.ProblemRequest;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/**
 * Sets jSO and L-SRTDE beside their authors' runs on CEC 2017, and prints the medians that the
 * manual has.
 */
@Tag("full")
class CecEntriesTest {
  private static final Path SHARED = Path.of(System.getProperty("lichen.shared"));
  private static final int[] FUNCTIONS = {5, 7, 10, 12, 13, 16, 20, 21};
  private static final int RUNS = 15;

  // Some published runs have few digits, and the competition counts errors up to 1e-8 as 0.
  private static double[] rounded(DoubleStream errors) {
    return errors
        .map(
            error ->
                error <= 1e-8 ? 0 : new BigDecimal(error).round(new MathContext(5)).doubleValue())
        .toArray();
  }

  private static void compare(
      Agreement agreement, String entry, String recipe, int function, int dimension) {
    String name = "cec2017-f" + function;
    String label = String.join(" ", entry, name, String.valueOf(dimension));
    CsvTable table = CsvTable.read(SHARED.resolve("oracle/cec-entries.csv"));
    double[] theirs =
        rounded(
            table.rows().stream()
                .filter(row -> String.join(" ", row.cells().subList(0, 3)).equals(label))
                .mapToDouble(row -> table.number(row, table.column("error").orElseThrow())));
    Problem problem =
        Lichen.problem(
            ProblemRequest.of(name)
                .with("dimension", dimension)
                .with("cec-data", SHARED.resolve("data")));
    double optimum = problem.optimum().orElseThrow();
    Solver solver =
        Lichen.minimize(problem)
            .using(Recipes.parse(recipe))
            .evaluations(10_000L * dimension)
            .seed(label.hashCode());
    double[] ours =
        rounded(Runs.of(solver, RUNS).stream().mapToDouble(result -> result.best() - optimum));
    System.out.println(
        label
            + ": published "
            + Runs.median(Arrays.stream(theirs))
            + ", "
            + recipe
            + " "
            + Runs.median(Arrays.stream(ours)));
    agreement.compare(entry + " " + dimension, label, ours, theirs);
  }

  @BeforeEach
  void needsTheSharedFiles() {
    assumeTrue(Files.isDirectory(SHARED), "the folder lichen.shared is missing");
  }

  @Test
  void bothAgreeInDistribution() {
    Agreement agreement = new Agreement();
    for (int dimension : new int[] {10, 30}) {
      for (int function : FUNCTIONS) {
        compare(agreement, "jSO", "jso", function, dimension);
        compare(agreement, "L-SRTDE", "lsrtde", function, dimension);
      }
    }
    System.out.println(agreement);
    assertThat(agreement.rejections()).isEmpty();
  }

  @Test
  void theOneDoesNotPassForTheOther() {
    Agreement agreement = new Agreement();
    compare(agreement, "L-SRTDE", "jso", 5, 30);
    assertThat(agreement.rejections())
        .singleElement()
        .satisfies(verdict -> assertThat(verdict.p()).isLessThan(1e-4));
  }
}
