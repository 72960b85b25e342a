package dev.lichen.internal.analysis.export;

import com.google.common.collect.Multimaps;
import dev.lichen.internal.analysis.results.Case;
import dev.lichen.internal.core.text.Numbers;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** What the formats call a function: one problem and shift, in all its dimensions and instances. */
record Benchmark(int id, String suite, String name, List<Case> cases) {
  /** Groups cases under their labels. */
  static Map<String, List<Case>> group(Stream<Case> cases) {
    return Multimaps.asMap(Multimaps.index(cases.iterator(), Benchmark::label));
  }

  static String label(Case problem) {
    return problem.problem()
        + (problem.shift() == 0 ? "" : "-shift-" + Numbers.exact(problem.shift()));
  }
}
