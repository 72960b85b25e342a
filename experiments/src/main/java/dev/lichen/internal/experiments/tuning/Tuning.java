package dev.lichen.internal.experiments.tuning;

import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Iterables;
import com.google.common.collect.Maps;
import com.google.common.collect.Sets;
import dev.lichen.error.InputException;
import dev.lichen.internal.analysis.results.Case;
import dev.lichen.internal.core.assembly.Assembly;
import dev.lichen.internal.core.assembly.ResolvedRecipe;
import dev.lichen.internal.core.assembly.Resolver;
import dev.lichen.internal.core.assembly.Setting;
import dev.lichen.internal.core.catalogue.Catalogue;
import dev.lichen.internal.core.catalogue.Definition;
import dev.lichen.internal.core.catalogue.NameRegistry;
import dev.lichen.internal.core.text.Numbers;
import dev.lichen.internal.experiments.study.BudgetSpec;
import dev.lichen.internal.experiments.study.BuiltProblem;
import dev.lichen.internal.experiments.study.ProblemGrid;
import dev.lichen.internal.experiments.study.Recipes;
import dev.lichen.internal.experiments.study.StudyDefinition;
import dev.lichen.internal.experiments.yaml.Node;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A tuning file, read and checked. */
public final class Tuning {
  private static final List<String> KEYS =
      Stream.of(
              List.of(
                  "name",
                  Recipes.DEFINE,
                  "budget",
                  "train",
                  "test",
                  "space",
                  "base",
                  "phases",
                  "start",
                  "first-test"),
              BudgetSpec.KEYS,
              List.of("seed", "floor", BuiltProblem.CEC_DATA, "plugins"))
          .flatMap(List::stream)
          .toList();
  private static final List<String> SHARED =
      Stream.concat(BudgetSpec.KEYS.stream(), Stream.of("seed", "floor", BuiltProblem.CEC_DATA))
          .toList();
  private static final long MOST_RUNS = 100_000_000;
  private static final int MOST_PHASES = 10;

  private final Node root;
  private final Path folder;
  private final Catalogue catalogue;
  private final String name;
  private final long budget;
  private final int firstTest;
  private final double floor;
  private final List<TrainingSet> trainingSets;
  private final List<ResolvedRecipe> start;
  private final Space space;
  private final List<Case> testCases;

  public Tuning(Node root, Path folder, String usualName, Catalogue catalogue) {
    this.root = root.allowing(KEYS);
    this.folder = folder;
    this.catalogue = catalogue;
    this.name = root.find("name").map(Node::text).orElse(usualName);
    if (!catalogue.isOpenForARecipe(name)) {
      throw root.complaint(
          "the winner would be named '"
              + name
              + "', like a built-in algorithm. Choose another name.");
    }
    this.budget = root.get("budget").read(text -> Numbers.whole("budget", text, 1, MOST_RUNS));
    this.firstTest = root.whole("first-test", 2, 10_000).orElse(5L).intValue();
    this.floor = StudyDefinition.floorOf(root);
    this.trainingSets = root.get("train").items().stream().map(this::trainingSet).toList();
    if (trainingSets.isEmpty()) {
      throw root.get("train").complaint("train is empty");
    }
    Recipes recipes = new Recipes(catalogue, root);
    this.start = root.items("start").stream().map(entry -> recipes.read(entry, folder)).toList();
    Optional<ResolvedRecipe> base = root.find("base").map(entry -> recipes.read(entry, folder));
    Resolver resolver = recipes.resolver();
    for (ResolvedRecipe recipe : Iterables.concat(start, base.stream().toList())) {
      resolver = resolver.knowing(recipe.definitions());
    }
    this.space =
        new Space(
            resolver,
            root.find("space").orElse(Node.of(Map.of(), "")),
            base.map(resolver::restated).orElse(null),
            root.whole("phases", 1, MOST_PHASES).orElse(2L).intValue(),
            trained().map(BuiltProblem::problem).toList());
    this.testCases = hasTest() ? checkedTest().cases() : List.of();
  }

  public boolean hasTest() {
    return root.find("test").isPresent();
  }

  public String name() {
    return name;
  }

  /** The winner as a recipe file, with every setting spelt out. */
  public static Node recipeFile(ResolvedRecipe winner) {
    Node file = Node.of(Map.of("name", winner.name()), "");
    if (!winner.usedDefinitions().isEmpty()) {
      file =
          file.with(
              Recipes.DEFINE, Maps.transformValues(winner.usedDefinitions(), Definition::text));
    }
    return file.with("set", Maps.transformValues(winner.keys(), Setting::value));
  }

