package dev.lichen.internal.experiments.study;

import dev.lichen.internal.core.text.Choices;
import dev.lichen.internal.core.text.Numbers;
import dev.lichen.internal.core.variables.VariableText;
import dev.lichen.internal.experiments.yaml.Node;
import dev.lichen.problem.Variable;
import java.util.List;
import java.util.Optional;

/** One entry under {@code variables}: its keys, or the text that {@code --variable} takes. */
final class VariableEntry {
  private VariableEntry() {}

  static Variable read(Node node) {
    if (node.isText()) {
      return node.read(VariableText::variable);
    }
    node.allowing(List.of("name", "lower", "upper", "scale", "step", "values"));
    String name = node.get("name").text();
    if (node.find("values").isPresent()) {
      if (node.entries().size() > 2) {
        throw node.complaint(
            "the variable " + name + " has values, so it takes no lower, upper, scale or step");
      }
      List<String> values = node.get("values").texts();
      return node.placing(() -> VariableText.listed(name, values));
    }
    double lower = bound(node, "lower"), upper = bound(node, "upper");
    Optional<Double> step = node.real("step");
    boolean isLog =
        node.find("scale")
            .map(
                scale -> scale.read(text -> Choices.oneOf("scale", text, List.of("linear", "log"))))
            .filter("log"::equals)
            .isPresent();
    if (isLog && step.isPresent()) {
      throw node.complaint(
          "the variable " + name + " cannot have both a log scale and a step. List its values");
    }
    return node.placing(
        () ->
            isLog
                ? Variable.log(name, lower, upper)
                : step.map(size -> Variable.stepped(name, lower, upper, size))
                    .orElseGet(() -> Variable.real(name, lower, upper)));
  }

  private static double bound(Node node, String key) {
    return node.get(key).read(text -> Numbers.real(key, text));
  }
}
