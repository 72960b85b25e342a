package dev.lichen.functions.custom;

import dev.lichen.error.InputException;
import dev.lichen.problem.ConstraintLanguage;
import dev.lichen.problem.Objective;
import dev.lichen.problem.Problem;
import dev.lichen.problem.Variable;
import java.util.List;
import java.util.function.ToDoubleFunction;

/** Formulas as the language of constraints. */
final class FormulaConstraints implements ConstraintLanguage {
  private static final int ROUNDING_ULPS = 4;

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
    Objective exact = constraint.formula().compile(problem.dimension());
    ToDoubleFunction<double[]> value =
        problem.bounds().variables().stream().anyMatch(Variable::isDiscrete)
            ? withoutRounding(exact, constraint.side().compile(problem.dimension()))
            : exact::value;
    return constraint.isEquality()
        ? problem.subjectToEquality(text, value)
        : problem.subjectTo(text, value);
  }

  /** Decimal steps often land right on a limit, and in doubles 0.1 + 0.2 is above 0.3. */
  private static ToDoubleFunction<double[]> withoutRounding(Objective difference, Objective side) {
    return x -> {
      double g = difference.value(x);
      return Double.isFinite(g) && Math.abs(g) <= ROUNDING_ULPS * Math.ulp(side.value(x)) ? 0 : g;
    };
  }
}
