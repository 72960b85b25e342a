package dev.lichen.internal.experiments.plugins;

import dev.lichen.plugin.Plugin;
import dev.lichen.plugin.Registry;
import dev.lichen.problem.ProblemRequest;
import java.util.List;

/** By its name it counts as built in, so it stands for what a later Lichen adds. */
final class LaterPlugin implements Plugin {
  @Override
  public void register(Registry registry) {
    registry.problem(TakenNamesTest.constant("later", 2));
    registry.suite("later-suite", "", List.of(ProblemRequest.of("later")));
  }
}
