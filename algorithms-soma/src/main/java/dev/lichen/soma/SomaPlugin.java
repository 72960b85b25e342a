package dev.lichen.soma;

import dev.lichen.plugin.Plugin;
import dev.lichen.plugin.Registry;
import dev.lichen.recipe.Recipe;

/** Registers the SOMA family. */
public final class SomaPlugin implements Plugin {
  static final String SOMA = "Zelinka 2004";
  static final String OSOMA = "Lin & Wang 2012";
  static final String HBSOMA = "a reconstruction, with the settings in " + OSOMA;
  static final String T3A = "Diep 2019";
  static final String PARETO = "Diep et al. 2019";
  static final String ISOMA = "Diep et al. 2022";

  private static final Recipe PLAIN =
      Recipe.ofLoop("soma").with("population", 20).with("boundary", "redraw");

  @Override
  public void register(Registry registry) {
    registry.parts(SomaLoop.class, ClassicMigration.class, DifferentialMigration.class);
    registry.parts(
        MigrantChoices.All.class, MigrantChoices.Tournament.class, MigrantChoices.RunnerUp.class);
    registry.parts(
        SingleLeaders.Best.class,
        SingleLeaders.AnyOther.class,
        SingleLeaders.Tournament.class,
        SingleLeaders.Elite.class,
        EveryLeader.class);
    registry.parts(BinaryMask.class, GrowingMask.class);
    registry.parts(StepRules.Even.class, StepRules.Shrinking.class, StepRules.Backward.class);
    registry.parts(PartialRestart.class);
    addOsomaAndItsRivals(registry);
    addClassicalStrategies(registry);
    addAdaptiveStrategies(registry);
  }

  private static void addOsomaAndItsRivals(Registry registry) {
    registry.recipe(
        PLAIN,
        "Self-Organizing Migrating Algorithm, with the OSOMA paper's settings",
        SOMA + "; " + OSOMA);
    registry.recipe(
        PLAIN.named("osoma").with("opposition", "box").with("steps.decay", 0.99),
        "SOMA with opposition and a decaying step",
        OSOMA);
    registry.recipe(
        PLAIN.named("hbsoma").with("migration", "differential"),
        "SOMA with differential jumps; a reconstruction",
        HBSOMA);
  }

  private static void addClassicalStrategies(Registry registry) {
    Recipe classical = PLAIN.with("steps.length", 3).with("steps.step", 0.11);
    Recipe allToAll = classical.with("leaders", "everyone");
    registry.recipe(
        classical.named("soma-all-to-one").with("population", 30),
        "classical SOMA: all journey towards the best",
        SOMA);
    registry.recipe(
        classical.named("soma-all-to-rand").with("leaders", "random"),
        "classical SOMA: each journeys towards a random member",
        SOMA);
    registry.recipe(
        allToAll.named("soma-all-to-all"),
        "classical SOMA: each journeys towards every other",
        SOMA);
    registry.recipe(
        allToAll.named("soma-all-to-all-adaptive").with("leaders.adaptive", true),
        "the same, each journey from the best point found so far",
        SOMA);
  }

  private static void addAdaptiveStrategies(Registry registry) {
    Recipe growing = PLAIN.with("mask", "growing");
    Recipe teams =
        growing
            .with("migrants", "tournament")
            .with("leaders", "tournament")
            .with("migration.ties", true);
    registry.recipe(
        teams.named("soma-t3a").with("population", 30).with("steps", "shrinking"),
        "SOMA Team To Team Adaptive",
        T3A);
    registry.recipe(
        growing
            .named("soma-pareto")
            .with("population", 100)
            .with("migrants", "runner-up")
            .with("leaders", "elite")
            .with("mask.rest", 1)
            .with("steps", "shrinking")
            .with("steps.jumps", 10)
            .with("steps.first", 0.5)
            .with("steps.last", 0.2),
        "SOMA in which a runner-up journeys towards one of the best",
        PARETO);
    registry.recipe(
        teams
            .named("isoma")
            .with("population", 100)
            .with("migrants.best", 5)
            .with("leaders.sample", 15)
            .with("leaders.if-self", "second")
            .with("migration.stop-early", true)
            .with("steps", "backward")
            .with("mask.first", 0.1)
            .with("mask.last", 1)
            .with("mask.rest", 0.5)
            .with("mask.refresh", "jump")
            .with("restart", "partial"),
        "SOMA that tries the farthest jump first and stops at a success",
        ISOMA);
  }
}
