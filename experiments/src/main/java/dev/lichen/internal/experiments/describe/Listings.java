package dev.lichen.internal.experiments.describe;

import dev.lichen.internal.analysis.output.Prose;
import dev.lichen.internal.analysis.output.TextTable;
import dev.lichen.internal.core.catalogue.Catalogue;
import dev.lichen.internal.core.catalogue.Contribution;
import dev.lichen.internal.core.catalogue.PartType;
import dev.lichen.internal.experiments.plugins.BareParts;
import dev.lichen.plugin.Plugin;
import dev.lichen.problem.ProblemDefinition;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A table for each kind of thing in a catalogue. */
public record Listings(Catalogue catalogue) {
  public TextTable algorithms() {
    TextTable table = new TextTable("algorithm", "source", "what it is");
    catalogue.recipes().forEach((name, recipe) -> table.row(name, recipe.source(), recipe.help()));
    return table;
  }

  public TextTable parts() {
    TextTable table = new TextTable("slot", "part", "what it does");
    catalogue.allParts().forEach(part -> table.row(part.slot().name(), part.name(), part.help()));
    return table;
  }

  public TextTable problems() {
    TextTable table = new TextTable("problem", "what it is");
    catalogue.problems().forEach((name, problem) -> table.row(name, problem.help()));
    return table;
  }

  public TextTable suites() {
    TextTable table = new TextTable("suite", "problems", "what it is");
    catalogue
        .suites()
        .forEach((name, suite) -> table.row(name, suite.problems().size(), suite.help()));
    return table;
  }

  public TextTable plugins() {
    TextTable table = new TextTable("plugin", "adds", "found in");
    for (Contribution found : catalogue.contributions()) {
      Plugin plugin = found.plugin().plugin();
      String adds =
          Stream.of(
                  tally("part", catalogue.partsOf(found), PartType::toString),
                  tally("algorithm", found.recipes(), named -> named.recipe().name()),
                  tally("problem", found.problems(), ProblemDefinition::name),
                  tally("suite", found.suites(), Contribution.Suite::name),
                  found.modules().isEmpty() ? "" : "Guice bindings")
              .filter(text -> !text.isEmpty())
              .collect(Collectors.joining(", "));
      table.row(
          plugin instanceof BareParts ? "-" : plugin.getClass().getSimpleName(),
          adds.isEmpty() ? "nothing" : adds,
          found.plugin().origin());
    }
    return table;
  }

  /** Names a single thing, and counts several. */
  private static <T> String tally(String noun, List<T> things, Function<T, String> name) {
    return switch (things.size()) {
      case 0 -> "";
      case 1 -> noun + " " + name.apply(things.get(0));
      default -> Prose.count(things.size(), noun);
    };
  }
}
