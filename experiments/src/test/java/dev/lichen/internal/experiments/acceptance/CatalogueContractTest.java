package dev.lichen.internal.experiments.acceptance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;

import com.google.common.collect.Maps;
import dev.lichen.internal.core.assembly.ResolvedRecipe;
import dev.lichen.internal.core.catalogue.ParameterType;
import dev.lichen.internal.core.checks.Contract;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Every recipe keeps the contract with every boundary repair, in hybrids, and under general phases.
 */
class CatalogueContractTest {
  private static final String GENERAL_PHASES =
      " resizing=linear restart=stalled restart.patience=20 opposition=extent constraints=epsilon";

  private static void assertKeepsTheContract(String recipe) {
    for (Contract.Clause clause : Contract.of(Recipes.assemble(recipe))) {
      assertThatCode(clause.test()::run)
          .as("%s: %s", recipe, clause.name())
          .doesNotThrowAnyException();
    }
  }

  static Stream<String> recipes() {
    return Recipes.names();
  }

  @ParameterizedTest
  @MethodSource("recipes")
  @Tag("full")
  void withEveryBoundaryRepair(String recipe) {
    Recipes.CATALOGUE.parts("boundary").keySet().parallelStream()
        .forEach(repair -> assertKeepsTheContract(recipe + " boundary=" + repair));
  }

  @ParameterizedTest
  @MethodSource("recipes")
  @Tag("full")
  void whileShrinkingRestartingAndOpposing(String recipe) {
    // Their one member could not shrink.
    assertKeepsTheContract(
        recipe + (List.of("mba", "sqp").contains(recipe) ? " population=8" : "") + GENERAL_PHASES);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "sos loop=sos+soma",
        "sos loop=sos+ranging",
        "sps-sos loop=sos+gso+soma population=20",
        "degso loop=soma+gso migrants=runner-up",
        "drgso loop=gso+sos+ranging",
        "isoma loop=soma+gso+sos population=20",
        "soma-all-to-all loop=ranging+soma population=5",
        "lsrtde loop=lshade+nelder-mead+coordinate-search+axis-search+perturbation population=12",
        "sos loop=pso+gwo+abc+ga+de+lshade+cmaes+random-search+sos population=12"
      })
  @Tag("full")
  void inHybrids(String hybrid) {
    Stream.of(
            "",
            " schedule=staged",
            " schedule=by-success",
            " schedule=relay schedule.patience=5",
            GENERAL_PHASES)
        .parallel()
        .forEach(more -> assertKeepsTheContract(hybrid + more));
  }

  @ParameterizedTest
  @MethodSource("recipes")
  void withItsValuesInsideTheRangesThatTuningSearches(String name) {
    ResolvedRecipe recipe = Recipes.assemble(name).recipe();
    // The ends of a control may lie beyond what is usual for a fixed number.
    Maps.filterKeys(recipe.keys(), key -> key.split("\\.").length <= 2)
        .forEach(
            (key, setting) ->
                setting
                    .parameter()
                    .filter(
                        parameter -> parameter.isNumber() && !parameter.namesAPart(setting.value()))
                    .map(ParameterType::limits)
                    .ifPresent(
                        range ->
                            assertThat(Double.parseDouble(setting.value()))
                                .as(key)
                                .isBetween(range.low(), range.high())));
  }

  @ParameterizedTest
  @MethodSource("recipes")
  @Tag("full")
  void withAControlForEveryNumberThatTakesOne(String name) {
    String controls =
        Recipes.assemble(name).recipe().keys().entrySet().stream()
            .filter(
                key ->
                    key.getValue()
                        .parameter()
                        .filter(p -> p.isControl() && !p.namesAPart(key.getValue().value()))
                        .isPresent())
            .map(key -> " " + key.getKey() + "=uniform")
            .collect(Collectors.joining());
    // A step that decays refuses a control.
    assertKeepsTheContract(
        name
            + (name.equals("osoma") ? " steps.decay=1" : "")
            + controls
            + " acceptance=annealing partner=by-rank");
  }

  @Test
  void everyOtherNumberSaysWhyItTakesNoControl() {
    assertThat(
            Recipes.CATALOGUE.allParts().stream()
                .flatMap(part -> part.parameters().stream())
                .filter(parameter -> parameter.type() == double.class))
        .isNotEmpty()
        .allSatisfy(parameter -> assertThat(parameter.fixed()).as(parameter.name()).isNotEmpty());
  }
}
