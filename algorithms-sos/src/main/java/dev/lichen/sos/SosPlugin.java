package dev.lichen.sos;

import dev.lichen.plugin.Plugin;
import dev.lichen.plugin.Registry;
import dev.lichen.recipe.Recipe;

/** Registers the SOS family. */
public final class SosPlugin implements Plugin {
  static final String SOS = "Cheng & Prayogo 2014";
  static final String MSASOS = "Zhou et al. 2016";
  static final String SPS_SOS = "Wang & Ma 2019";

  @Override
  public void register(Registry registry) {
    registry.parts(SosLoop.class);
    registry.parts(
        ClassicMutualism.class, MultiStrategyMutualism.class, SubpopulationMutualism.class);
    registry.parts(
        ClassicCommensalism.class, AdaptiveCommensalism.class, StretchingCommensalism.class);
    registry.parts(ClassicParasitism.class, EliteParasitism.class);

    registry.parts(
        Skipped.NoMutualism.class, Skipped.NoCommensalism.class, Skipped.NoParasitism.class);

    Recipe sos = Recipe.ofLoop("sos");
    registry.recipe(sos, "Symbiotic Organisms Search", SOS);
    registry.recipe(
        sos.named("msasos")
            .with("mutualism", "multi-strategy")
            .with("commensalism", "adaptive")
            .with("boundary", "bounce"),
        "multi-strategy adaptive SOS; reads the known optimum",
        MSASOS);
    registry.recipe(
        sos.named("sps-sos")
            .with("mutualism", "subpopulation")
            .with("commensalism", "stretching")
            .with("parasitism", "elite"),
        "elite SOS with subpopulations and stretching",
        SPS_SOS);
  }
}
