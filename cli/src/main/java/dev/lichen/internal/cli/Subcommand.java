package dev.lichen.internal.cli;

import dev.lichen.internal.core.catalogue.Catalogue;
import dev.lichen.internal.experiments.plugins.Plugins;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** What every command has. */
@Command(sortOptions = false, abbreviateSynopsis = true)
@SuppressWarnings("NullAway.Init") // Main gives it its terminal, as picocli gives it its options.
abstract class Subcommand implements Runnable {
  Terminal terminal;
  PrintWriter out;

  @Option(
      names = "--plugin",
      paramLabel = "PATH",
      order = 900,
      description = "A .java file, a jar or a folder of jars. Repeatable.")
  List<Path> plugins = new ArrayList<>();

  @Option(names = "--debug", order = 901, description = "Show the stack trace of a failure.")
  boolean debug;

  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      order = 902,
      description = "Show this help.")
  boolean help;

  final Subcommand on(Terminal given) {
    terminal = given;
    out = given.out();
    return this;
  }

  final Catalogue catalogue() {
    return catalogue(List.of());
  }

  /** The catalogue with the plugins of the command line and those that a file names. */
  final Catalogue catalogue(List<Path> more) {
    return Plugins.catalogue(withPlugins(more));
  }

  final List<Path> withPlugins(List<Path> more) {
    return Stream.concat(plugins.stream(), more.stream()).toList();
  }
}
