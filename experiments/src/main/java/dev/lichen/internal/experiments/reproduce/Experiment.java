package dev.lichen.internal.experiments.reproduce;

import dev.lichen.internal.core.text.Bundled;
import dev.lichen.internal.experiments.study.StudyDefinition;
import dev.lichen.internal.experiments.yaml.Node;
import dev.lichen.internal.experiments.yaml.Yaml;
import dev.lichen.problem.ProblemRequest;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;

/**
 * A bundled study file.
 *
 * @param quick what the quick form keeps of it; empty if it is skipped
 */
record Experiment(String name, Optional<Cut> quick) {
  /** The algorithms and problems to keep. An empty list keeps all. A budget is never cut. */
  record Cut(List<String> algorithms, List<String> problems) {
    static final Cut NONE = new Cut(List.of(), List.of());

    /** Narrows a study's tree, given the study that it reads as. */
    Node applyTo(Node root, StudyDefinition whole) {
      Node cut = root;
      if (!algorithms.isEmpty()) {
        List<Node> entries = root.get("algorithms").items();
        List<Node> kept =
            IntStream.range(0, entries.size())
                .filter(i -> algorithms.contains(whole.algorithms().get(i).name()))
                .mapToObj(entries::get)
                .toList();
        cut = cut.with("algorithms", kept);
      }
      if (!problems.isEmpty()) {
        List<Map<String, String>> kept =
            whole.problems().stream()
                .filter(built -> built.description().shift() == 0)
                .filter(built -> problems.contains(built.description().problem()))
                .map(built -> entry(built.request()))
                .toList();
        cut = cut.with("problems", kept);
      }
      return cut;
    }

    // Spelt out, because a suite may give a problem another dimension or box than its own.
    private static Map<String, String> entry(ProblemRequest request) {
      Map<String, String> entry = new LinkedHashMap<>(Map.of("problem", request.name()));
      entry.putAll(new TreeMap<>(request.options()));
      return entry;
    }
  }

  static Experiment quickly(String name, List<String> algorithms, List<String> problems) {
    return new Experiment(name, Optional.of(new Cut(algorithms, problems)));
  }

  static Experiment onlyInFull(String name) {
    return new Experiment(name, Optional.empty());
  }

  Node read() {
    String file = name + ".yaml";
    return Yaml.readOwn(Bundled.text(Experiment.class, file), file);
  }
}
