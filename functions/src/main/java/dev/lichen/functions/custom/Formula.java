package dev.lichen.functions.custom;

import dev.lichen.internal.equations.grammar.Tokens;
import dev.lichen.problem.Objective;
import dev.lichen.problem.Variable;
import java.util.List;
import java.util.Optional;

/**
 * A formula that has been read.
 *
 * @param text its text, for complaints
 * @param root its tree
 * @param variables the problem's, if it names them
 * @param impliedDimension the highest of x1, x2, ..., unless it is written for any dimension
 */
record Formula(
    Tokens text, Node root, List<Variable> variables, Optional<Integer> impliedDimension) {
  /** Returns the formula as a function that keeps no state and cannot fail. */
  Objective compile(int dimension) {
    DryRun.check(this, dimension);
    return FormulaCompiler.compile(root, dimension);
  }
}
