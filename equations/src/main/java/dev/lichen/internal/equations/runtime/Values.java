package dev.lichen.internal.equations.runtime;

import dev.lichen.internal.equations.check.Type;
import dev.lichen.internal.equations.check.Variable;
import dev.lichen.run.Member;
import java.util.Arrays;
import java.util.List;

/** The values of a text's variables, or of one member's keeps, by slot. */
public final class Values {
  public final double[] numbers;
  public final double[][] vectors;
  public final Member[] members;

  /** For a member: whether its keeps still await their first values. */
  public boolean isNew = true;

  Values(List<Variable> variables, boolean ofAMember, int dimension) {
    numbers = new double[variables.size()];
    vectors = new double[variables.size()][];
    members = new Member[variables.size()];
    for (Variable variable : variables) {
      if (variable.type() == Type.VECTOR && ofAMember == (variable.kind() == Variable.Kind.KEEP)) {
        vectors[variable.slot()] = new double[dimension];
      }
    }
  }

  boolean hasNan(Variable variable) {
    double[] vector = vectors[variable.slot()];
    return Double.isNaN(numbers[variable.slot()])
        || (vector != null && Arrays.stream(vector).anyMatch(Double::isNaN));
  }
}
