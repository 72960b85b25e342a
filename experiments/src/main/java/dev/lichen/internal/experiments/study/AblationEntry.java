package dev.lichen.internal.experiments.study;

import com.google.common.collect.Lists;
import com.google.common.collect.Maps;
import dev.lichen.internal.analysis.results.Ablation.Design;
import dev.lichen.internal.core.assembly.ResolvedRecipe;
import dev.lichen.internal.core.text.Choices;
import dev.lichen.internal.experiments.ablation.Dissector;
import dev.lichen.internal.experiments.ablation.Variants;
import dev.lichen.internal.experiments.yaml.Node;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;

/** Reads the {@code ablation} key of a study. */
final class AblationEntry {
  private AblationEntry() {}

  static Variants read(Node node, Path folder, Recipes recipes) {
    node.allowing(List.of("from", "to", "design", "sweep", "dissect"));
    if (node.find("dissect").isPresent()) {
      if (node.entries().size() > 1) {
        throw node.complaint(
            "dissect names the whole recipe, so it takes no from, to, design or sweep");
      }
      ResolvedRecipe whole = recipes.read(node.get("dissect"), folder);
      return node.placing(() -> Dissector.of(whole, recipes.resolver()));
    }
    ResolvedRecipe from = recipes.read(node.get("from"), folder);
    Optional<Node> sweep = node.find("sweep");
    Optional<Design> design = node.find("design").map(given -> given.read(AblationEntry::design));
    if (design.filter(given -> sweep.isPresent() != (given == Design.SWEEP)).isPresent()
        || sweep.isPresent() == node.find("to").isPresent()) {
      throw node.complaint(
          "an ablation needs either 'to', with any design but sweep, or 'sweep', with one or two keys and their values");
    }
    if (sweep.isPresent()) {
      return sweep(from, sweep.get(), recipes);
    }
    ResolvedRecipe to = recipes.read(node.get("to"), folder);
    return node.placing(() -> Variants.between(from, to, design, recipes.resolver()));
  }

  private static Variants sweep(ResolvedRecipe from, Node sweep, Recipes recipes) {
    List<String> keys = List.copyOf(sweep.entries().keySet());
    if (keys.isEmpty() || keys.size() > 2) {
      throw sweep.complaint(
          "a sweep has one key or two, as in sweep: {gso.producers: [5, 10, 15]}");
    }
    List<List<Node>> sides = keys.stream().map(sweep::items).toList();
    List<ResolvedRecipe> values = new ArrayList<>();
    for (List<Node> point : Lists.cartesianProduct(sides)) {
      Node settings = Node.of(Maps.toMap(keys, key -> point.get(keys.indexOf(key))), "");
      values.add(recipes.derive(from, from.name(), settings));
    }
    return sweep.placing(() -> Variants.sweep(from, keys, values));
  }

  private static Design design(String name) {
    return Choices.named(
        "design",
        name,
        List.copyOf(EnumSet.range(Design.FACTORIAL, Design.SWEEP)),
        Design::toString);
  }
}
