package dev.lichen.internal.cli;

import dev.lichen.internal.experiments.plugins.StarterProject;
import java.nio.file.Path;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
    name = "new-plugin",
    description = "Start a Maven project with a part, a recipe, a test and a study.")
final class NewPluginCommand extends Subcommand {
  @Parameters(paramLabel = "DIR", description = "The project's folder. No file is overwritten.")
  Path folder = Path.of("");

  @Override
  public void run() {
    if (!plugins.isEmpty()) {
      var unused = catalogue();
      terminal
          .err()
          .println(
              "warning: the project does not depend on what --plugin names. Add that to its pom.xml if you need it.");
    }
    StarterProject project = new StarterProject(folder);
    project.write().forEach(file -> out.println("Wrote " + file));
    out.println();
    out.println("Run `mvn package` in " + folder + " to build and test it. Then:");
    out.println("  " + typed("check", project.jar()));
    out.println("  " + typed("run", project.study()));
  }

  private String typed(String command, Path file) {
    return new Terminal(terminal.in(), out, terminal.err(), List.of(command, file.toString()))
        .commandWithout();
  }
}
