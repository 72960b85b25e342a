package dev.lichen.internal.experiments.tuning;

import dev.lichen.internal.experiments.study.BudgetSpec;
import dev.lichen.internal.experiments.study.BuiltProblem;
import dev.lichen.problem.Problem;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** One group of training problems, with their budget. */
record TrainingSet(List<BuiltProblem> problems, List<BuiltProblem> samples, BudgetSpec budgetSpec) {
  TrainingSet(List<BuiltProblem> problems, BudgetSpec budgetSpec) {
    this(problems, samplesOf(problems), budgetSpec);
    problems.forEach(budgetSpec::on);
  }

  /**
   * One problem of each kind that a part could refuse. Trying all would cost as much as a short
   * race.
   */
  private static List<BuiltProblem> samplesOf(List<BuiltProblem> problems) {
    Map<List<Object>, BuiltProblem> byKind = new LinkedHashMap<>();
    for (BuiltProblem built : problems) {
      Problem problem = built.problem();
      byKind.putIfAbsent(
          List.of(
              problem.bounds().toString(),
              problem.dimension(),
              problem.isConstrained(),
              problem.optimum().isPresent(),
              problem.startingPoints().size()),
          built);
    }
    return List.copyOf(byKind.values());
  }
}
