package dev.lichen.functions.custom;

import dev.lichen.internal.core.text.Numbers;
import dev.lichen.internal.equations.grammar.Tokens;
import dev.lichen.problem.Variable;
import java.util.List;

/**
 * Walks through one evaluation of a formula. No index or limit depends on the point, so a formula
 * that passes stays within its variables and its allowance of work at every point.
 */
final class DryRun {
  static final int MAX_STEPS = 20_000_000;

  private static final int MAX_COUNTER = 1_000_000_000;

  private final Tokens text;
  private final List<Variable> variables;
  private final int dimension;
  private final int[] counters = new int[FormulaParser.MAX_NESTING + 1];
  private int depth;
  private long steps;

  private DryRun(Formula formula, int dimension) {
    this.text = formula.text();
    this.variables = formula.variables();
    this.dimension = dimension;
  }

  static void check(Formula formula, int dimension) {
    new DryRun(formula, dimension).value(formula.root());
  }

  /** Returns a node's value, or NaN if it depends on the point. */
  private double value(Node node) {
    steps++;
    if (node instanceof Node.Constant constant) {
      return constant.value();
    } else if (node instanceof Node.Counter counter) {
      return counters[counter.depth()];
    } else if (node instanceof Node.Variable variable) {
      checkIndex(value(variable.index()), variable.at());
      return Double.NaN;
    } else if (node instanceof Node.HasLabel) {
      return Double.NaN;
    } else if (node instanceof Node.Call call) {
      return call.function().operator.applyAsDouble(value(call.argument()));
    } else if (node instanceof Node.Chain chain) {
      double value = value(chain.first());
      for (Node.Link link : chain.links()) {
        value = link.operation().operator.applyAsDouble(value, value(link.operand()));
      }
      return value;
    }
    return node instanceof Node.Loop loop ? total(loop) : dimension;
  }

  private double total(Node.Loop loop) {
    int from = limit(loop.from(), loop.at());
    int to = limit(loop.to(), loop.at());
    double total = loop.isSum() ? 0 : 1;
    depth++;
    for (int counter = from; counter <= to; counter++) {
      // Each turn that is left takes a step at least.
      if (steps + to - counter > MAX_STEPS) {
        throw text.fault(
            loop.at(), "a formula may take " + Numbers.grouped(MAX_STEPS) + " steps for one point");
      }
      counters[depth - 1] = counter;
      double term = value(loop.body());
      total = loop.isSum() ? total + term : total * term;
    }
    depth--;
    return total;
  }

  private int limit(Node node, int at) {
    double value = value(node);
    if (value != Math.rint(value) || Math.abs(value) > MAX_COUNTER) {
      throw text.fault(
          at,
          "a loop's limit must be a whole number from -1e9 to 1e9, not " + Numbers.exact(value));
    }
    return (int) value;
  }

  private void checkIndex(double index, int at) {
    if (index != Math.rint(index) || index < 1 || index > dimension) {
      throw text.fault(
          at,
          "there is no x[%s]: the variables are x1 to x%s"
              .formatted(Numbers.exact(index), dimension));
    }
    Variable variable = variables.isEmpty() ? null : variables.get((int) index - 1);
    if (variable != null && !variable.labels().isEmpty()) {
      throw text.fault(
          at,
          "%s has labels, which are not numbers. Write (%1$s == %s), which is 1 if so and else 0"
              .formatted(variable.name(), variable.labels().get(0)));
    }
  }
}
