package dev.lichen.internal.experiments.acceptance;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lichen.internal.core.checks.TranslationCheck;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Which published parts depend on where the origin is. */
class CentreBiasTest {
  private static List<String> biased(String recipe) {
    List<TranslationCheck.Finding> findings = TranslationCheck.of(Recipes.assemble(recipe));
    assertThat(findings).hasSizeGreaterThan(1);
    return findings.stream()
        .filter(TranslationCheck.Finding::isBiased)
        .map(finding -> finding.part().owner())
        .toList();
  }

  private static Map<String, List<String>> biasedByRecipe(String... loops) {
    return Stream.of(loops).flatMap(Recipes::ofLoop).toList().parallelStream()
        .collect(Collectors.toMap(name -> name, CentreBiasTest::biased));
  }

  @Test
  @Tag("full")
  void noneInSomaOrGso() {
    assertThat(biasedByRecipe("soma", "gso"))
        .hasSize(16)
        .allSatisfy((recipe, parts) -> assertThat(parts).as(recipe).isEmpty());
  }

  @Test
  void onlyMutualismInSos() {
    assertThat(biasedByRecipe("sos"))
        .hasSize(3)
        .allSatisfy((recipe, parts) -> assertThat(parts).as(recipe).containsExactly("mutualism"));
  }

  /** GWO multiplies a leader's position, not a difference, by a random factor. */
  @Test
  @Tag("full")
  void onlyGwoAmongTheBaselines() {
    assertThat(biasedByRecipe("pso", "gwo", "abc", "ga", "de", "lshade", "cmaes", "random-search"))
        .hasSize(13)
        .allSatisfy(
            (recipe, parts) ->
                assertThat(parts)
                    .as(recipe)
                    .isEqualTo(recipe.equals("gwo") ? List.of("gwo") : List.of()));
  }
}
