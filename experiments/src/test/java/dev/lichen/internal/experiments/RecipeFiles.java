package dev.lichen.internal.experiments;

import dev.lichen.internal.experiments.yaml.Node;
import dev.lichen.internal.experiments.yaml.Yaml;
import dev.lichen.recipe.Recipe;
import java.nio.file.Path;
import java.util.Map;
import java.util.function.UnaryOperator;

/** The checkout's recipe files, as a program would write them. */
public final class RecipeFiles {
  private RecipeFiles() {}

  public static Recipe read(String file) {
    return read(file, text -> text);
  }

  /** With a change to each definition's text. */
  public static Recipe read(String file, UnaryOperator<String> change) {
    Node root = Yaml.read(Path.of(System.getProperty("lichen.root"), file));
    Recipe recipe =
        root.find("base")
            .map(base -> Recipe.basedOn(base.text()))
            .orElseGet(() -> Recipe.ofLoop(root.get("set").get("loop").text()));
    for (Map.Entry<String, Node> text :
        root.find("define").map(Node::entries).orElse(Map.of()).entrySet()) {
      recipe = recipe.define(text.getKey(), change.apply(text.getValue().text()));
    }
    for (Map.Entry<String, Node> setting : root.get("set").entries().entrySet()) {
      recipe = recipe.with(setting.getKey(), setting.getValue().text());
    }
    return recipe;
  }
}
