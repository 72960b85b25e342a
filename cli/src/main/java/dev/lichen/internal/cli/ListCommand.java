package dev.lichen.internal.cli;

import dev.lichen.internal.analysis.output.TextTable;
import dev.lichen.internal.core.text.Choices;
import dev.lichen.internal.experiments.describe.Listings;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(name = "list", description = "List the algorithms, parts, problems, suites or plugins.")
final class ListCommand extends Subcommand {
  @Parameters(
      paramLabel = "algorithms|parts|problems|suites|plugins",
      description = "What to list.")
  String kind = "";

  @Override
  public void run() {
    Choices.oneOf("list", kind, List.of("algorithms", "parts", "problems", "suites", "plugins"));
    Listings listings = new Listings(catalogue());
    TextTable table =
        switch (kind) {
          case "algorithms" -> listings.algorithms();
          case "parts" -> listings.parts();
          case "problems" -> listings.problems();
          case "suites" -> listings.suites();
          default -> listings.plugins();
        };
    out.println(table.toString().stripTrailing());
  }
}
