package dev.lichen.internal.experiments.acceptance;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lichen.Lichen;
import dev.lichen.internal.core.engine.Budget;
import dev.lichen.internal.core.engine.Driver;
import dev.lichen.run.Population;
import dev.lichen.run.Run;
import dev.lichen.slot.Opposition;
import dev.lichen.slot.Schedule;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What each generation spends, and what opposition achieves. */
class GenerationCountsTest {
  private final List<Long> costs = new ArrayList<>();
  private long oppositesAccepted;

  private void watch(String recipe, double shift) {
    Driver plain =
        Recipes.assemble(recipe)
            .prepare(Lichen.problem("sphere", 30).shifted(shift), Budget.of(100_000), 1, 1);
    Run run = plain.run();
    Opposition opposition =
        () -> {
          long before = moves(run.population());
          boolean instead = plain.opposition().oppose();
          oppositesAccepted += moves(run.population()) - before;
          return instead;
        };
    Schedule loop =
        () -> {
          long before = run.evaluations();
          plain.schedule().generation();
          costs.add(run.evaluations() - before);
        };
    new Driver(
            plain.run(),
            plain.initialisation(),
            plain.boundary(),
            plain.constraints(),
            plain.crossover(),
            plain.partner(),
            plain.acceptance(),
            opposition,
            loop,
            plain.resizing(),
            plain.restart(),
            List.of())
        .drive();
  }

  private static long moves(Population population) {
    return IntStream.range(0, population.size()).mapToLong(i -> population.get(i).moves()).sum();
  }

  @ParameterizedTest
  @CsvSource({
    "gso, 50",
    "drgso, 78",
    "degso, 78",
    "soma, 190",
    "soma-all-to-all, 10260",
    "soma-pareto, 10"
  })
  void everyGenerationCostsTheSame(String recipe, long cost) {
    watch(recipe, 0);
    assertThat(costs).containsOnly(cost);
  }

  @Test
  void osomaGrowsFrom10To21JumpsAndAcceptsNoOppositeOnCentredSphere() {
    watch("osoma", 0);
    assertThat(costs).isSorted().startsWith(19L * 10).endsWith(19L * 21);
    assertThat(oppositesAccepted).isZero();
  }

  @Test
  void osomaAcceptsSomeOppositesOnShiftedSphere() {
    watch("osoma opposition.probability=0.9", 0.2);
    assertThat(oppositesAccepted).isPositive();
  }

  @ParameterizedTest
  @CsvSource({
    "soma, osoma, opposition steps.decay",
    "gso, drgso, differential gso.producers",
    "drgso, degso, ranking"
  })
  void aPapersChangesAreSeparateSwitches(String from, String to, String keys) {
    Map<String, String> before = Recipes.assemble(from).recipe().settings();
    Map<String, String> after = Recipes.assemble(to).recipe().settings();
    assertThat(
            before.keySet().stream()
                .filter(key -> !before.get(key).equals(after.get(key)))
                .sorted()
                .collect(Collectors.joining(" ")))
        .isEqualTo(keys);
  }
}
