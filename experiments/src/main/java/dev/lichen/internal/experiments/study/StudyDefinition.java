package dev.lichen.internal.experiments.study;

import dev.lichen.internal.analysis.results.AnalysisOptions;
import dev.lichen.internal.analysis.results.Case;
import dev.lichen.internal.core.assembly.ResolvedRecipe;
import dev.lichen.internal.core.catalogue.Catalogue;
import dev.lichen.internal.core.text.Numbers;
import dev.lichen.internal.experiments.ablation.Variants;
import dev.lichen.internal.experiments.yaml.Node;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * A study, read and checked.
 *
 * @param algorithms those listed, without the ablation's variants
 * @param reference the algorithm that the others are tested against, if the file names one
 * @param notices what the reader of the results must be told
 */
public record StudyDefinition(
    String name,
    List<ResolvedRecipe> algorithms,
    Optional<Variants> ablation,
    List<BuiltProblem> problems,
    BudgetSpec budgetSpec,
    int runs,
    long seed,
    Optional<Node> reference,
    double floor,
    double success,
    List<Long> checkpoints,
    List<String> notices) {

  public static final int MOST_RUNS = 10_000_000;

  private static final long USUAL_RUNS = 30;
  public static final List<String> KEYS =
      Stream.of(
              List.of("name", Recipes.DEFINE, "algorithms", "ablation"),
              ProblemGrid.KEYS,
              List.of("population"),
              BudgetSpec.KEYS,
              List.of("runs", "seed", "reference", "floor", "success", "checkpoints", "plugins"))
          .flatMap(List::stream)
          .toList();

  /** The plugins that a file names, which must be loaded before the rest of it can be read. */
  public static List<Path> pluginsOf(Node root, Path folder) {
    return root.each("plugins", folder::resolve);
  }

  /**
   * Reads a study.
   *
   * @param folder what its relative paths start from
   */
  public static StudyDefinition read(
      Node root, Path folder, String usualName, Catalogue catalogue) {
    root.allowing(KEYS);
    Recipes recipes = new Recipes(catalogue, root);
    List<ResolvedRecipe> algorithms = algorithms(root, folder, recipes);
    Optional<Variants> ablation =
        root.find("ablation").map(node -> AblationEntry.read(node, folder, recipes));
    if (algorithms.isEmpty() && ablation.isEmpty()) {
      throw root.complaint("a study needs algorithms, an ablation, or both");
    }
    ProblemGrid grid = new ProblemGrid(root, folder, catalogue);
    List<BuiltProblem> problems = grid.problems();
    double floor = floorOf(root);
    long longest =
        problems.stream()
            .mapToLong(built -> new BudgetSpec(root).on(built).evaluations())
            .max()
            .orElseThrow();
    return new StudyDefinition(
        root.find("name").map(Node::text).orElse(usualName),
        algorithms,
        ablation,
        problems,
        new BudgetSpec(root),
        root.whole("runs", 1, MOST_RUNS).orElse(USUAL_RUNS).intValue(),
        seedOf(root),
        root.find("reference"),
        floor,
        error(root, "success").orElse(floor),
        root.each("checkpoints", text -> Numbers.whole("a checkpoint", text, 1, longest)).stream()
            .sorted()
            .toList(),
        Stream.of(recipes.notices(), grid.notices(), caveats(root, problems))
            .flatMap(List::stream)
            .toList());
  }

  public List<Case> cases() {
    return problems.stream().map(BuiltProblem::description).toList();
  }

  public static double floorOf(Node root) {
    // Below the target, runs differ only in how far their last step overshot.
    return error(root, "floor")
        .orElse(Math.max(AnalysisOptions.DEFAULT_FLOOR, error(root, "target-error").orElse(0.0)));
  }

  public static long seedOf(Node root) {
    return root.whole("seed", Long.MIN_VALUE, Long.MAX_VALUE).orElse(1L);
  }

  private static List<ResolvedRecipe> algorithms(Node root, Path folder, Recipes recipes) {
    Map<String, ResolvedRecipe> byName = new LinkedHashMap<>();
    for (Node entry : root.items("algorithms")) {
      ResolvedRecipe recipe = recipes.read(entry, folder);
      if (byName.put(recipe.name(), recipe) != null) {
        throw entry.complaint("two algorithms are named '" + recipe.name() + "'");
      }
    }
    return List.copyOf(byName.values());
  }

  /** Of settings that are allowed, but do not do what their writer may think. */
  private static List<String> caveats(Node root, List<BuiltProblem> problems) {
    List<String> caveats = new ArrayList<>();

    boolean noOptimum = problems.stream().allMatch(built -> built.problem().optimum().isEmpty());
    if (noOptimum && (root.find("floor").isPresent() || root.find("success").isPresent())) {
      caveats.add(
          "No problem has a known optimum, so floor and success have no effect. Give each problem its optimum.");
    }
    if (root.find("time-limit").isPresent()) {
      caveats.add(
          "Runs that the time limit cut short do not replay, and are no fair comparison across machines or loads. The column ending in runs.csv marks them.");
    }
    return caveats;
  }

  private static Optional<Double> error(Node root, String key) {
    Optional<Double> value = root.real(key);
    if (value.isPresent() && value.get() < 0) {
      throw root.get(key).complaint(key + " is an error, so it cannot be negative");
    }
    return value;
  }
}
