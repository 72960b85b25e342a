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
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;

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
   * What can be dropped: each step, and each gap between two points as one, but never the point
   * from which they start, be it a blend of several.
   *
   * @param isInner whether another term holds this sum
   */
  List<VectorSum> droppable(CheckedText text, OriginWeights weights, boolean isInner) {
    ToDoubleFunction<Addend> weight =
        addend -> (addend.sign() == Operator.ADD ? 1 : -1) * weights.of(addend.term());
    List<Addend> points =
        addends.stream()
            .filter(addend -> weight.applyAsDouble(addend) != 0)
            .collect(Collectors.toCollection(ArrayList::new));
    // Inside another term, two points are a gap, however they are scaled, and several are a mean.
    if (isInner
        && points.size() == addends.size()
        && ((points.size() == 2 && points.get(1).sign() == Operator.SUBTRACT)
            || points.stream().allMatch(point -> weight.applyAsDouble(point) == 1))) {
      return List.of();
    }
    boolean hasPoints = !points.isEmpty();
    List<List<Addend>> pieces = new ArrayList<>();
    for (Addend end : List.copyOf(points)) {
      double taken = weight.applyAsDouble(end);
      points.stream()
          .filter(other -> taken < 0 && weight.applyAsDouble(other) == -taken)
          .min(
              Comparator.comparingDouble(
                  other -> Math.abs(addends.indexOf(other) - addends.indexOf(end) + 0.25)))
          .map(other -> addends.stream().filter(List.of(other, end)::contains).toList())
          .ifPresent(
              gap -> {
                pieces.add(gap);
                points.removeAll(gap);
              });
    }
    Optional<Addend> start =
        points.stream().filter(point -> weight.applyAsDouble(point) == 1).findFirst();
    for (Addend addend : addends) {
      boolean isDroppable =
          points.contains(addend)
              ? !start.equals(Optional.of(addend))
                  && (start.isPresent()
                      || (addend.sign() == Operator.SUBTRACT
                          && Double.isNaN(weight.applyAsDouble(addend))))
              : weight.applyAsDouble(addend) == 0
                  && (hasPoints
                      || addends.stream().allMatch(any -> text.typeOf(any.term()) == Type.VECTOR));
      if (isDroppable) {
        pieces.add(List.of(addend));
      }
    }
    return pieces.stream()
        .filter(piece -> piece.size() < addends.size())
        .sorted(Comparator.comparingInt(piece -> addends.indexOf(piece.get(0))))
        .map(VectorSum::new)
        .toList();
  }

  VectorSum without(VectorSum dropped) {
    return new VectorSum(
        addends.stream().filter(addend -> !dropped.addends.contains(addend)).toList());
  }

  Term asTerm() {
    Term sum = addends.get(0).term();
    if (addends.get(0).sign() == Operator.SUBTRACT) {
      sum = new Term.Operation(sum.at(), Operator.NEGATE, List.of(sum));
    }
    for (Addend next : addends.subList(1, addends.size())) {
      sum = new Term.Operation(sum.at(), next.sign(), List.of(sum, next.term()));
    }
    return sum;
  }
}
