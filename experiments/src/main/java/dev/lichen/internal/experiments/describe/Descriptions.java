package dev.lichen.internal.experiments.describe;

import static java.util.Objects.requireNonNull;

import com.google.common.base.Joiner;
import com.google.common.collect.Maps;
import com.google.common.collect.Sets;
import dev.lichen.error.InputException;
import dev.lichen.internal.analysis.output.TextTable;
import dev.lichen.internal.core.assembly.ResolvedRecipe;
import dev.lichen.internal.core.assembly.Resolver;
import dev.lichen.internal.core.assembly.Setting;
import dev.lichen.internal.core.catalogue.Catalogue;
import dev.lichen.internal.core.catalogue.Contribution;
import dev.lichen.internal.core.catalogue.NameRegistry;
import dev.lichen.internal.core.catalogue.ParameterType;
import dev.lichen.internal.core.catalogue.PartType;
import dev.lichen.internal.core.catalogue.Problems;
import dev.lichen.internal.core.catalogue.SlotType;
import dev.lichen.internal.core.text.Choices;
import dev.lichen.internal.core.text.Numbers;
import dev.lichen.internal.experiments.audit.Audit;
import dev.lichen.internal.experiments.study.Recipes;
import dev.lichen.internal.experiments.yaml.Node;
import dev.lichen.internal.experiments.yaml.Yaml;
import dev.lichen.problem.Problem;
import dev.lichen.problem.ProblemDefinition;
import dev.lichen.problem.ProblemRequest;
import dev.lichen.slot.Control;
import java.lang.reflect.Method;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Everything in a catalogue that goes by a name. */
public record Descriptions(Catalogue catalogue) {
  /**
   * Describes each thing of this name, since a loop and its recipe, or parts of two slots, may
   * share one.
   */
  public String of(String name) {
    if (Recipes.isFile(name)) {
      ResolvedRecipe recipe = new Recipes(catalogue).read(Node.of(name, ""), Path.of(""));
      return recipe(
          recipe, title("Algorithm " + recipe.name(), "", String.join("; ", recipe.sources())));
    }
    List<String> found = new ArrayList<>();
    Optional<Contribution.NamedRecipe> named = catalogue.findRecipe(name);
    if (named.isPresent() && isListed(name)) {
      String title = title("Algorithm " + name, named.get().help(), named.get().source());
      found.add(recipe(new Resolver(catalogue).resolve(name), title));
    }
    Optional.ofNullable(catalogue.slots().get(name)).ifPresent(slot -> found.add(slot(slot)));
    catalogue.allParts().stream()
        .filter(
            part ->
                List.of(part.name(), part.toString(), part.slot().name() + "." + part.name())
                    .contains(name))
        .filter(part -> !(part.isLoop() && isListed(name)))
        .map(this::part)
        .distinct()
        .forEach(found::add);
    ApiDocs.of(name, catalogue).ifPresent(found::add);
    Optional.ofNullable(catalogue.problems().get(name))
        .ifPresent(problem -> found.add(problem(problem)));
    Optional.ofNullable(catalogue.suites().get(name)).ifPresent(suite -> found.add(suite(suite)));
    if (found.isEmpty()) {
      throw Choices.unknown(
          "name",
          name,
          Stream.of(
                  catalogue.recipes().keySet(),
                  catalogue.slots().keySet(),
                  catalogue.problems().keySet(),
                  catalogue.suites().keySet(),
                  catalogue.allParts().stream().map(PartType::name).toList())
              .flatMap(Collection::stream)
              .distinct()
              .toList());
    }
    return String.join("\n\n", found);
  }

  private boolean isListed(String recipe) {
    return catalogue.recipes().containsKey(NameRegistry.plain(recipe));
  }

  private static String title(String what, String help, String source) {
    return what
        + (help.isEmpty() ? "" : ": " + help)
        + (source.isEmpty() ? "" : " (" + source + ")");
  }

  private static String section(String title, TextTable table) {
    return title + "\n\n" + table.toString().stripTrailing();
  }

  private static String recipe(ResolvedRecipe recipe, String title) {
    TextTable table = new TextTable("key", "value", "meaning");
    table.row(Resolver.POPULATION, recipe.get(Resolver.POPULATION), "the number of members");
    recipe
        .outermost()
        .forEach(
            (owner, part) -> {
              table.row(part.slot().name(), part.name(), part.help());
              addKeysUnder(owner, recipe, table);
            });
    return section(title, table)
        + (recipe.partsWithEquations().isEmpty()
            ? ""
            : "\n\nAs a recipe file, to copy and change:\n\n" + file(recipe));
  }

