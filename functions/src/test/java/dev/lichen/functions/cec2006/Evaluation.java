package dev.lichen.functions.cec2006;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.primitives.Doubles;
import dev.lichen.problem.Constraints;
import dev.lichen.problem.Objective;
import dev.lichen.problem.Problem;
import java.util.ArrayList;
import java.util.List;

/** The value, the inequalities and the equalities at one point. */
record Evaluation(double f, double[] g, double[] h) {
  static Evaluation of(Problem problem, double... x) {
    List<Double> g = new ArrayList<>();
    List<Double> h = new ArrayList<>();
    try (Objective objective = problem.open(1)) {
      double f = objective.value(x);
      objective.constraints(
          x,
          new Constraints.Collector() {
            @Override
            public void inequality(double value) {
              assertThat(h).as("equalities before an inequality").isEmpty();
              g.add(value);
            }

            @Override
            public void equality(double value) {
              h.add(value);
            }

            @Override
            public void violation(double sum) {
              throw new AssertionError("a constraint is not listed");
            }
          });
      return new Evaluation(f, Doubles.toArray(g), Doubles.toArray(h));
    }
  }
}
