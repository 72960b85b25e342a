package dev.lichen.internal.experiments.acceptance;

import com.google.common.base.Splitter;
import dev.lichen.Lichen;
import dev.lichen.internal.core.assembly.Assembly;
import dev.lichen.internal.core.assembly.Resolver;
import dev.lichen.internal.core.catalogue.Catalogue;
import dev.lichen.internal.experiments.RecipeFiles;
import dev.lichen.recipe.Recipe;
import java.util.List;
import java.util.stream.Stream;

/** Recipes of the installed plugins, written as {@code base key=value key=value}. */
final class Recipes {
  static final Catalogue CATALOGUE = Catalogue.installed();

  private Recipes() {}

  static Recipe parse(String text) {
    List<String> words = Splitter.on(' ').splitToList(text);
    String base = words.get(0);
    Recipe recipe = base.endsWith(".yaml") ? RecipeFiles.read(base) : Lichen.recipe(base);
    for (String setting : words.subList(1, words.size())) {
      int equals = setting.indexOf('=');
      recipe = recipe.with(setting.substring(0, equals), setting.substring(equals + 1));
    }
    return recipe;
  }

  static Assembly assemble(String text) {
    return new Assembly(CATALOGUE, new Resolver(CATALOGUE).resolve(parse(text)));
  }

  static Stream<String> names() {
    return CATALOGUE.recipes().keySet().stream();
  }

  /** The recipes whose only loop is this one. */
  static Stream<String> ofLoop(String loop) {
    return names()
        .filter(
            name ->
                assemble(name).recipe().get("loop").equals(loop) && !name.startsWith("lichen-"));
  }
}
