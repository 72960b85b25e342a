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
  static final String RANDOM_SEARCH = "Brooks 1958";

  @Override
  public void register(Registry registry) {
    registry.parts(
        ParticleSwarm.class,
        GreyWolves.class,
        BeeColony.class,
        GeneticAlgorithm.class,
        Cmaes.class,
        RandomSearch.class);

    registry.recipe(
        recipe("pso", "40", "reflect"),
        "particle swarm optimisation, with the constriction values",
        PSO);
    registry.recipe(recipe("gwo", "30", "clamp"), "Grey Wolf Optimizer", GWO);
    registry.recipe(recipe("abc", "25", "clamp"), "Artificial Bee Colony", ABC);
    registry.recipe(recipe("ga", "100", "clamp"), "a real-coded genetic algorithm", GA);

    registry.recipe(recipe("cmaes", "4+3lnD", "reflect"), "CMA-ES with IPOP restarts", CMAES);
    registry.recipe(Recipe.ofLoop("random-search"), "uniform random points", RANDOM_SEARCH);
    addCitations(registry);
  }

  private static Recipe recipe(String loop, String population, String boundary) {
    return Recipe.ofLoop(loop).with("population", population).with("boundary", boundary);
  }

  private static void addCitations(Registry registry) {
    registry.citation(
        PSO,
        """
        @inproceedings{eberhart2000constriction,
          author = {Eberhart, Russell C. and Shi, Yuhui},
          title = {Comparing Inertia Weights and Constriction Factors in Particle Swarm Optimization},
          booktitle = {IEEE Congress on Evolutionary Computation},
          volume = {1},
          pages = {84--88},
          doi = {10.1109/CEC.2000.870279},
          year = {2000}
        }""");
    registry.citation(
        GWO,
        """
        @article{mirjalili2014gwo,
          author = {Mirjalili, Seyedali and Mirjalili, Seyed Mohammad and Lewis, Andrew},
          title = {Grey Wolf Optimizer},
          journal = {Advances in Engineering Software},
          volume = {69},
          pages = {46--61},
          doi = {10.1016/j.advengsoft.2013.12.007},
          year = {2014}
        }""");
    registry.citation(
        ABC,
        """
        @article{karaboga2009abc,
          author = {Karaboga, Dervis and Akay, Bahriye},
          title = {A Comparative Study of Artificial Bee Colony Algorithm},
          journal = {Applied Mathematics and Computation},
          volume = {214},
          number = {1},
          pages = {108--132},
          doi = {10.1016/j.amc.2009.03.090},
          year = {2009}
        }""");
    registry.citation(
        GA,
        """
        @article{deb1995sbx,
          author = {Deb, Kalyanmoy and Agrawal, Ram Bhushan},
          title = {Simulated Binary Crossover for Continuous Search Space},
          journal = {Complex Systems},
          volume = {9},
          number = {2},
          pages = {115--148},
          year = {1995}
        }""");

    registry.citation(
        CMA_TUTORIAL,
        """
        @misc{hansen2016tutorial,
          author = {Hansen, Nikolaus},
          title = {The {CMA} Evolution Strategy: A Tutorial},
          howpublished = {arXiv:1604.00772},
          year = {2016}
        }""");
    registry.citation(
        RANDOM_SEARCH,
        """
        @article{brooks1958random,
          author = {Brooks, Samuel H.},
          title = {A Discussion of Random Methods for Seeking Maxima},
          journal = {Operations Research},
          volume = {6},
          number = {2},
          pages = {244--251},
          doi = {10.1287/opre.6.2.244},
          year = {1958}
        }""");
  }
}
