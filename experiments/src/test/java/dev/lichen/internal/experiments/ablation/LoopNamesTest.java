package dev.lichen.internal.experiments.ablation;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lichen.Lichen;
import dev.lichen.internal.core.assembly.Assembly;
import dev.lichen.internal.core.assembly.ResolvedRecipe;
import dev.lichen.internal.core.assembly.Resolver;
import dev.lichen.internal.core.catalogue.Catalogue;
import dev.lichen.internal.core.engine.Budget;
import dev.lichen.run.Result;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.junit.jupiter.api.Test;

class LoopNamesTest {
  private static final Catalogue CATALOGUE = Catalogue.installed();
  private static final Resolver RESOLVER = new Resolver(CATALOGUE);

  private static Variants between(String from, String to) {
    return Variants.between(
        RESOLVER.resolve(from), RESOLVER.resolve(to), Optional.empty(), RESOLVER);
  }

  private static Result run(ResolvedRecipe recipe) {
    return new Assembly(CATALOGUE, recipe)
        .run(Lichen.problem("rastrigin", 3), Budget.of(3_000), 1, 1);
  }

  @Test
  void fromDeToJadeEachDefaultIsAChange() {
    Variants variants = between("de", "jade");
    assertThat(variants.changes())
        .contains(
            "lshade.mutation=current-to-pbest-1",
            "lshade.f=running-mean",
            "lshade.cr=running-mean",
            "lshade.archive=1")
        .noneMatch(change -> change.startsWith("loop"));
    assertThat(variants.with(Set.of())).isEqualTo(RESOLVER.resolve("de"));
    assertThat(
            run(
                variants.with(
                    Set.of(variants.changes().indexOf("lshade.mutation=current-to-pbest-1")))))
        .isEqualTo(
            run(RESOLVER.resolve(Lichen.recipe("de").with("de.mutation", "current-to-pbest-1"))));
    assertThat(between("jade", "de").changes()).contains("de.mutation=rand-1", "de.f=0.5");
  }

  @Test
  void otherLoopsAreOneChange() {
    assertThat(between("de", "pso").changes()).contains("loop=pso");
  }

  @Test
  void everyRecipeKeepsItsBitsUnderTheOtherName() {
    List<ResolvedRecipe> recipes =
        CATALOGUE.recipes().keySet().stream().map(RESOLVER::resolve).toList();
    List<List<ResolvedRecipe>> respelt =
        recipes.stream()
            .flatMap(
                from ->
                    recipes.stream()
                        .map(to -> List.of(from, LoopNames.respelt(from, to, RESOLVER))))
            .filter(pair -> !pair.get(0).equals(pair.get(1)))
            .distinct()
            .toList();
    assertThat(respelt).map(pair -> pair.get(0).name()).contains("de", "jso", "lichen-2");
    respelt.forEach(
        pair -> assertThat(run(pair.get(1))).as(pair.get(0).name()).isEqualTo(run(pair.get(0))));
  }
}
