package dev.lichen.functions.custom;

import dev.lichen.error.InputException;
import dev.lichen.problem.ConstraintLanguage;
import dev.lichen.problem.Problem;
import java.util.List;
import java.util.function.ToDoubleFunction;

/** Formulas as the language of constraints. */
final class FormulaConstraints implements ConstraintLanguage {
  @Override
  public ToDoubleFunction<double[]> compile(String text, int dimension) {
    FormulaParser.Constraint constraint = FormulaParser.constraint(text, List.of());
    if (constraint.isEquality()) {
      throw new InputException("'" + text + "' is an equality, which needs a problem's tolerance");
    }
    return constraint.formula().compile(dimension)::value;
  }

  @Override
  public Problem constrain(Problem problem, String text) {
    FormulaParser.Constraint constraint =
        FormulaParser.constraint(text, problem.bounds().variables());
    ToDoubleFunction<double[]> value = constraint.formula().compile(problem.dimension())::value;
    return constraint.isEquality()
        ? problem.subjectToEquality(text, value)
        : problem.subjectTo(text, value);
  }
}
