package dev.lichen.internal.cli;

import com.google.common.collect.ImmutableMap;
import dev.lichen.internal.analysis.output.Prose;
import dev.lichen.internal.analysis.output.Rounded;
import dev.lichen.internal.analysis.output.TextTable;
import dev.lichen.internal.core.assembly.ResolvedRecipe;
import dev.lichen.internal.core.catalogue.Catalogue;
import dev.lichen.internal.core.engine.Budget;
import dev.lichen.internal.core.engine.SourceLine;
import dev.lichen.internal.core.text.Choices;
import dev.lichen.internal.core.text.Numbers;
import dev.lichen.internal.experiments.audit.Audit;
import dev.lichen.internal.experiments.study.StudyDefinition;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "audit",
    description = "Test an algorithm for centre bias, and name the parts that cause it.")
final class AuditCommand extends Subcommand {
  private static final int MOST_RUNS = 100_000;

  @Mixin RecipeOptions options = new RecipeOptions();
  @Mixin ThreadsOption threads = new ThreadsOption();

  @Option(names = "--evaluations", paramLabel = "B", order = 40, description = "By default 50,000.")
  String evaluations = "50000";

  @Option(names = "--runs", paramLabel = "R", order = 41, description = "By default 20.")
  String runs = "20";

  @Option(names = "--seed", paramLabel = "S", order = 42, description = "By default 1.")
  @Nullable String seed;

  @Option(
      names = "--format",
      paramLabel = "table|json",
      order = 43,
      description = "By default table.")
  String format = "table";

  @Override
  public void run() {
    boolean json = Choices.oneOf("format", format, List.of("table", "json")).equals("json");
    Catalogue catalogue = catalogue();
    ResolvedRecipe recipe = options.recipe(catalogue);
    long budget = Numbers.whole("evaluations", evaluations, 1, Budget.MAX_EVALUATIONS);
    int count = (int) Numbers.whole("runs", runs, 1, MOST_RUNS);
    Audit audit =
        Audit.of(
            catalogue,
            recipe,
            budget,
            count,
            StudyDefinition.seedOf(new Options().put("seed", seed).node()),
            threads.threads(),
            TerminalProgress::start);
    if (json) {
      Json.print(
          out,
          ImmutableMap.of(
              "algorithm",
              recipe.name(),
              "centreBiased",
              audit.isCentreBiased(),
              "ratio",
              audit.ratio(),
              "biasedSlots",
              audit.biasedSlots(),
              "biasedLines",
              audit.parts().stream()
                  .flatMap(finding -> finding.lines().stream())
                  .map(SourceLine::number)
                  .distinct()
                  .sorted()
                  .toList(),
              "functions",
              audit.rows().stream()
                  .map(
                      row ->
                          ImmutableMap.of(
                              "problem",
                              row.problem(),
                              "centred",
                              row.centred(),
                              "shifted",
                              row.shifted(),
                              "ratio",
                              row.ratio()))
                  .toList()));
      return;
    }
    out.println(
        "Mean error of %s: %s of %s evaluations, D = %s, shift %s, errors floored at %s\n"
            .formatted(
                recipe.name(),
                Prose.count(count, "run"),
                Numbers.grouped(budget),
                Audit.DIMENSION,
                Audit.SHIFT,
                Rounded.of(Audit.FLOOR)));
    printTables(audit);
    out.println(verdict(recipe.name(), audit));
  }

  private void printTables(Audit audit) {
    TextTable functions = new TextTable("function", "centred", "shifted", "ratio");
    audit
        .rows()
        .forEach(row -> functions.row(row.problem(), row.centred(), row.shifted(), row.ratio()));
    TextTable parts = new TextTable("part", "proposals", "not translated");
    audit
        .parts()
        .forEach(finding -> parts.row(finding.label(), finding.proposals(), finding.strays()));
    out.println(
        functions.toString().stripTrailing()
            + "\n\nOn a translated problem, box included, with the same state and random numbers\n");
    out.println(parts.toString().stripTrailing() + "\n");
  }

  private static String verdict(String name, Audit audit) {
    // A short or easy test can miss the bias that a part is known to have.
    String unflagged =
        audit.biasedSlots().isEmpty() ? "not centre-biased" : "not flagged by this shift";
    String results =
        "%s is %s: shifted, its errors are %s times as large (geometric mean; flagged above %s)."
            .formatted(
                name,
                audit.isCentreBiased() ? "centre-biased" : unflagged,
                Rounded.of(audit.ratio(), 3),
                Numbers.exact(Audit.FLAGGED_ABOVE));
    if (!audit.biasedSlots().isEmpty()) {
      return results
          + "\nThese depend on where the origin is: "
          + String.join(", ", audit.biasedSlots())
          + "."
          + audit.parts().stream()
              .flatMap(finding -> finding.lineNotes().stream())
              .map(note -> "\n  " + note)
              .collect(Collectors.joining());
    }
    return results
        + "\nNo part depends on where the origin is"
        + (audit.isCentreBiased() ? ", so look for one that favours the centre of the box." : ".");
  }
}
