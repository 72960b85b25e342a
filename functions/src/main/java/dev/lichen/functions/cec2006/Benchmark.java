package dev.lichen.functions.cec2006;

import dev.lichen.problem.Bounds;
import dev.lichen.problem.Problem;
import dev.lichen.problem.ProblemDefinition;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * One problem of the suite.
 *
 * @param kind the type of its objective, as the report's table 3 gives it
 * @param bestKnown the least feasible value, or NaN if no feasible point is known
 */
record Benchmark(
    int number,
    String kind,
    Formulas formulas,
    int inequalities,
    int equalities,
    double bestKnown,
    Bounds bounds) {

  String name() {
    return "cec2006-g" + number;
  }

  ProblemDefinition definition() {
    return new ProblemDefinition(name(), help(), request -> problem());
  }

  private Problem problem() {
    Problem.Copies objectives =
        (seed, worker) ->
            new BenchmarkObjective(formulas, bounds.dimension(), inequalities, equalities);
    Problem problem =
        Problem.perWorker(objectives, bounds)
            .constrained(Stream.concat(names("g", inequalities), names("h", equalities)).toList())
            .unshiftable("its box is one of its constraints");
    return Double.isNaN(bestKnown) ? problem : problem.withOptimum(bestKnown);
  }

  private static Stream<String> names(String letter, int count) {
    return IntStream.rangeClosed(1, count).mapToObj(i -> letter + i);
  }

  private String help() {
    List<String> facts = new ArrayList<>(List.of("CEC 2006 " + kind + " function"));
    if (inequalities > 0) {
      facts.add(inequalities + (inequalities == 1 ? " inequality" : " inequalities"));
    }
    if (equalities > 0) {
      facts.add(equalities + (equalities == 1 ? " equality" : " equalities"));
    }
    if (Double.isNaN(bestKnown)) {
      facts.add("no feasible point is known");
    }
    return String.join("; ", facts);
  }
}
