package dev.lichen.internal.experiments.tuned;

import dev.lichen.plugin.Plugin;
import dev.lichen.plugin.Registry;
import dev.lichen.recipe.Recipe;

/** Registers the recipes that tuning found. Each spans families, so none of those can hold it. */
public final class TunedPlugin implements Plugin {
  @Override
  public void register(Registry registry) {
    registry.recipe(
        first(), "a hybrid of SOS and SOMA that lichen tune found on BBOB at D = 10", "");
    registry.recipe(
        second(), "CMA-ES, an axis search and L-SRTDE in relay; tuned on BBOB and CEC 2017", "");
    registry.recipe(
        third(),
        "SQP, CMA-ES with a surrogate and L-SRTDE; for any budget, with or without constraints",
        "");
  }

  private static Recipe first() {
    return Recipe.ofLoop("sos+soma")
        .named("lichen-1")
        .with("population", 259)
        .with("schedule", "in-turn")
        .with("sos.leader", "turn")
        .with("sos.elite", 0.165)
        .with("mutualism", "classic")
        .with("mutualism.random", "scalar")
        .with("mutualism.benefit", 1)
        .with("commensalism", "none")
        .with("parasitism", "classic")
        .with("parasitism.coordinates", "one")
        .with("migrants", "tournament")
        .with("migrants.sample", 17)
        .with("migrants.best", 7)
        .with("leaders", "random")
        .with("migration", "differential")
        .with("migration.cr", 0.0919)
        .with("migration.ties", true)
        .with("migration.stop-early", false)
        .with("steps", "shrinking")
        .with("steps.jumps", 23)
        .with("steps.first", 0.0615)
        .with("steps.last", 0.0329)
        .with("mask", "binary")
        .with("mask.prt", 0.185)
        .with("mask.per", "jump")
        .with("mask.empty", "redraw")
        .with("boundary", "clamp")
        .with("initialisation", "latin-hypercube")
        .with("constraints", "feasibility")
        .with("crossover", "none")
        .with("opposition", "none")
        .with("resizing", "linear")
        .with("resizing.last", 10)
        .with("restart", "none");
  }

  private static Recipe second() {
    return Recipe.basedOn("lsrtde")
        .named("lichen-2")
        .with("loop", "cmaes+axis-search+lshade")
        .with("schedule", "relay")
        .with("schedule.share", 0.11)
        .with("cmaes.children", 1)
        .with("cmaes.joins", false)
        .with("cmaes.learning", 2.4)
        .with("axis-search.trials", 250);
  }

  private static Recipe third() {
    return Recipe.basedOn("lsrtde")
        .named("lichen-3")
        .with("loop", "sqp+neighbour-search+cmaes+axis-search+lshade")
        .with("schedule", "portfolio")
        .with("schedule.weights", "1,1,8,1,4")
        .with("schedule.constrained-weights", "8,8,1,1,8")
        .with("schedule.patience", 5)
        .with("sqp.refine", true)
        .with("sqp.abandon", 0.17)
        .with("sqp.curvature", 1e-5)
        .with("sqp.middle", 0.3)
        .with("cmaes.children", 1)
        .with("cmaes.joins", false)
        .with("cmaes.walls", "fold")
        .with("cmaes.surrogate", "linear-quadratic")
        .with("cmaes.modelled", 300)
        .with("cmaes.sigma", 0.19)
        .with("cmaes.growth", 2.3)
        .with("cmaes.abandon", 0.26)
        .with("cmaes.learning", 2.4)
        .with("axis-search.trials", 250);
  }
}
