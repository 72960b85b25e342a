package dev.lichen.gso;

import dev.lichen.plugin.Plugin;
import dev.lichen.plugin.Registry;
import dev.lichen.recipe.Recipe;

/** Registers the GSO family. */
public final class GsoPlugin implements Plugin {
  static final String GSO = "He et al. 2009";
  static final String DRGSO = "Xiong et al. 2017";

  @Override
  public void register(Registry registry) {
    registry.parts(GsoLoop.class, RangingLoop.class);
    registry.parts(ClassicProducer.class, ClassicScrounger.class, ClassicRanger.class);
    registry.parts(Rankings.ByValue.class, Rankings.None.class);
    registry.parts(
        Differentials.None.class,
        Differentials.Rand1.class,
        Differentials.Rand2.class,
        Differentials.CurrentToBest1.class,
        Differentials.CurrentToBest2.class);

    Recipe gso = Recipe.ofLoop("gso").with("population", 48).with("boundary", "revert");
    Recipe drgso =
        gso.named("drgso").with("gso.producers", 10).with("differential", "current-to-best-2");
    registry.recipe(gso, "Group Search Optimizer", GSO);
    registry.recipe(drgso, "GSO with ten ranked producers and current-to-best/2 steps", DRGSO);
    registry.recipe(
        drgso.named("drgso-best1").with("differential", "current-to-best-1"),
        "DRGSO with current-to-best/1 steps",
        DRGSO);
    registry.recipe(
        drgso.named("drgso-rand1").with("differential", "rand-1"),
        "DRGSO with rand/1 steps",
        DRGSO);
    registry.recipe(
        drgso.named("drgso-rand2").with("differential", "rand-2"),
        "DRGSO with rand/2 steps",
        DRGSO);
    registry.recipe(drgso.named("degso").with("ranking", "none"), "DRGSO without ranking", DRGSO);

    registry.citation(
        GSO,
        """
        @article{he2009gso,
          author = {He, S. and Wu, Q. H. and Saunders, J. R.},
          title = {Group Search Optimizer: An Optimization Algorithm Inspired by Animal Searching Behavior},
          journal = {IEEE Transactions on Evolutionary Computation},
          volume = {13},
          number = {5},
          pages = {973--990},
          doi = {10.1109/TEVC.2009.2011992},
          year = {2009}
        }""");
    registry.citation(
        DRGSO,
        """
        @article{xiong2017drgso,
          author = {Xiong, Cong-cong and Hao, Lu-meng and Wang, Dan and Deng, Xue-chen},
          journal = {Computer Science},
          volume = {44},
          number = {2},
          pages = {250--256},
          title = {Group Search Optimizer Based on Differential Strategies},
          doi = {10.11896/j.issn.1002-137X.2017.02.041},
          year = {2017},
          note = {In Chinese}
        }""");
  }
}
