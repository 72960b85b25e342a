package dev.lichen.internal.experiments.study;

import com.google.common.base.Joiner;
import com.google.common.collect.Lists;
import dev.lichen.internal.core.catalogue.Catalogue;
import dev.lichen.internal.core.catalogue.Contribution;
import dev.lichen.internal.core.catalogue.Problems;
import dev.lichen.internal.core.text.Choices;
import dev.lichen.internal.core.variables.VariableText;
import dev.lichen.internal.experiments.yaml.Node;
import dev.lichen.problem.ProblemRequest;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * One entry under {@code problems}: a problem or a suite, with its options.
 *
 * @param label what tables call it, if not by its name
 */
record ProblemEntry(Node node, String name, Optional<String> label, Map<String, String> options) {
  static ProblemEntry read(Node node, Path folder, Catalogue catalogue) {
    if (node.isText()) {
      return new ProblemEntry(node, known(node, catalogue), Optional.empty(), Map.of());
    }
    Optional<Node> named = node.find("problem");
    Optional<String> implied =
        Stream.of("formula", "command").filter(key -> node.find(key).isPresent()).findFirst();
    String name =
        named.isEmpty() && implied.isPresent()
            ? implied.get()
            : known(node.get("problem"), catalogue);
    Set<String> keys = new LinkedHashSet<>(List.of("problem", "name"));
    members(name, catalogue)
        .forEach(member -> keys.addAll(Problems.optionsOf(catalogue.problem(member.name()))));
    Map<String, String> options = new TreeMap<>();
    node.allowing(List.copyOf(keys))
        .entries()
        .forEach(
            (key, value) ->
                options.put(
                    key,
                    key.equals(VariableText.OPTION) && listsVariables(name, catalogue)
                        ? variablesText(value)
                        : optionText(key, value, folder)));
    options.keySet().removeAll(List.of("problem", "name"));
    if (catalogue.suites().containsKey(name) && node.find("name").isPresent()) {
      throw node.get("name").complaint("a suite's problems keep their own names");
    }
    return new ProblemEntry(node, name, node.find("name").map(Node::text), options);
  }

  /** The problem, or the suite's problems, with this entry's options. */
  List<ProblemRequest> requests(Catalogue catalogue) {
    return members(name, catalogue).stream()
        .map(
            member -> {
              Map<String, String> merged = new TreeMap<>(member.options());
              merged.putAll(options);
              return new ProblemRequest(member.name(), merged);
            })
        .toList();
  }

  /** A program's working directory as it is written; empty if the entry names none. */
  String directory() {
    return node.isText() ? "" : node.find(BuiltProblem.DIRECTORY).map(Node::text).orElse("");
  }

  boolean setsDimension(Catalogue catalogue) {
    return (options.containsKey(VariableText.OPTION) && listsVariables(name, catalogue))
        || node.placing(() -> new ProblemRequest(name, options).dimension().isPresent());
  }

  private static List<ProblemRequest> members(String name, Catalogue catalogue) {
    Contribution.Suite suite = catalogue.suites().get(name);
    return suite == null ? List.of(ProblemRequest.of(name)) : suite.problems();
  }

  private static String known(Node node, Catalogue catalogue) {
    List<String> names =
        Stream.concat(catalogue.suites().keySet().stream(), catalogue.problems().keySet().stream())
            .toList();
    return node.read(name -> Choices.oneOf("problem or suite", name, names));
  }

  /** A plugin's problem may have an option of that name of its own. */
  private static boolean listsVariables(String name, Catalogue catalogue) {
    return members(name, catalogue).stream()
        .noneMatch(member -> BuiltProblem.takes(catalogue, member, VariableText.OPTION));
  }

  private static String variablesText(Node list) {
    return Joiner.on("; ").join(Lists.transform(list.items(), VariableEntry::read));
  }

  private static String optionText(String key, Node value, Path folder) {
    if (BuiltProblem.PATH_OPTIONS.contains(key)) {
      return folder.resolve(value.text()).toString();
    }
    for (Node item : key.equals("constraints") ? value.items() : List.<Node>of()) {
      if (item.isText()
          && value.items().size() > 1
          && item.text().lastIndexOf('(') > item.text().lastIndexOf(')')) {
        throw item.complaint(
            "'"
                + item.text()
                + "' has an open bracket. In a list in [ ], put a constraint with a comma in quotes");
      }
    }
    boolean several = key.equals("constraints") || !value.items().stream().allMatch(Node::isText);
    return value.items().stream()
        .map(item -> String.join(",", item.texts()))
        .collect(Collectors.joining(several ? "; " : ","));
  }
}
