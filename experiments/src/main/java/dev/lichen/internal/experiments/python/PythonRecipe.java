package dev.lichen.internal.experiments.python;

import dev.lichen.Solver;
import dev.lichen.internal.core.assembly.ResolvedRecipe;
import dev.lichen.internal.core.assembly.Resolver;
import dev.lichen.internal.core.catalogue.Catalogue;
import dev.lichen.internal.experiments.study.Recipes;
import dev.lichen.internal.experiments.yaml.Node;
import dev.lichen.recipe.Recipe;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.slf4j.LoggerFactory;

/** Reads an algorithm as a study does, for a {@link Solver}. */
public final class PythonRecipe {
  private static final Catalogue INSTALLED = Catalogue.installed();
  private static final String LISTED_AS = "from-python";

  private PythonRecipe() {}

  /** The entry is a name, a recipe file, or the keys of such a file. */
  public static Solver applyTo(Solver solver, Object entry, Path folder) {
    Recipes recipes = new Recipes(INSTALLED);
    ResolvedRecipe read = recipes.read(Node.of(entry, ""), folder);
    List<String> notices = new ArrayList<>(recipes.notices());
    // The solver gives these itself.
    read.usedDefinitions().values().forEach(text -> notices.removeAll(text.cautions()));
    notices.forEach(LoggerFactory.getLogger(PythonRecipe.class)::warn);
    // As a listed recipe, or the solver would warn of unusual values that the user never set.
    return solver
        .plugin(registry -> registry.recipe(spelt(read), "", ""))
        .using(Recipe.basedOn(LISTED_AS).named(read.name()));
  }

  private static Recipe spelt(ResolvedRecipe read) {
    Recipe recipe = Recipe.ofLoop(read.get(Resolver.LOOP)).named(LISTED_AS);
    for (Map.Entry<String, String> setting : read.chosenSettings().entrySet()) {
      recipe = recipe.with(setting.getKey(), setting.getValue());
    }
    return recipe;
  }
}
