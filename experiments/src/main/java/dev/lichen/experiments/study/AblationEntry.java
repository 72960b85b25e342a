package dev.lichen.experiments.study;

import dev.lichen.experiments.ablation.Variants;
import dev.lichen.experiments.results.Ablation.Design;
import dev.lichen.experiments.yaml.Node;
import dev.lichen.internal.assembly.ResolvedRecipe;
import dev.lichen.internal.assembly.Resolver;
import dev.lichen.internal.catalogue.Catalogue;
import dev.lichen.internal.text.Choices;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Reads the {@code ablation} key of a study. */
final class AblationEntry {
  private AblationEntry() {}

  static Variants read(Node node, Path folder, Recipes recipes, Catalogue catalogue) {
    node.allowing(List.of("from", "to", "design", "sweep"));
    ResolvedRecipe from = recipes.read(node.get("from"), folder);
    Optional<Node> sweep = node.find("sweep");
    Optional<Design> design = node.find("design").map(given -> given.read(AblationEntry::design));
    if (design.filter(given -> sweep.isPresent() != (given == Design.SWEEP)).isPresent()
        || sweep.isPresent() == node.find("to").isPresent()) {
      throw node.complaint(
          "an ablation needs either 'to', with any design but sweep, or 'sweep', with one key and its values");
    }
    if (sweep.isPresent()) {
      return sweep(from, sweep.get(), recipes);
    }
    ResolvedRecipe to = recipes.read(node.get("to"), folder);
    return node.placing(() -> Variants.between(from, to, design, new Resolver(catalogue)));
  }

  private static Variants sweep(ResolvedRecipe from, Node sweep, Recipes recipes) {
    if (sweep.entries().size() != 1) {
      throw sweep.complaint("a sweep has one key, as in sweep: {gso.producers: [5, 10, 15]}");
    }
    String key = sweep.entries().keySet().iterator().next();
    List<ResolvedRecipe> values =
        sweep.get(key).items().stream()
            .map(value -> recipes.derive(from, from.name(), Node.of(Map.of(key, value), "")))
            .toList();
    return sweep.placing(() -> Variants.sweep(from, key, values));
  }

  private static Design design(String name) {
    return Arrays.stream(Design.values())
        .filter(design -> design.toString().equals(name))
        .findFirst()
        .orElseThrow(
            () ->
                Choices.unknown(
                    "design", name, Arrays.stream(Design.values()).map(Design::toString).toList()));
  }
}
