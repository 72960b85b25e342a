package dev.lichen.baselines;

import dev.lichen.plugin.Plugin;
import dev.lichen.plugin.Registry;
import dev.lichen.recipe.Recipe;

/** Registers the baselines. */
public final class BaselinesPlugin implements Plugin {
  static final String PSO = "Eberhart & Shi 2000";
  static final String GWO = "Mirjalili et al. 2014";
  static final String ABC = "Karaboga & Akay 2009";
  static final String GA = "Deb & Agrawal 1995";

  static final String CMA_TUTORIAL = "Hansen 2016";
  static final String CMAES = CMA_TUTORIAL + "; Auger & Hansen 2005";
  static final String SURROGATE = "Hansen 2019";
  static final String SQP = "Kraft 1988";
  static final String RANDOM_SEARCH = "Brooks 1958";

  @Override
  public void register(Registry registry) {
    registry.parts(
        ParticleSwarm.class,
        GreyWolves.class,
        BeeColony.class,
        GeneticAlgorithm.class,
        Cmaes.class,
        CmaOptions.Repair.class,
        CmaOptions.Fold.class,
        CmaOptions.NoModel.class,
        CmaOptions.LinearQuadratic.class,
        Sqp.class,
        NeighbourSearch.class,
        RandomSearch.class);

    registry.recipe(
        recipe("pso", "40", "reflect"),
        "particle swarm optimisation, with the constriction values",
        PSO);
    registry.recipe(recipe("gwo", "30", "clamp"), "Grey Wolf Optimizer", GWO);
    registry.recipe(recipe("abc", "25", "clamp"), "Artificial Bee Colony", ABC);
    registry.recipe(recipe("ga", "100", "clamp"), "a real-coded genetic algorithm", GA);

    registry.recipe(recipe("cmaes", "4+3lnD", "reflect"), "CMA-ES with IPOP restarts", CMAES);
    registry.recipe(
        recipe("cmaes", "4+3lnD", "reflect")
            .named("lq-cmaes")
            .with("cmaes.surrogate", "linear-quadratic")
            .with("cmaes.walls", "fold"),
        "CMA-ES that ranks most children by a linear or quadratic model",
        SURROGATE + "; " + CMAES);
    registry.recipe(
        recipe("sqp", "1", "clamp"), "sequential quadratic programming, restarted at random", SQP);
    registry.recipe(Recipe.ofLoop("random-search"), "uniform random points", RANDOM_SEARCH);
  }

  private static Recipe recipe(String loop, String population, String boundary) {
    return Recipe.ofLoop(loop).with("population", population).with("boundary", boundary);
  }
}
