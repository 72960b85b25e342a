package dev.lichen.baselines;

import com.google.common.io.Resources;
import dev.lichen.plugin.Plugin;
import dev.lichen.plugin.Registry;
import dev.lichen.recipe.Recipe;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;

/** Registers the popular comparators. All but one are equations, in a resource for each loop. */
public final class ComparatorsPlugin implements Plugin {
  static final String MBA = "a reconstruction, after a port of Sadollah et al. 2013";

  @Override
  public void register(Registry registry) {
    registry.recipe(
        written("cs-flight+cs-walk", 25).named("cs").with("acceptance", "not-worse"),
        "cuckoo search",
        "Yang & Deb 2010");
    registry.recipe(
        written("bees", 5), "the Bees Algorithm, in its standard form", "Pham et al. 2006");
    registry.parts(MineBlast.class);
    registry.recipe(
        Recipe.ofLoop("mba").with("population", 1), "Mine Blast Algorithm; a reconstruction", MBA);
    registry.recipe(written("woa", 30), "Whale Optimization Algorithm", "Mirjalili & Lewis 2016");
    registry.recipe(written("tlbo", 30), "teaching-learning-based optimisation", "Rao et al. 2011");
    registry.recipe(written("jaya", 30), "Jaya", "Rao 2016");
    registry.recipe(written("sca", 30), "Sine Cosine Algorithm", "Mirjalili 2016");
    registry.recipe(written("hho", 30), "Harris Hawks Optimization", "Heidari et al. 2019");
    registry.recipe(
        written("gsa", 50).with("boundary", "redraw"),
        "Gravitational Search Algorithm",
        "Rashedi et al. 2009");
    registry.recipe(written("firefly", 20), "firefly algorithm", "Yang 2009");
    registry.recipe(
        written("bat", 20).with("acceptance", "not-worse"),
        "bat algorithm, as in its author's demonstration",
        "Yang 2010");
    registry.recipe(
        written("fpa", 20).with("acceptance", "not-worse"),
        "flower pollination algorithm",
        "Yang 2012");
    registry.recipe(written("ssa", 30), "Salp Swarm Algorithm", "Mirjalili et al. 2017");
    registry.recipe(written("mfo", 30), "Moth-Flame Optimization", "Mirjalili 2015");
    registry.recipe(
        written("aoa", 20), "Arithmetic Optimization Algorithm", "Abualigah et al. 2021");
  }

  private static Recipe written(String loops, int population) {
    Recipe recipe = Recipe.ofLoop(loops).with("population", population);
    try {
      for (String loop : loops.split("\\+", -1)) {
        recipe =
            recipe.define(
                loop,
                Resources.toString(
                    Resources.getResource(ComparatorsPlugin.class, "equations/" + loop + ".txt"),
                    StandardCharsets.UTF_8));
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return recipe;
  }
}
