package dev.lichen.internal.cli;

import dev.lichen.internal.experiments.describe.Descriptions;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
    name = "describe",
    description = "Describe an algorithm, recipe file, slot, part, problem, suite or Java type.")
final class DescribeCommand extends Subcommand {
  @Parameters(
      paramLabel = "NAME",
      description = "Such as sps-sos, mutualism, mutualism=classic, control, rastrigin or Turn.")
  String name = "";

  @Override
  public void run() {
    out.println(new Descriptions(catalogue()).of(name));
  }
}
