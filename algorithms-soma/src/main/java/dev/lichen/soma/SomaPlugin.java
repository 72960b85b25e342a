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
    addCitations(registry);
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

  private static void addCitations(Registry registry) {
    registry.citation(
        SOMA,
        """
        @incollection{zelinka2004soma,
          author = {Zelinka, Ivan},
          title = {{SOMA} -- Self-Organizing Migrating Algorithm},
          booktitle = {New Optimization Techniques in Engineering},
          publisher = {Springer},
          pages = {167--217},
          doi = {10.1007/978-3-540-39930-8_7},
          year = {2004}
        }""");
    registry.citation(
        T3A,
        """
        @inproceedings{diep2019t3a,
          author = {Diep, Quoc Bao},
          title = {Self-Organizing Migrating Algorithm Team To Team Adaptive -- {SOMA T3A}},
          booktitle = {IEEE Congress on Evolutionary Computation},
          pages = {1182--1187},
          doi = {10.1109/CEC.2019.8790202},
          year = {2019}
        }""");
    registry.citation(
        PARETO,
        """
        @article{diep2019pareto,
          author = {Diep, Quoc Bao and Zelinka, Ivan and Das, Swagatam},
          title = {Self-Organizing Migrating Algorithm {Pareto}},
          journal = {MENDEL},
          volume = {25},
          number = {1},
          pages = {111--120},
          doi = {10.13164/mendel.2019.1.111},
          year = {2019}
        }""");
    registry.citation(
        ISOMA,
        """
        @article{diep2022isoma,
          author = {Diep, Quoc Bao and Truong, Thanh Cong and Das, Swagatam and Zelinka, Ivan},
          title = {Self-Organizing Migrating Algorithm with Narrowing Search Space Strategy for Robot Path Planning},
          journal = {Applied Soft Computing},
          volume = {116},
          pages = {108270},
          doi = {10.1016/j.asoc.2021.108270},
          year = {2022}
        }""");
  }
}
