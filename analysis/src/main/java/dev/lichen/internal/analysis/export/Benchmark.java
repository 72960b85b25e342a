package dev.lichen.internal.analysis.export;

import dev.lichen.internal.analysis.results.Case;
import dev.lichen.internal.core.text.Numbers;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What the formats call a function: one problem and shift, in all its dimensions and instances. */
record Benchmark(int id, String suite, String name, List<Case> cases) {
  /** Groups cases under their labels. */
  static Map<String, List<Case>> group(Stream<Case> cases) {
    return cases.collect(
        Collectors.groupingBy(Benchmark::label, LinkedHashMap::new, Collectors.toList()));
  }

  static String label(Case problem) {
    return problem.problem()
        + (problem.shift() == 0 ? "" : "-shift-" + Numbers.exact(problem.shift()));
  }
}
