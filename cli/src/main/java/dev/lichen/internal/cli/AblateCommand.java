package dev.lichen.internal.cli;

import com.google.common.collect.Maps;
import dev.lichen.error.InputException;
import dev.lichen.internal.core.catalogue.Catalogue;
import dev.lichen.internal.core.text.Numbers;
import dev.lichen.internal.experiments.runner.Plan;
import dev.lichen.internal.experiments.store.Shard;
import dev.lichen.internal.experiments.study.StudyDefinition;
import dev.lichen.internal.experiments.yaml.Node;
import dev.lichen.internal.experiments.yaml.Yaml;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "ablate",
    description =
        "Find out which of the changes between two recipes, or which pieces of its equations, matter.")
final class AblateCommand extends Subcommand {
  private static final List<String> USUAL_PROBLEMS =
      List.of("sphere", "schwefel-1.2", "rosenbrock", "rastrigin", "ackley", "griewank");

  @Option(
      names = "--from",
      paramLabel = "NAME|RECIPE.yaml",
      order = 1,
      description = "The recipe to start from.")
  @Nullable String from;

  @Option(
      names = "--dissect",
      paramLabel = "NAME|RECIPE.yaml",
      order = 5,
      description = "In place of --from: knock out each piece of this recipe's equations.")
  @Nullable String dissect;

  @Option(
      names = "--to",
      paramLabel = "NAME|RECIPE.yaml",
      order = 2,
      description = "The recipe with every change.")
  @Nullable String to;

  @Option(
      names = "--set",
      paramLabel = "KEY=VALUE",
      order = 3,
      description = "A change on top of --to or --dissect, or else of --from. Repeatable.")
  List<String> settings = new ArrayList<>();

  @Option(
      names = "--design",
      paramLabel = "DESIGN",
      order = 4,
      description =
          "factorial, leave-one-out, add-one or path; by default the first, or beyond 10 changes the second.")
  @Nullable String design;

  @Option(
      names = "--sweep",
      paramLabel = "KEY=V1,V2,...",
      order = 5,
      description = "In place of --to: try these values of a key. Twice, for a heat map.")
  List<String> sweep = new ArrayList<>();

  @Option(
      names = {"--problem", "--problems"},
      split = ",",
      paramLabel = "NAME",
      order = 6,
      description = "Problems or suites; by default six classic functions, at D = 30.")
  List<String> problems = new ArrayList<>();

  @Option(
      names = {"--dimension", "--dimensions"},
      split = ",",
      paramLabel = "D",
      order = 7,
      description = "By default each problem's own.")
  List<String> dimensions = new ArrayList<>();

  @Option(
      names = {"--shift", "--shifts"},
      split = ",",
      paramLabel = "F",
      order = 8,
      description = "By default 0 and 0.3.")
  List<String> shifts = new ArrayList<>();

  @Option(
      names = {"--instance", "--instances"},
      split = ",",
      paramLabel = "I",
      order = 9,
      description = "BBOB instances; by default 1.")
  List<String> instances = new ArrayList<>();

  @Option(
      names = "--population",
      paramLabel = "N",
      order = 10,
      description = "By default each recipe's own.")
  @Nullable String population;

  @Option(
      names = "--evaluations",
      paramLabel = "B",
      order = 11,
      description = "A count, or one for each variable; by default 2000D.")
  String evaluations = "2000D";

  @Option(names = "--runs", paramLabel = "R", order = 12, description = "By default 30.")
  @Nullable String runs;

  @Option(names = "--seed", paramLabel = "S", order = 13, description = "By default 1.")
  @Nullable String seed;

  @Mixin StudyOptions options = new StudyOptions();

  @Override
  public void run() {
    String start = dissect != null ? dissect : from;
    if (start == null
        || (dissect != null
            && (from != null || to != null || design != null || !sweep.isEmpty()))) {
      throw new InputException(
          "say what to ablate: either --from, or else --dissect with no --to, --sweep or --design");
    }
    if (dissect == null && (to == null && settings.isEmpty()) == sweep.isEmpty()) {
      throw new InputException("say what to ablate: either --to or --set, or else --sweep");
    }
    Node root =
        options.applyTo(
            new Options()
                .put(
                    "ablation",
                    new Options()
                        .put("from", from)
                        .put(dissect == null ? "to" : "dissect", target(start))
                        .put("design", design)
                        .put("sweep", sweep.isEmpty() ? null : swept(sweep))
                        .node())
                .put("problems", problems.isEmpty() ? USUAL_PROBLEMS : problems)
                .put("dimensions", dimensions)
                .put("shifts", shifts.isEmpty() ? List.of(0, 0.3) : shifts)
                .put("instances", instances)
                .put("population", population)
                .put("evaluations", evaluations)
                .put("runs", runs)
                .put("seed", seed)
                .node());
    Catalogue catalogue = catalogue();
    String name =
        Yaml.stemOf(Path.of(start))
            + (dissect != null
                ? "-dissected"
                : "-to-"
                    + (to != null
                        ? Yaml.stemOf(Path.of(to))
                        : !sweep.isEmpty() ? "sweep" : "variant"));
    Plan plan =
        DelayedMessage.during(
            DelayedMessage.CHECKING,
            () -> new Plan(StudyDefinition.read(root, Path.of(""), name, catalogue), catalogue));
    options.run(terminal, plan, Yaml.write(root), Shard.WHOLE, options.threads.threads());
  }

  private @Nullable Object target(String start) {
    if (settings.isEmpty()) {
      return dissect != null ? dissect : to;
    }
    String base = to == null ? start : to;
    String name = Yaml.stemOf(Path.of(base)) + "+" + String.join("+", settings);
    return new Options()
        .put("name", name)
        .put("base", base)
        .put("set", new Options().putPairs("--set", settings).node())
        .node();
  }

  private static Map<String, List<String>> swept(List<String> pairs) {
    return Maps.transformValues(
        new Options().putPairs("--sweep", pairs).node().entries(),
        values -> valuesOf(values.text()));
  }

  /** Blanks part plain values too. An expression has its own blanks, and commas in its brackets. */
  private static List<String> valuesOf(String list) {
    List<String> values = new ArrayList<>();
    int open = 0, start = 0;
    for (int at = 0; at <= list.length(); at++) {
      char next = at < list.length() ? list.charAt(at) : ',';
      open += next == '(' ? 1 : next == ')' ? -1 : 0;
      if (next == ',' && (open == 0 || at == list.length())) {
        String value = list.substring(start, at).strip();
        values.addAll(
            value.matches(".*([(\\[*/^]|[-+] ).*") ? List.of(value) : Numbers.words(value));
        start = at + 1;
      }
    }
    return values;
  }
}
