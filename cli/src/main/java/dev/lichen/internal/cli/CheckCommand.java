package dev.lichen.internal.cli;

import dev.lichen.error.InputException;
import dev.lichen.error.RunException;
import dev.lichen.internal.analysis.output.Prose;
import dev.lichen.internal.core.assembly.ResolvedRecipe;
import dev.lichen.internal.core.catalogue.Catalogue;
import dev.lichen.internal.core.checks.CheckedItem;
import dev.lichen.internal.core.checks.CheckedItems;
import dev.lichen.internal.core.checks.Contract;
import dev.lichen.internal.core.checks.TranslationCheck;
import dev.lichen.internal.core.text.Numbers;
import dev.lichen.internal.experiments.plugins.Plugins;
import dev.lichen.internal.experiments.study.Recipes;
import dev.lichen.internal.experiments.yaml.Node;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.TimeoutException;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.slf4j.LoggerFactory;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
    name = "check",
    description =
        "Try a plugin's parts, recipes and problems, or a recipe file, against the contract.")
final class CheckCommand extends Subcommand {
  @Parameters(
      paramLabel = "PLUGIN|NAME|RECIPE.yaml",
      description =
          "A .java file, a jar, a folder of jars, or a recipe. Give what it needs with --plugin.")
  Path plugin = Path.of("");

  private int passed;
  private int broken;
  private final Set<String> biased = new LinkedHashSet<>();

  @Override
  public void run() {
    List<CheckedItem> items =
        Recipes.isFile(plugin.toString())
                || (!Files.exists(plugin) && catalogue().findRecipe(plugin.toString()).isPresent())
            ? ofRecipe()
            : ofPlugin();
    if (items.isEmpty()) {
      throw new InputException(plugin + " adds no part, recipe or problem to check");
    }
    items.forEach(this::check);
    out.println(Prose.count(passed, "clause") + " kept, " + broken + " broken.");
    if (!biased.isEmpty()) {
      out.print(
          Prose.wrap(
              "Warning: ",
              "centre bias in "
                  + String.join(", ", biased)
                  + ". Such a part looks better than it is when the optimum is at the origin, so judge it on shifted problems."));
    }
    if (broken > 0) {
      throw new RunException(
          plugin + " breaks " + Prose.count(broken, "clause") + " of the contract");
    }
  }

  private List<CheckedItem> ofRecipe() {
    Catalogue catalogue = catalogue();
    Recipes recipes = new Recipes(catalogue);
    ResolvedRecipe recipe = recipes.read(Node.of(plugin, ""), Path.of(""));
    recipes.notices().forEach(LoggerFactory.getLogger(CheckCommand.class)::warn);
    return List.of(CheckedItems.of(catalogue, recipe));
  }

  private List<CheckedItem> ofPlugin() {
    // First, so that this spelling of its path is the origin even if --plugin repeats the file.
    Catalogue catalogue =
        Plugins.catalogue(Stream.concat(Stream.of(plugin), plugins.stream()).toList());
    return catalogue.contributions().stream()
        .filter(found -> Path.of(found.plugin().origin()).startsWith(plugin))
        .flatMap(found -> CheckedItems.of(catalogue, found).stream())
        .toList();
  }

  private void check(CheckedItem item) {
    out.print(Prose.wrap("", item.label() + (item.note().isEmpty() ? "" : ", " + item.note())));
    boolean sound = keeps(item.clauses());
    if (sound) {
      item.translation().ifPresent(this::translate);
    } else if (item.translation().isPresent()) {
      line("skipped", "translation: it needs the other clauses to hold");
    }
    out.println();
  }

  private boolean keeps(List<Contract.Clause> clauses) {
    Set<String> complaints = new HashSet<>();
    boolean hangs = false;
    for (Contract.Clause clause : clauses) {
      if (hangs) {
        line("skipped", clause.name());
        continue;
      }
      try {
        clause.test().run();
        passed++;
        line("ok", clause.name());
      } catch (AssertionError e) {
        String complaint = String.valueOf(e.getMessage());
        fail(clause.name() + ": " + (complaints.add(complaint) ? complaint : "as above"), e);
        hangs = e.getCause() instanceof TimeoutException;
      }
    }
    return complaints.isEmpty();
  }

  private void translate(Supplier<List<TranslationCheck.Finding>> test) {
    List<TranslationCheck.Finding> findings;
    try {
      findings = test.get();
    } catch (InputException | RunException e) {
      fail("translation: " + e.getMessage(), e);
      return;
    }
    if (findings.isEmpty()) {
      line("skipped", "translation: it proposed no point of its own");
    } else if (findings.stream().noneMatch(TranslationCheck.Finding::isBiased)) {
      passed++;
      line(
          "ok",
          "translation: no pull to the origin. It cannot see a pull to the centre of the box; `lichen audit` can.");
    }
    for (TranslationCheck.Finding finding : findings) {
      if (finding.isBiased()) {
        biased.add(finding.part().toString());
        line(
            "warning",
            "translation: %s is centre-biased: %s of its %s did not move with the problem"
                .formatted(
                    finding.part(),
                    Numbers.grouped(finding.strays()),
                    Prose.count(finding.proposals(), "proposal")));
        finding.lineNotes().forEach(note -> line("", note));
      }
    }
  }

  private void fail(String text, Throwable failure) {
    broken++;
    line("BROKEN", text);
    if (debug) {
      failure.printStackTrace(terminal.err());
    }
  }

  private void line(String grade, String text) {
    out.print(Prose.wrap("  %-9s".formatted(grade), text));
    out.flush();
  }
}
