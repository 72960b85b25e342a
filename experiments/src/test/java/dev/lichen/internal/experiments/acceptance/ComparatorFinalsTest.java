package dev.lichen.internal.experiments.acceptance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.lichen.internal.tables.CsvTable;
import dev.lichen.run.Result;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.commons.statistics.inference.MannWhitneyUTest;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Against a separate program in C, at D = 30 with 80,000 evaluations. */
@Tag("full")
class ComparatorFinalsTest {
  private static final int RUNS = 25;

  private static double[] finals(String recipe, String problem) {
    return Runs.of(
            Runs.solver(Recipes.parse(recipe), problem, 30, 0.3).evaluations(80_000).seed(1), RUNS)
        .stream()
        .mapToDouble(Result::best)
        .sorted()
        .toArray();
  }

  private static double p(String settings, String recipe, String problem) {
    Path file = Path.of(System.getProperty("lichen.shared"), "oracle", "comparators-finals.csv");
    assumeTrue(Files.exists(file), "the folder lichen.shared is missing");
    CsvTable oracle = CsvTable.read(file);
    double[] theirs =
        oracle.rows().stream()
            .filter(
                row -> row.cells().subList(0, 2).equals(List.of("algorithm=" + settings, problem)))
            .mapToDouble(row -> oracle.number(row, 6))
            .toArray();
    assertThat(theirs).hasSize(51);
    double p = MannWhitneyUTest.withDefaults().test(finals(recipe, problem), theirs).getPValue();
    System.out.println("comparators: " + recipe + " on " + problem + ", p = " + p);
    return p;
  }

  @ParameterizedTest
  @CsvSource({
    "cs, cs",
    "cs mask=below, cs cs-walk.pa=0.75",
    "cs flight=off, cs loop=cs-walk",
    "bees, bees",
    "bees shrink=0 stlim=0 ngh=0.2, bees bees.shrink=0 bees.stlim=0 bees.ngh=0.2",
    "mba, mba",
    "mba pull=none, mba mba.pull=none",
    "de2n, examples/equations/de-two-normal.yaml"
  })
  void agrees(String settings, String recipe) {
    for (String problem : List.of("sphere", "rastrigin", "rosenbrock")) {
      if (recipe.equals("bees") && problem.equals("sphere")) {
        // Both are at the floor of rounding.
        assertThat(finals(recipe, problem)[RUNS / 2]).isLessThan(1e-25);
      } else {
        assertThat(p(settings, recipe, problem)).as(problem).isGreaterThan(0.001);
      }
    }
  }

  @Test
  void aWrongReadingIsRejected() {
    assertThat(p("cs mask=below", "cs", "rastrigin")).isLessThan(1e-6);
  }
}
