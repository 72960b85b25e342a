package dev.lichen.problem;

import java.util.function.ToDoubleFunction;

/** Turns the text of a constraint into a function. {@code lichen-functions} offers formulas. */
@FunctionalInterface
public interface ConstraintLanguage {
  /**
   * Returns g, safe to share between threads, such that the constraint holds where g(x) ≤ 0.
   *
   * @throws dev.lichen.error.InputException if the text is not a constraint on this many variables
   */
  ToDoubleFunction<double[]> compile(String text, int dimension);

  /**
   * Returns the problem with one more constraint. A language that has equalities, or knows
   * variables by name, overrides this.
   */
  default Problem constrain(Problem problem, String text) {
    return problem.subjectTo(text, compile(text, problem.dimension()));
  }
}
