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
  }
}
