package dev.lichen.internal.cli;

import dev.lichen.error.InputException;
import dev.lichen.internal.core.assembly.ResolvedRecipe;
import dev.lichen.internal.core.catalogue.Catalogue;
import dev.lichen.internal.experiments.study.Recipes;
import dev.lichen.internal.experiments.yaml.Node;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;
import picocli.CommandLine.Option;

/** The algorithm of a command that runs one. */
final class RecipeOptions {
  private static final String USUAL = "lichen-3";

  @Option(
      names = "--algorithm",
      paramLabel = "NAME|RECIPE.yaml",
      order = 1,
      description = "See `lichen list algorithms`. For solve, " + USUAL + " unless given.")
  @Nullable String algorithm;

  @Option(
      names = "--set",
      paramLabel = "KEY=VALUE",
      order = 2,
      description = "Fill a slot or set a parameter. Repeatable.")
  List<String> settings = new ArrayList<>();

  @Option(
      names = "--population",
      paramLabel = "N",
      order = 3,
      description = "The number of members; by default the recipe's.")
  @Nullable String population;

  /** Chooses the usual algorithm if none was given, and says so. */
  void orUsual(Catalogue catalogue, PrintWriter err) {
    if (algorithm == null) {
      algorithm = (catalogue.noticeOfRecipe(USUAL).isPresent() ? "lichen:" : "") + USUAL;
      err.println("No --algorithm was given, so " + algorithm + " is used.");
    }
  }

  String algorithm() {
    if (algorithm == null) {
      throw new InputException(
          "which algorithm? Give --algorithm NAME or --algorithm RECIPE.yaml.");
    }
    return algorithm;
  }

  ResolvedRecipe recipe(Catalogue catalogue) {
    Recipes recipes = new Recipes(catalogue);
    ResolvedRecipe base = recipes.read(Node.of(algorithm(), ""), Path.of(""));
    List<String> pairs =
        Stream.concat(
                settings.stream(), Stream.ofNullable(population).map(size -> "population=" + size))
            .toList();
    String name =
        Stream.concat(Stream.of(base.name()), settings.stream()).collect(Collectors.joining("+"));
    ResolvedRecipe recipe =
        recipes.derive(base, name, new Options().putPairs("--set", pairs).node());
    recipes.notices().forEach(LoggerFactory.getLogger(RecipeOptions.class)::warn);
    return recipe;
  }
}
