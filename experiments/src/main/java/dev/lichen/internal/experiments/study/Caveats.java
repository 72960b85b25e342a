package dev.lichen.internal.experiments.study;

import dev.lichen.internal.experiments.yaml.Node;
import java.util.ArrayList;
import java.util.List;

/** Settings of a study that are allowed, but do not do what their writer may think. */
final class Caveats {
  private Caveats() {}

  static List<String> of(Node root, List<BuiltProblem> problems) {
    List<String> caveats = new ArrayList<>();

    boolean noOptimum = problems.stream().allMatch(built -> built.problem().optimum().isEmpty());
    if (noOptimum && (root.find("floor").isPresent() || root.find("success").isPresent())) {
      caveats.add(
          "No problem has a known optimum, so floor and success have no effect. Give each problem its optimum.");
    }
    if (root.find("time-limit").isPresent()) {
      caveats.add(
          "Runs that the time limit cut short do not replay, and are no fair comparison across machines or loads. The column ending in runs.csv marks them.");
    }
    return caveats;
  }
}
