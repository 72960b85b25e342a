package dev.lichen.internal.core.checks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lichen.Toys;
import dev.lichen.internal.core.assembly.Assembly;
import dev.lichen.internal.core.assembly.Resolver;
import dev.lichen.internal.core.catalogue.Catalogue;
import dev.lichen.internal.core.catalogue.FoundPlugin;
import dev.lichen.plugin.Plugin;
import dev.lichen.recipe.Recipe;
import dev.lichen.run.Member;
import dev.lichen.run.Run;
import dev.lichen.slot.BoundaryRepair;
import dev.lichen.slot.Loop;
import dev.lichen.slot.Part;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The contract and the translation test must catch what they are there for. */
class ContractItselfTest {
  @Part(name = "unseeded")
  record Unseeded(Run run) implements Loop {
    @Override
    public void generation() {
      run.challenge(run.population().best(), new Random().doubles(run.dimension()).toArray());
    }
  }

  @Part(name = "leaky")
  record Leaky(Run run) implements Loop {
    private static final AtomicInteger STEPS = new AtomicInteger();

    Leaky {
      STEPS.set(0);
    }

    @Override
    public void generation() {
      double[] trial = new double[run.dimension()];
      trial[0] = STEPS.incrementAndGet() / 1e3;
      run.challenge(run.population().best(), trial);
    }
  }

  @Part(name = "vandal")
  record Vandal(Run run) implements Loop {
    @Override
    public void generation() {
      run.population().get(0).position()[0] += 100;
      run.respawn(run.population().get(1));
    }
  }

  @Part(name = "halving")
  record Halving(Run run) implements Loop {
    @Override
    public void generation() {
      Member best = run.population().best();
      run.challenge(best, Arrays.stream(best.position()).map(x -> x / 2).toArray());
    }
  }

  @Part(name = "zeroing")
  static final class Zeroing implements BoundaryRepair {
    @Override
    public void repair(double[] trial, double[] parent) {
      Arrays.fill(trial, 0);
    }
  }

  private static Assembly assembly(Recipe recipe) {
    Plugin faulty =
        registry ->
            registry.parts(Unseeded.class, Leaky.class, Vandal.class, Halving.class, Zeroing.class);
    Catalogue catalogue =
        Catalogue.installed().with(List.of(FoundPlugin.of(new Toys()), FoundPlugin.of(faulty)));
    return new Assembly(catalogue, new Resolver(catalogue).resolve(recipe));
  }

  @ParameterizedTest
  @CsvSource({
    "unseeded, replay, the same seed",
    "leaky, no state shared between runs, static fields",
    "vandal, inside the box, never evaluated"
  })
  void catchesAFaultyPart(String loop, String clause, String advice) {
    Runnable test =
        Contract.of(assembly(Recipe.ofLoop(loop))).stream()
            .filter(c -> c.name().equals(clause))
            .findFirst()
            .orElseThrow()
            .test();
    assertThatThrownBy(test::run).isInstanceOf(AssertionError.class).hasMessageContaining(advice);
  }

  @Test
  void namesEachBiasedPartAndNoOther() {
    Recipe recipe =
        Recipe.ofLoop("climb+halving").with("boundary", "zeroing").with("opposition", "box");
    List<TranslationCheck.Finding> findings = TranslationCheck.of(assembly(recipe));
    assertThat(
            findings.stream().filter(TranslationCheck.Finding::isBiased).map(f -> f.part().name()))
        .containsExactly("halving", "zeroing");
    assertThat(findings.stream().map(f -> f.part().name())).contains("climb", "box", "uniform");
  }

  @Part(name = "needy")
  record Needy(Run run) implements Loop {
    @Override
    public void generation() {
      Member best = run.population().best();
      run.challenge(best, run.population().randomOther(best).position().clone());
    }
  }

  @Test
  void aPartMustStateTheMembersThatItNeeds() {
    Catalogue catalogue =
        Catalogue.installed()
            .with(List.of(FoundPlugin.of(registry -> registry.parts(Needy.class))));
    Contract.Clause smallest =
        Contract.of(
                new Assembly(catalogue, new Resolver(catalogue).resolve(Recipe.ofLoop("needy"))))
            .stream()
            .filter(clause -> clause.name().equals("the smallest population"))
            .findFirst()
            .orElseThrow();
    assertThatThrownBy(smallest.test()::run)
        .hasMessageContainingAll("accepts a population of 1", "requirePopulation");
  }
}
