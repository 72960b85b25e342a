package dev.lichen.internal.experiments.acceptance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.lichen.Lichen;
import dev.lichen.internal.experiments.RecipeFiles;
import dev.lichen.internal.tables.CsvTable;
import dev.lichen.recipe.Recipe;
import dev.lichen.run.Result;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * The example equations against a separate interpreter of the language, and against the built-in
 * loops.
 */
class EquationFinalsTest {
  private static final List<String> PROBLEMS = List.of("sphere", "rastrigin");
  private static final int RUNS = 41;

  private static double[] finals(Recipe recipe, String problem, long seed) {
    return Runs.of(Runs.solver(recipe, problem, 10, 0.3).evaluations(4_000).seed(seed), RUNS)
        .stream()
        .mapToDouble(Result::best)
        .toArray();
  }

  private static Recipe example(String name, UnaryOperator<String> change) {
    if (!Recipes.CATALOGUE.recipes().containsKey(name)) {
      return RecipeFiles.read("examples/equations/" + name + ".yaml", change);
    }
    String text = Recipes.CATALOGUE.parts("loop").get(name).definition().orElseThrow().text();
    return Lichen.recipe(name).define(name, change.apply(text)).with("loop", name);
  }

  private static Agreement withTheOracle(List<String> names, UnaryOperator<String> change) {
    Path file = Path.of(System.getProperty("lichen.shared"), "oracle", "equation-finals.csv");
    assumeTrue(Files.exists(file), "the folder lichen.shared is missing");
    CsvTable oracle = CsvTable.read(file);
    Agreement agreement = new Agreement();
    for (String name : names) {
      for (String problem : PROBLEMS) {
        double[] theirs =
            oracle.rows().stream()
                .filter(row -> row.cells().subList(0, 2).equals(List.of(name, problem)))
                .mapToDouble(row -> oracle.number(row, 3))
                .toArray();
        assertThat(theirs).hasSize(RUNS);
        agreement.compare(
            name, name + " " + problem, finals(example(name, change), problem, 1), theirs);
      }
    }
    return agreement;
  }

  @Test
  void theEightRecipesAgree() {
    Agreement agreement =
        withTheOracle(
            List.of("woa", "sca", "hho", "gsa", "tlbo", "jaya", "third-guide", "adaptive-benefit"),
            text -> text);
    System.out.println("equations: " + agreement);
    assertThat(agreement.rejections()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"tlbo", "jaya", "third-guide"})
  void aNumberInPlaceOfAVectorIsRejected(String name) {
    // Small enough to be rejected among a hundred tests.
    assertThat(withTheOracle(List.of(name), text -> text.replace("R(", "r(")).rejections())
        .anyMatch(verdict -> verdict.p() < 1e-4);
  }

  @Test
  void sosDeAndPsoAgreeWithTheBuiltInOnes() {
    Agreement agreement = new Agreement();
    for (String name : List.of("sos", "de", "pso")) {
      for (String problem : List.of("sphere", "rastrigin", "rosenbrock", "ackley")) {
        agreement.compare(
            name,
            name + " " + problem,
            finals(example("own-" + name, text -> text), problem, 1),
            finals(Lichen.recipe(name), problem, 2));
      }
    }
    System.out.println("built-in: " + agreement);
    assertThat(agreement.rejections()).isEmpty();
  }

  @Test
  void psoEvenGivesTheSameBits() {
    assertThat(finals(example("own-pso", text -> text), "rastrigin", 1))
        .containsExactly(finals(Lichen.recipe("pso"), "rastrigin", 1));
  }
}
