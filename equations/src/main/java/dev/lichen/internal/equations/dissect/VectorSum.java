package dev.lichen.internal.equations.dissect;

import dev.lichen.internal.equations.check.CheckedText;
import dev.lichen.internal.equations.check.OriginWeights;
import dev.lichen.internal.equations.check.Type;
import dev.lichen.internal.equations.syntax.Operator;
import dev.lichen.internal.equations.syntax.Term;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/**
 * A chain of + and -, as its signed terms. Brackets on the right, as in a + (b - c), keep a term
 * whole.
 */
record VectorSum(List<Addend> addends) {
  record Addend(Operator sign, Term term) {}

  static boolean isOne(Term term) {
    return term instanceof Term.Operation operation
        && (operation.operator() == Operator.ADD || operation.operator() == Operator.SUBTRACT);
  }

  static VectorSum of(Term sum) {
    List<Addend> addends = new ArrayList<>();
    Term rest = sum;
    for (; isOne(rest); rest = rest.arguments().get(0)) {
      addends.add(0, new Addend(((Term.Operation) rest).operator(), rest.arguments().get(1)));
    }
    addends.add(0, new Addend(Operator.ADD, rest));
    return new VectorSum(addends);
  }

  /**
   * Its vectors, apart from the point from which the step starts. The gap between two points is one
   * thing, and so is a mean of points.
   *
   * @param parent the term that holds it; empty if it is a whole trial or value
   */
  List<Addend> droppable(CheckedText text, OriginWeights weights, Optional<Term> parent) {
    List<Addend> vectors =
        addends.stream().filter(addend -> text.typeOf(addend.term()) == Type.VECTOR).toList();
    List<Addend> points =
        vectors.stream().filter(addend -> weights.of(addend.term()) != 0).toList();
    boolean isGap =
        addends.size() == 2
            && points.size() == 2
            && points.get(1).sign() == Operator.SUBTRACT
            && (parent.isPresent()
                || points.stream().allMatch(point -> weights.of(point.term()) == 1));
    boolean isMean =
        points.size() == addends.size()
            && parent
                .filter(whole -> weights.of(whole) == 1 && whole instanceof Term.Operation)
                .isPresent();
    if (vectors.size() < 2 || isGap || isMean) {
      return List.of();
    }
    Optional<Addend> start =
        points.stream()
            .filter(point -> point.sign() == Operator.ADD)
            .min(Comparator.comparing(point -> weights.of(point.term()) != 1));
    return vectors.stream().filter(addend -> !start.equals(Optional.of(addend))).toList();
  }

  Term without(Addend dropped) {
    List<Addend> left = addends.stream().filter(addend -> !addend.equals(dropped)).toList();
    Term sum = left.get(0).term();
    if (left.get(0).sign() == Operator.SUBTRACT) {
      sum = new Term.Operation(sum.at(), Operator.NEGATE, List.of(sum));
    }
    for (Addend next : left.subList(1, left.size())) {
      sum = new Term.Operation(sum.at(), next.sign(), List.of(sum, next.term()));
    }
    return sum;
  }
}