  /**
   * The study that tries the winner on the test problems, and ablates it against the nearest
   * published recipe.
   */
  public Node testOf(ResolvedRecipe winner) {
    Resolver resolver = new Resolver(catalogue);
    List<Node> algorithms = new ArrayList<>(test().items("algorithms"));
    algorithms.add(recipeFile(winner));
    Node test = test().with("algorithms", algorithms);
    return catalogue.recipes().entrySet().stream()
        .filter(named -> !named.getValue().source().isEmpty())
        .map(
            named ->
                resolver.resolve(
                    named.getKey().equals(name) ? NameRegistry.qualified(name) : named.getKey()))
        .filter(published -> runs(published))
        .min(
            Comparator.comparingLong((ResolvedRecipe published) -> distance(published, winner))
                .thenComparing(ResolvedRecipe::name))
        .filter(nearest -> distance(nearest, winner) > 0)
        .map(
            nearest ->
                ImmutableMap.of("from", nearest.name(), "to", name, "design", "leave-one-out"))
        .map(ablation -> test.with("ablation", ablation))
        .orElse(test);
  }

  long budget() {
    return budget;
  }

  int firstTest() {
    return firstTest;
  }

  long seed() {
    return StudyDefinition.seedOf(root);
  }

  double floor() {
    return floor;
  }

  public List<Case> testCases() {
    return testCases;
  }

  List<TrainingSet> trainingSets() {
    return trainingSets;
  }

  List<ResolvedRecipe> start() {
    return start;
  }

  Space space() {
    return space;
  }

  private TrainingSet trainingSet(Node entry) {
    List<String> keys = Stream.concat(ProblemGrid.KEYS.stream(), Stream.of("evaluations")).toList();
    Node complete = inheriting(entry.allowing(keys));
    return new TrainingSet(
        new ProblemGrid(complete, folder, catalogue).problems(), new BudgetSpec(complete));
  }

  private Stream<BuiltProblem> trained() {
    return trainingSets.stream().flatMap(trainingSet -> trainingSet.problems().stream());
  }

  private boolean runs(ResolvedRecipe recipe) {
    try {
      Assembly assembly = new Assembly(catalogue, recipe);
      for (TrainingSet set : trainingSets) {
        set.samples().forEach(built -> assembly.check(built.problem(), set.budgetSpec().on(built)));
      }
      return true;
    } catch (InputException unsuitable) {
      return false;
    }
  }

  private static long distance(ResolvedRecipe a, ResolvedRecipe b) {
    return Sets.union(a.settings().keySet(), b.settings().keySet()).stream()
        .filter(key -> !Objects.equals(a.settings().get(key), b.settings().get(key)))
        .count();
  }

  private Node test() {
    List<String> keys =
        Stream.concat(ProblemGrid.KEYS.stream(), Stream.of("algorithms", "runs", "evaluations"))
            .toList();
    Node test = inheriting(root.get("test").allowing(keys));
    return root.find(Recipes.DEFINE)
        .filter(any -> test.find("algorithms").isPresent())
        .map(define -> test.with(Recipes.DEFINE, define))
        .orElse(test);
  }

  private Node inheriting(Node section) {
    Node complete = section;
    for (String key : SHARED) {
      if (root.find(key).isPresent() && section.find(key).isEmpty()) {
        complete = complete.with(key, root.get(key));
      }
    }
    return complete;
  }

  /** Reads the test now, so that a mistake in it does not wait until the tuning is over. */
  private StudyDefinition checkedTest() {
    Node test = test();
    String standIn = catalogue.recipes().keySet().iterator().next();
    StudyDefinition study =
        StudyDefinition.read(
            test.find("algorithms").isPresent() ? test : test.with("algorithms", standIn),
            folder,
            name,
            catalogue);
    study.problems().forEach(new BudgetSpec(test)::on);
    Set<Map<String, String>> trained =
        trained().map(BuiltProblem::identity).collect(Collectors.toSet());
    for (BuiltProblem problem : study.problems()) {
      if (trained.contains(problem.identity())) {
        throw root.get("test")
            .complaint(problem + " is also a training problem, so it would not be a test");
      }
    }
    return study;
  }
}
