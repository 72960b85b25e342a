package dev.lichen.internal.experiments.tuning;

import dev.lichen.internal.core.text.Numbers;
import dev.lichen.internal.experiments.yaml.Node;
import java.util.List;
import java.util.function.UnaryOperator;

/** Reads what a tuning file allows for a key. {@code canonical} checks a value, and spells it. */
final class DomainReader {
  private DomainReader() {}

  /** A value, a range, or a list of either. */
  static Domain of(Node node, boolean whole, UnaryOperator<String> canonical) {
    if (node.isMapping()) {
      return range(node, whole, canonical);
    }
    return node.items().stream().anyMatch(Node::isMapping)
        ? new Domain.Either(node.items().stream().map(item -> of(item, whole, canonical)).toList())
        : new Domain.OneOf(listed(node, canonical));
  }

  static List<String> listed(Node node, UnaryOperator<String> canonical) {
    if (node.items().isEmpty()) {
      throw node.complaint("this list is empty");
    }
    return node.items().stream().map(item -> item.read(canonical)).distinct().toList();
  }

  private static Domain range(Node node, boolean whole, UnaryOperator<String> canonical) {
    node.allowing(List.of("min", "max"));
    String low = node.get("min").read(canonical), high = node.get("max").read(canonical);
    String unit = low.endsWith("D") ? Domain.Interval.unitOf(low) : "";
    if (!Domain.Interval.unitOf(high).equals(unit) || unit.startsWith("ln")) {
      throw node.complaint(
          "min and max must both be numbers or, for a population, multiples of D or of sqrtDlnD");
    }
    double min = node.get("min").placing(() -> numberOf("min", low, unit)),
        max = numberOf("max", high, unit);
    if (min > max) {
      throw node.complaint("min is above max");
    }
    return new Domain.Interval(min, max, whole, unit);
  }

  private static double numberOf(String what, String text, String unit) {
    return Numbers.real(what, text.substring(0, text.length() - unit.length()));
  }
}