  private static String file(ResolvedRecipe recipe) {
    String source =
        Stream.concat(
                recipe.sources().stream(),
                recipe.partsWithEquations().values().stream().map(PartType::source))
            .filter(any -> !any.isEmpty())
            .distinct()
            .collect(Collectors.joining("; "));
    StringBuilder file =
        new StringBuilder(
            (source.isEmpty() ? "" : Yaml.write(Node.of(Map.of("source", source), "")))
                + "define:\n");
    recipe
        .partsWithEquations()
        .forEach(
            (name, part) ->
                file.append(
                    "  "
                        + name
                        + ": |\n"
                        + part.definition()
                            .orElseThrow()
                            .text()
                            .stripTrailing()
                            .stripIndent()
                            .strip()
                            .indent(4)));
    Map<String, String> set =
        Maps.transformValues(Maps.filterValues(recipe.keys(), Setting::isChosen), Setting::value);
    return file + Yaml.write(Node.of(Map.of("set", set), "")).stripTrailing();
  }

  private static void addKeysUnder(String owner, ResolvedRecipe recipe, TextTable table) {
    for (String key : Sets.filter(recipe.keys().keySet(), k -> k.startsWith(owner + "."))) {
      Optional<ParameterType> parameter = requireNonNull(recipe.keys().get(key)).parameter();
      String meaning =
          Stream.of(parameter.map(ParameterType::help), recipe.partOf(key).map(PartType::help))
              .flatMap(Optional::stream)
              .filter(help -> !help.isEmpty())
              .collect(Collectors.joining(": "));
      table.row(
          "  ".repeat(ResolvedRecipe.ancestorsOf(key).size()) + key, recipe.get(key), meaning);
    }
  }

  private String slot(SlotType slot) {
    TextTable table = new TextTable("part", "source", "what it does");
    for (Map.Entry<String, PartType> part : catalogue.parts(slot.name()).entrySet()) {
      String mark = part.getKey().equals(slot.standard()) ? " (standard)" : "";
      table.row(part.getKey() + mark, part.getValue().source(), part.getValue().help());
    }
    String methods =
        Arrays.stream(slot.type().getMethods())
            .map(Descriptions::signature)
            .sorted()
            .collect(Collectors.joining());
    return section(
        title("Slot " + slot.name(), slot.help(), "")
            + "\nA part implements "
            + slot.type().getName()
            + ":"
            + methods,
        table);
  }

  private static String signature(Method method) {
    String arguments =
        Arrays.stream(method.getParameters())
            .map(argument -> argument.getType().getSimpleName() + " " + argument.getName())
            .collect(Collectors.joining(", "));
    return "\n  "
        + method.getReturnType().getSimpleName()
        + " "
        + method.getName()
        + "("
        + arguments
        + ")"
        + (method.isDefault() ? ", which is optional" : "");
  }

  private String part(PartType part) {
    String uses = part.uses().stream().map(SlotType::name).collect(Collectors.joining(", "));
    String slots =
        catalogue.turnSlots().stream().map(SlotType::name).collect(Collectors.joining(", "));
    String name = part.isMove() ? part.name() + ", for any of " + slots : part.toString();
    String title =
        title("Part " + name, part.help(), part.source())
            + (uses.isEmpty()
                ? ""
                : "\nIt uses the recipe's " + uses + ", or its own if one is named under its key.");
    TextTable table = new TextTable("parameter", "default", "range", "meaning");
    String owner = part.isMove() || part.slot().type() == Control.class ? "KEY" : part.owner();
    for (ParameterType p : part.parameters()) {
      table.row(owner + "." + p.name(), p.declared(), p.range(), p.help());
    }
    return (part.parameters().isEmpty() ? title : section(title, table))
        + part.definition().map(text -> "\n\n" + text.text().stripTrailing()).orElse("");
  }

  private String problem(ProblemDefinition definition) {
    List<String> lines =
        new ArrayList<>(List.of(title("Problem " + definition.name(), definition.help(), "")));
    definition.options().forEach((key, help) -> lines.add("Option " + key + ": " + help));
    Problem problem;
    try {
      problem = Problems.build(catalogue, ProblemRequest.of(definition.name()));
    } catch (InputException needsOptions) {
      return String.join("\n", lines);
    }
    lines.add("Dimension: " + problem.dimension());
    lines.add(
        problem.bounds().variables().isEmpty()
            ? "Box: " + problem.bounds()
            : "Variables:\n  " + Joiner.on("\n  ").join(problem.bounds().variables()));
    lines.add(
        "Optimum: "
            + problem.optimum().stream().mapToObj(Numbers::exact).findFirst().orElse("unknown"));
    try {
      problem.shifted(Audit.SHIFT);
      lines.add("It can be shifted.");
    } catch (InputException refusal) {
      lines.add("It " + refusal.getMessage() + ".");
    }
    return String.join("\n", lines);
  }

  private static String suite(Contribution.Suite suite) {
    TextTable table = new TextTable("problem", "options");
    for (ProblemRequest member : suite.problems()) {
      table.row(member.name(), Joiner.on(", ").withKeyValueSeparator("=").join(member.options()));
    }
    return section(title("Suite " + suite.name(), suite.help(), ""), table);
  }
}
