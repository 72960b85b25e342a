package dev.lichen.internal.cli;

import dev.lichen.internal.core.catalogue.Catalogue;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import picocli.AutoComplete;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

@Command(
    name = "completion",
    description = "Print a completion script for bash or zsh: source <(lichen completion).")
final class CompletionCommand extends Subcommand {
  // A plugin's names end up in a script, where other characters would be code.
  private static final Pattern PLAIN = Pattern.compile("[\\w.+-]+");

  private final Supplier<CommandLine> everyCommand;

  CompletionCommand(Supplier<CommandLine> everyCommand) {

    this.everyCommand = everyCommand;
  }

  @Override
  public void run() {
    Catalogue catalogue = catalogue();
    CommandLine line = everyCommand.get();
    for (CommandLine command : line.getSubcommands().values()) {
      for (String option : List.of("--algorithm", "--from", "--to")) {
        offer(command.getCommandSpec(), option, catalogue.recipes().keySet());
      }
      offer(command.getCommandSpec(), "--problem", catalogue.problems().keySet());
    }
    out.print(AutoComplete.bash("lichen", line));
  }

  private static void offer(CommandSpec command, String name, Set<String> values) {
    OptionSpec option = command.findOption(name);
    if (option != null) {
      List<String> plain = values.stream().filter(PLAIN.asMatchPredicate()).toList();
      command.remove(option).addOption(option.toBuilder().completionCandidates(plain).build());
    }
  }
}
